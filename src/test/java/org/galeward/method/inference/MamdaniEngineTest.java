package org.galeward.method.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.galeward.Shared;
import org.galeward.fmea.InputException;
import org.galeward.method.fcl.Fcl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MamdaniEngineTest {
  private static final String SINGLETONS =
      "TERM no := 0; TERM yes := 1; METHOD : COGS; DEFAULT := 7;";

  private static MamdaniEngine engine(String shape, String output, String rules) {
    return MamdaniEngine.of(
        Fcl.parse(
            "test.fcl",
            """
        FUNCTION_BLOCK VAR_INPUT a : REAL; b : REAL; END_VAR VAR_OUTPUT y : REAL; END_VAR
        FUZZIFY a TERM t := %s; END_FUZZIFY FUZZIFY b TERM t := (0, 0) (1, 1); TERM any := (0, 1); END_FUZZIFY
        DEFUZZIFY y %s END_DEFUZZIFY RULEBLOCK %s END_RULEBLOCK END_FUNCTION_BLOCK
        """
                .formatted(shape, output, rules)));
  }

  /** Recovers how strongly yes was concluded, from a centroid in which no weighs 1. */
  private static double level(String shape, String rules, double a, double b) {
    double y =
        engine(shape, SINGLETONS, rules + " RULE 0 : IF b IS any THEN y IS no;")
            .evaluate(a, b)
            .get(0)
            .value();
    return y / (1 - y);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LarsenQoSManyRules",
        "SingletonQoSFewRules",
        "block",
        "qualify",
        "robot",
        "tipper",
        "tipper_with"
      })
  void agreesWithJFuzzyLogicOnPublicFiles(String name) throws IOException {
    MamdaniEngine engine =
        MamdaniEngine.of(
            Fcl.parse(name, Files.readString(Shared.file("fcl/public/" + name + ".fcl"))));
    List<String> lines = Files.readAllLines(Shared.file("fcl/public/" + name + ".csv"));
    List<String> header = List.of(lines.get(0).split(","));
    assertThat(lines).hasSize(41);
    for (String line : lines.subList(1, lines.size())) {
      double[] row = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      for (Outcome outcome :
          engine.evaluate(
              engine.block().inputs().stream()
                  .mapToDouble(i -> row[header.indexOf(i.name())])
                  .toArray())) {
        assertThat(outcome.orDefault())
            .as(line)
            .isCloseTo(row[header.indexOf(outcome.output())], within(1e-6));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TRIAN 0 2 6|5|0.25",
        "TRIAN 0 0 6|0|1",
        "TRAPE 0 2 3 4|1|0.5",
        "Gaussian 1 2|3|0.60653066",
        "GAUSS2 1 1 3 2|2|1",
        "GAUSS2 1 1 3 2|5|0.60653066",
        "GBELL 2 1 5|9|0.2",
        "SIGM 2 1|2|0.88079708",
        "(0, 0.2) (1, 1) (3, 0)|2.5|0.25",
        "(0, 0.2) (1, 1)|-9|0.2",
        "4|4|1",
        "4|4.1|0"
      })
  void shapesFollowTheirFormulas(String shape, double x, double degree) {
    assertThat(level(shape, "RULE 1 : IF a IS t THEN y IS yes;", x, 0))
        .isCloseTo(degree, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "'',AND,0.6",
    "'',OR,0.7",
    "AND:PROD;,AND,0.42",
    "AND:PROD;,OR,0.88",
    "OR:ASUM;,AND,0.42",
    "AND:BDIF;,AND,0.3",
    "AND:BDIF;,OR,1",
    "AND:PROD;OR:MAX;,AND,0.42",
    "AND:PROD;OR:MAX;,OR,0.7"
  })
  void anOperatorThatIsLeftOutIsTheDualOfTheOther(String settings, String joint, double strength) {
    assertThat(
            level(
                "(0, 0) (1, 1)",
                settings + " RULE 1 : IF a IS t " + joint + " b IS t THEN y IS yes;",
                0.6,
                0.7))
        .isCloseTo(strength, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"'',1.3", "ACCU:MAX;,0.7", "ACCU:BSUM;,1", "ACCU:NSUM;,1.3", "ACCU:PROBOR;,0.88"})
  void accumulates(String setting, double level) {
    assertThat(
            level(
                "(0, 0) (1, 1)",
                setting + " RULE 1 : IF a IS t THEN y IS yes; RULE 2 : IF b IS t THEN y IS yes;",
                0.6,
                0.7))
        .isCloseTo(level, within(1e-12));
  }

  // Cut at 0.5, the triangle is a trapezoid with corners at 0, 1, 6 and 10, and an area of 3.75.
  @ParameterizedTest
  @CsvSource({"COG,4.3333", "COA,4.25", "LM,1", "RM,6", "MM,3.5"})
  void defuzzifiesWithinAGridStep(String method, double expected) {
    MamdaniEngine engine =
        engine(
            "(0, 0) (1, 1)",
            "TERM t := TRIAN 0 2 10; METHOD : " + method + ";",
            "RULE 1 : IF a IS t THEN y IS t;");
    assertThat(engine.evaluate(0.5, 0).get(0).value()).isCloseTo(expected, within(0.011));
  }

  @Test
  void saysWhenNoRuleFiredAndRefusesNaN() {
    MamdaniEngine engine = engine("TRIAN 0 1 2", SINGLETONS, "RULE 1 : IF a IS t THEN y IS yes;");
    assertThat(engine.evaluate(1, 0).get(0).orDefault()).isEqualTo(1);
    assertThat(engine.evaluate(5, 0))
        .extracting(Outcome::fired, Outcome::orDefault)
        .containsExactly(tuple(false, 7.0));
    assertThatThrownBy(() -> engine.evaluate(1, Double.NaN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("b is NaN");
  }
}
