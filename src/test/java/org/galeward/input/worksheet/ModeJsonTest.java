package org.galeward.input.worksheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.galeward.fmea.FailureMode;
import org.galeward.input.source.Source;
import org.junit.jupiter.api.Test;

class ModeJsonTest {
  @Test
  void theQuickReaderNeverDiffersFromTheGeneralOne() {
    String sound =
        "{\"failureModes\":[{\"id\":\" FM1 \",\"turbine\":\"T1\",\"severity\":8.5,\"occurrence\":4,\"detection\":7},{\"failureMode\":\"x\",\"severity\":1,\"occurrence\":2,\"detection\":10}]}";
    assertThat(ModeJson.plain(sound.getBytes(UTF_8), 10)).hasSize(2);
    Random random = new Random(7);
    String letters = "{}[]\",:0.9e- x";
    for (int trial = 0; trial < 3_000; trial++) {
      int at = random.nextInt(sound.length());
      byte[] changed =
          (sound.substring(0, at)
                  + letters.charAt(random.nextInt(letters.length()))
                  + sound.substring(at + random.nextInt(2)))
              .getBytes(UTF_8);
      List<FailureMode> quick = ModeJson.plain(changed, 10);
      if (!quick.isEmpty()) {
        assertThat(quick)
            .as(new String(changed, UTF_8))
            .isEqualTo(Worksheet.modes(Source.of("request", changed)));
      }
    }
  }
}
