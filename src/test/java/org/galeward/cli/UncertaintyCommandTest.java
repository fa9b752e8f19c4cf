package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UncertaintyCommandTest {
  private static final String HEADER = "id,severity,occurrence,detection\n";

  @TempDir Path folder;

  private static JsonNode json(String sheet, Object... options) {
    return Run.fed(
            sheet,
            Stream.concat(Stream.of("uncertainty", "-", "--format", "json"), Stream.of(options))
                .toArray())
        .json();
  }

  private static void assertNear(JsonNode found, double expected, double tolerance) {
    assertThat(found.isNumber()).isTrue();
    assertThat(found.asDouble()).isCloseTo(expected, within(tolerance));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fuzzy", "topsis", "vikor"})
  void onlyTheSeedChangesTheOutput(String method) {
    BiFunction<Integer, Integer, String> output =
        (seed, threads) ->
            Run.of(
                    "uncertainty",
                    Run.FARM,
                    "--method",
                    method,
                    "--draws",
                    500,
                    "--seed",
                    seed,
                    "--threads",
                    threads,
                    "--format",
                    "csv")
                .ok();

    assertThat(output.apply(1, 1)).isEqualTo(output.apply(1, 5)).isNotEqualTo(output.apply(2, 1));
  }

  @Test
  void withNothingInDoubtItRepeatsTheAssessment() {
    JsonNode assessed =
        Run.of("assess", Run.FARM, "--weights", "3,2,1", "--format", "json")
            .json()
            .get("assessments");
    JsonNode found =
        Run.of(
                "uncertainty",
                Run.FARM,
                "--weights",
                "3,2,1",
                "--spread",
                0,
                "--draws",
                30,
                "--format",
                "json")
            .json();

    assertThat(found.has("inconsistentShare")).isFalse();
    for (int i = 0; i < 15; i++) {
      JsonNode mode = found.get("modes").get(i);
      JsonNode expected = assessed.get(i);
      assertThat(mode.get("id")).isEqualTo(expected.get("id"));
      assertThat(mode.get("rankRange")).containsExactly(expected.get("rank"), expected.get("rank"));
      mode.get("riskRange").forEach(end -> assertNear(end, expected.get("risk").asDouble(), 1e-9));
      assertNear(mode.get("probabilities").get(expected.get("grade").asText()), 1, 0);
    }
  }

  @Test
  void drawsOneExpertByWeightWithAllOfTheirScores() throws IOException {
    JsonNode mode =
        json(
                "id,expert,severity,occurrence,detection\nA,Ann,10,10,10\nA,Bo,1,1,1\n",
                "--experts",
                write("experts.csv", "expert,weight\nAnn,3\nBo,1\n"),
                "--draws",
                4000)
            .at("/modes/0/probabilities");

    assertNear(mode.get("high"), 0.75, 0.02);
    assertNear(mode.get("medium"), 0, 0);
    assertNear(mode.get("low"), 0.25, 0.02);
  }

  @Test
  void aScoreVariesOverATriangleThatStaysOnTheScale() {
    // With all weight on severity, owga is the severity. A triangle has 5 % beyond 1 − √0.1.
    JsonNode modes =
        json(
                HEADER + "A,10,1,1\nB,5,1,1\n",
                "--method",
                "owga",
                "--weights",
                "1,0,0",
                "--spread",
                2,
                "--threshold",
                6)
            .get("modes");

    assertNear(modes.at("/1/scoreRange/0"), 5 - 2 * (1 - Math.sqrt(0.1)), 0.05);
    assertNear(modes.at("/1/scoreRange/1"), 5 + 2 * (1 - Math.sqrt(0.1)), 0.05);
    assertNear(modes.at("/1/significant"), 0.125, 0.01);
    assertNear(modes.at("/0/scoreRange/1"), 8 + 2 * Math.sqrt(0.95), 0.01);
    assertNear(modes.at("/0/first"), 1, 0);
  }

  @Test
  void drawnJudgementsRegenerateTheRules() {
    JsonNode found = json(HEADER + "FM1,8,4,5\n", "--spread", 0, "--draws", 2000);

    assertThat(found.at("/modes/0/probabilities/high").asDouble()).isBetween(0.05, 0.95);
    assertThat(found.at("/modes/0/probabilities/medium").asDouble()).isBetween(0.05, 0.95);
  }

  /** For three criteria, λmax = 1 + ∛t + 1/∛t with t = ab/c, so CR reaches 0.1 at t = 2.764. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"severity/occurrence: [1, 2, 5]", "occurrence/severity: [1, 2, 5]"})
  void reportsTheShareOfInconsistentDrawsFromTheTriangleAsWritten(String judgement)
      throws IOException {
    Path model =
        write(
            "model.yaml",
            "judgements:\n  "
                + judgement
                + "\n  severity/detection: 1\n  occurrence/detection: 1\n");

    assertNear(
        json(HEADER + "A,5,5,5\n", "--model", model).get("inconsistentShare"),
        Math.pow(5 - 2.764, 2) / 12,
        0.015);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fuzzy", "topsis"})
  void drawsEachExpertsJudgementsApart(String method) throws IOException {
    String judged =
        "judgements: {severity/occurrence: [1, 2, 5], severity/detection: 1, occurrence/detection: 1}";
    Path model =
        write(
            "model.yaml",
            "experts:\n  - {name: Ann, " + judged + "}\n  - {name: Bo, " + judged + "}\n");
    TriangularDistribution triangle = new TriangularDistribution(new Well19937c(1), 1, 2, 5);
    double expected =
        IntStream.range(0, 50_000)
                .filter(i -> Math.sqrt(triangle.sample() * triangle.sample()) > 2.764)
                .count()
            / 50_000.0;

    assertNear(
        json(HEADER + "A,5,5,5\n", "--model", model, "--method", method).get("inconsistentShare"),
        expected,
        0.015);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fuzzy", "topsis"})
  void drawsTheJudgementsOfAPairwiseFile(String method) throws IOException {
    Path pairs =
        write(
            "pairs.csv",
            ",severity,occurrence,detection\nseverity,1,(1 2 5),1\noccurrence,,1,1\ndetection,,,1\n");

    assertNear(
        json(HEADER + "A,5,5,5\n", "--weights", pairs, "--method", method).get("inconsistentShare"),
        Math.pow(5 - 2.764, 2) / 12,
        0.015);
  }

  @Test
  void aDrawInWhichNoRuleFiresHasNoGrade() throws IOException {
    Path fcl =
        write(
            "gap.fcl",
            """
        FUNCTION_BLOCK gap
        VAR_INPUT s : REAL; o : REAL; d : REAL; END_VAR
        VAR_OUTPUT risk : REAL; END_VAR
        FUZZIFY s TERM some := (1, 1) (6, 0); END_FUZZIFY
        FUZZIFY o TERM any := (1, 1) (10, 1); END_FUZZIFY
        FUZZIFY d TERM any := (1, 1) (10, 1); END_FUZZIFY
        DEFUZZIFY risk
          TERM low := (0, 1) (0.5, 0); TERM high := (0.5, 0) (1, 1);
          METHOD : COG; DEFAULT := 0; RANGE := (0 .. 1);
        END_DEFUZZIFY
        RULEBLOCK r AND : MIN; ACT : MIN; ACCU : MAX;
          RULE 1 : IF s IS some AND o IS any AND d IS any THEN risk IS high;
        END_RULEBLOCK
        END_FUNCTION_BLOCK
        """);
    JsonNode mode =
        json(HEADER + "A,5,5,5\n", "--fcl", fcl, "--spread", 2, "--draws", 4000).at("/modes/0");

    assertNear(mode.get("ungraded"), 0.125, 0.02);
    assertNear(mode.at("/probabilities/high"), 0.875, 0.02);
    assertNear(mode.at("/probabilities/low"), 0, 0);
    assertThat(mode.at("/riskRange/0").asDouble()).isGreaterThan(0.7);
    assertThat(
            Run.fed(
                    HEADER + "A,5,5,5\n",
                    "uncertainty",
                    "-",
                    "--fcl",
                    fcl,
                    "--spread",
                    2,
                    "--draws",
                    200)
                .ok())
        .contains("P(no rule)");
    Run.fed(HEADER + "A,9,5,5\n", "uncertainty", "-", "--fcl", fcl).refusedWith("no rule fires");
  }

  @ParameterizedTest
  @ValueSource(strings = {"topsis", "vikor"})
  void takesOtherCriteriaAndKnowsTheRiskySideOfAThreshold(String method) throws IOException {
    Path criteria =
        write("criteria.csv", "criterion,weight,higher_is\ncost,1,riskier\nmargin,1,safer\n");
    JsonNode found =
        json(
            "id,cost,margin\nA,100,90\nB,900,0\n",
            "--criteria",
            criteria,
            "--method",
            method,
            "--threshold",
            0.5,
            "--draws",
            200);

    assertThat(found.get("spread").asText()).isEqualTo("10%");
    assertThat(found.at("/modes/0/id").asText()).isEqualTo("B");
    assertNear(found.at("/modes/0/significant"), 1, 0);
    assertNear(found.at("/modes/1/significant"), 0, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "--draws, 0",
    "--draws, 1000001",
    "--spread, -1",
    "--spread, 101%",
    "--spread, wide",
    "--threshold, NaN"
  })
  void refusesAnOptionOutOfRange(String option, String value) {
    Run.of("uncertainty", Run.FARM, option + "=" + value).refusedWith(option);
  }

  @Test
  void refusesAJobThatIsTooLarge() {
    Run.fed(HEADER + "A,5,5,5\n".repeat(400), "uncertainty", "-", "--draws", 1_000_000)
        .refusedWith("--draws 500000 or fewer");
  }
}
