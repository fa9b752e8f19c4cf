package org.galeward.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.galeward.fmea.Factor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivityCommandTest {
  private static JsonNode farm(String options) {
    return Run.of(
            (Object[]) ("sensitivity " + Run.FARM + " --format json " + options).split(" ", 0))
        .json();
  }

  @ParameterizedTest
  @CsvSource({
    "0, severity -10 %, 7, 0.097, ''",
    "1, severity +10 %, 7, 0.144, FM1 FM8",
    "2, occurrence -10 %, 3, 0.065, FM1",
    "3, occurrence +10 %, 3, 0.097, ''",
    "4, detection -10 %, 1, 0.044, FM1",
    "5, detection +10 %, 1, 0.000, ''"
  })
  void tenPerCentChangesRulesAndGrades(int at, String name, int rules, double move, String ids) {
    JsonNode scenario = farm("--no-ranges").get("scenarios").get(at);
    assertThat(scenario.get("change").asText()).isEqualTo(name);
    assertThat(scenario.get("rules").size()).isEqualTo(rules);
    assertThat(scenario.get("largestMove").asDouble()).isCloseTo(move, within(0.0005));
    List<String> regraded = new ArrayList<>();
    scenario.get("regraded").forEach(id -> regraded.add(id.asText()));
    assertThat(String.join(" ", regraded)).isEqualTo(ids);
    for (JsonNode mode : scenario.get("modes")) {
      if (regraded.contains(mode.get("id").asText())) {
        assertThat(mode.get("grade").asText()).isEqualTo("high");
      }
    }
  }

  @Test
  void overheatingMovesMostWhenDetectionComesFirst() {
    JsonNode result = farm("--no-ranges --against 0.253,0.104,0.643");
    assertThat(result.at("/scenarios/0/movedMost").asText()).isEqualTo("FM5");
    assertThat(result.at("/baseline/4/score").asDouble()).isCloseTo(0.786, within(0.0005));
    assertThat(result.at("/scenarios/0/modes/4/score").asDouble()).isCloseTo(0.166, within(0.0005));
  }

  @Test
  void eachGradeHoldsInsideItsRangeAndChangesJustOutside() {
    JsonNode result = farm("");
    SplittableRandom random = new SplittableRandom(6);
    for (int row = 0; row < 15; row++) {
      JsonNode mode = result.get("ranges").get(row);
      for (Factor factor : Factor.ALL) {
        JsonNode span = mode.get(factor.key());
        double from = span.get("from").asDouble();
        double to = span.get("to").asDouble();
        assertThat(result.get("weights").get(factor.key()).asDouble()).isBetween(from, to);
        Map<Double, JsonNode> expected = new LinkedHashMap<>();
        random.doubles(10, from, to).forEach(weight -> expected.put(weight, mode.get("grade")));
        expected.put(from - 1e-7, span.get("below"));
        expected.put(to + 1e-7, span.get("above"));
        expected.keySet().removeIf(weight -> weight < 0 || weight > 1);
        StringBuilder options = new StringBuilder("--no-ranges");
        expected
            .keySet()
            .forEach(w -> options.append(" --against ").append(moved(result, factor, w)));
        Iterator<JsonNode> scenarios = farm(options.toString()).get("scenarios").iterator();
        for (JsonNode grade : expected.values()) {
          assertThat(scenarios.next().at("/modes/" + row + "/grade")).isEqualTo(grade);
        }
      }
    }
  }

  private static String moved(JsonNode result, Factor factor, double weight) {
    JsonNode weights = result.get("weights");
    double scale = (1 - weight) / (1 - weights.get(factor.key()).asDouble());
    return Factor.ALL.stream()
        .map(f -> Double.toString(f == factor ? weight : scale * weights.get(f.key()).asDouble()))
        .collect(joining(","));
  }

  @Test
  void sweepsTheOrnessOfAnotherMethod() {
    JsonNode result = farm("--method owga --weights owa:0.7 --orness 0.5:0.9:0.1");
    assertThat(result.get("scenarios").size()).isEqualTo(5);
    assertThat(result.at("/scenarios/1/weights/severity").asDouble())
        .isCloseTo(0.4384, within(1e-4));
    assertThat(result.at("/scenarios/2/ranksChanged").asInt()).isZero();
    assertThat(result.at("/scenarios/0/ranksChanged").asInt()).isPositive();
    assertThat(result.has("ranges")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"20%", "20", "0.2"})
  void sharesOutWhatASoleWeightGivesUp(String step) {
    JsonNode scenarios = farm("--no-ranges --weights 1,0,0 --step " + step).get("scenarios");
    assertThat(scenarios.at("/0/weights/detection").asDouble()).isCloseTo(0.1, within(1e-12));
    assertThat(scenarios.at("/1/weights/severity").asDouble()).isEqualTo(1);
  }

  @Test
  void writesEveryFormat(@TempDir Path folder) {
    assertThat(Run.of("sensitivity", Run.FARM).ok()).contains("FM1 becomes high, FM8 becomes high");
    assertThat(Run.of("sensitivity", Run.FARM, "--format=csv").ok()).hasLineCount(1 + 7 * 15);
    assertThat(Run.of("sensitivity", Run.FARM, "--format=jsonl").ok()).hasLineCount(7 * 15);
    Run.of("sensitivity", Run.FARM, "-o", folder.resolve("out.xlsx")).ok();
    assertThat(folder.resolve("out.xlsx")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({
    "--step, 0",
    "--step, 101%",
    "--step, much",
    "--against, '1,2'",
    "--against, '1,-1,1'",
    "--against, '0,0,0'",
    "--orness, 0.9:0.5:0.1",
    "--orness, 0:1:0",
    "--orness, 0:1:1e-9",
    "--method, rpn"
  })
  void refusesBadOptions(String option, String value) {
    Run.of("sensitivity", Run.FARM, option, value).refusedWith(option);
  }
}
