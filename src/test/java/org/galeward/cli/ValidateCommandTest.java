package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.galeward.fmea.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidateCommandTest {
  private static final String HEAD = "id,severity,occurrence,detection\n";
  private static final String SLIPPED = HEAD + "A,6,8,9\nB,10,3,10\nC,10,2,10\n";

  private static JsonNode failed(Run run) throws IOException {
    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    return new ObjectMapper().readTree(run.out()).get("tests");
  }

  private static String sheet(long seed, int rows, int decimals) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder(HEAD);
    for (int i = 0; i < rows; i++) {
      text.append("M").append(i);
      random.doubles(3, 1, 10).forEach(x -> text.append(',').append(Text.rounded(x, decimals)));
      text.append('\n');
    }
    return text.toString();
  }

  @Test
  void classicLetsAnImprovedModeOvertake() {
    Run run = Run.fed(HEAD + "A,6,8,9\nB,10,3,10\n", "validate", "-");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "In the whole sheet, A (6, 8, 9) ranks above B (10, 3, 10)",
            "occurrence of B improves from 3 to 2, B (10, 2, 10) ranks above A (6, 8, 9)");
  }

  @Test
  void classicBreaksDominance() throws IOException {
    JsonNode tests = failed(Run.fed(SLIPPED, "validate", "-", "--format", "json"));
    assertThat(tests.at("/3/rankings/0/above/id").asText()).isEqualTo("C");
    assertThat(tests.at("/3/rankings/0/below/id").asText()).isEqualTo("B");
    assertThat(tests.at("/1/passed").asBoolean()).isTrue();
    assertThat(tests.at("/2/passed").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8, 13, 40, 41, 42})
  void monotonePasses(int rows) {
    String sheet = sheet(rows, rows, rows % 3);
    String weights = rows % 2 == 0 ? "6,3,1" : "1,2," + rows;
    JsonNode result =
        Run.fed(
                sheet,
                "validate",
                "-",
                "--inference=monotone",
                "--weights",
                weights,
                "--format=json")
            .json();
    assertThat(result.get("passed").asBoolean()).isTrue();
    assertThat(result.at("/tests/3/tried").asInt()).isEqualTo(rows * (rows - 1) / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"topsis", "vikor"})
  void relativeMethodsFailTheFirstThree(String method) throws IOException {
    Set<Integer> broken = new TreeSet<>();
    for (int seed = 0; seed < 60 && broken.size() < 3; seed++) {
      String sheet = sheet(seed, 12, 0);
      Run run =
          Run.fed(sheet, "validate", "-", "--method", method, "--weights=4,3,3", "--format=json");
      for (JsonNode test : new ObjectMapper().readTree(run.out()).get("tests")) {
        if (!test.get("passed").asBoolean()) {
          assertThat(run.exit()).isEqualTo(1);
          broken.add(test.get("test").asInt());
          JsonNode rankings = test.get("rankings");
          for (int i = 0; i < rankings.size(); i++) {
            assertThat(rankings.get(i).at("/below/id"))
                .isEqualTo(rankings.get((i + 1) % rankings.size()).at("/above/id"));
          }
        }
      }
    }
    assertThat(broken).containsExactly(1, 2, 3);
  }

  @Test
  void boundsItsWorkAndRepeatsItself() {
    String sheet = sheet(1, 2_000, 0);
    Object[] args = {"validate", "-", "--method", "rpn", "--seed", 7, "--format", "json"};
    JsonNode result = Run.fed(sheet, args).json();
    assertThat(result.at("/tests/0/tried").asInt()).isEqualTo(10_000_000 / 2_000 / 3);
    assertThat(result.at("/tests/0/possible").asInt()).isGreaterThan(20_000);
    assertThat(result.at("/tests/1/tried").asInt()).isEqualTo(200 * 199 * 198 / 6);
    assertThat(Run.fed(sheet, args).json()).isEqualTo(result);
  }

  @Test
  void assessWarnsOnceOfADominatedModeThatRanksHigher() {
    Run run = Run.fed(SLIPPED + "D,10,3,10\n", "assess", "-");
    assertThat(run.exit()).isZero();
    assertThat(run.err())
        .hasLineCount(1)
        .contains("\"B\" (10, 3, 10) below \"C\" (10, 2, 10)", "--inference monotone");
    assertThat(Run.fed(SLIPPED, "assess", "-", "--no-rank").err()).isEmpty();
    assertThat(Run.fed(SLIPPED, "assess", "-", "--inference", "monotone").err()).isEmpty();
    assertThat(Run.of("assess", Run.FARM).err()).isEmpty();
  }
}
