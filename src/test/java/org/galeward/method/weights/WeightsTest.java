package org.galeward.method.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Scores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightsTest {
  @Test
  void scalesToOne() {
    assertThat(Weights.parse("5, 3, 2")).isEqualTo(new Weights(0.5, 0.3, 0.2));
    assertThat(new Weights(1e308, 1e308, -0.0)).isEqualTo(new Weights(0.5, 0.5, 0));
    assertThat(new Weights(5, 3, 2).weigh(new Scores(8, 4, 5))).isCloseTo(6.2, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,0,0|all 0",
        "1,-1,1|occurrence is -1",
        "1,1,NaN|detection is \"NaN\"",
        "1,1|three numbers",
        "1e999,1,1|severity"
      })
  void refusesBadWeights(String text, String message) {
    assertThatThrownBy(() -> Weights.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Property(seed = "1", tries = 300)
  void scalingTwiceChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    Weights once = new Weights(random.nextDouble(), random.nextDouble(), random.nextDouble());
    assertThat(new Weights(once.severity(), once.occurrence(), once.detection())).isEqualTo(once);
  }
}
