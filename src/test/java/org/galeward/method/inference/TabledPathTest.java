package org.galeward.method.inference;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.fcl.FunctionBlock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The tables must give what sampling gives, on made-up rule bases of every shape. */
class TabledPathTest {
  private static String terms(Random random, int count, boolean curved) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              double[] x =
                  random
                      .doubles(4, -1, 11)
                      .map(value -> Math.rint(value * 2) / 2)
                      .sorted()
                      .toArray();
              double width = random.nextDouble(0.3, 3);
              List<String> shapes =
                  List.of(
                      "GAUSS %s %s".formatted(x[1], width),
                      "GBELL %s 2 %s".formatted(width, x[2]),
                      "SIGM %s %s".formatted(width, x[1]),
                      "TRIAN %s %s %s".formatted(x[0], x[1], x[3] + 1),
                      "TRAPE %s %s %s %s".formatted(x[0], x[1], x[2], x[3] + 1),
                      "(%s, 0.8) (%s, 0.1) (%s, 1)".formatted(x[0] - 1, x[1], x[3] + 1));
              return "TERM t" + i + " := " + shapes.get(random.nextInt(curved ? 3 : 6)) + ";\n";
            })
        .collect(joining());
  }

  private static FunctionBlock block(Random random, String activation, String accumulation) {
    int inputs = random.nextInt(1, 5);
    boolean curved = random.nextBoolean();
    boolean weighted = random.nextInt(3) == 0;
    StringBuilder fcl = new StringBuilder("FUNCTION_BLOCK\nVAR_OUTPUT y : REAL; END_VAR\n");
    IntStream.range(0, inputs)
        .forEach(
            i ->
                fcl.append(
                    "VAR_INPUT x%d : REAL; END_VAR FUZZIFY x%<d\n%sEND_FUZZIFY\n"
                        .formatted(i, terms(random, 4, curved))));
    fcl.append(
        "DEFUZZIFY y\n%s RANGE := (0 .. 10); ACCU : %s; END_DEFUZZIFY\nRULEBLOCK AND : %s; ACT : %s;\n"
            .formatted(
                terms(random, 4, false),
                accumulation,
                random.nextBoolean() ? "MIN" : "PROD",
                activation));
    for (int rule = random.nextInt(1, random.nextBoolean() ? 8 : 300); rule > 0; rule--) {
      fcl.append(
          "RULE %d : IF %s THEN y IS t%d%s;\n"
              .formatted(
                  rule,
                  IntStream.range(0, inputs)
                      .filter(i -> i == 0 || random.nextInt(8) > 0)
                      .mapToObj(i -> "x" + i + " IS t" + random.nextInt(4))
                      .collect(joining(" AND ")),
                  random.nextInt(4),
                  weighted ? " WITH " + random.nextInt(7) / 4.0 : ""));
    }
    return Fcl.parse("random", fcl + "END_RULEBLOCK END_FUNCTION_BLOCK");
  }

  @ParameterizedTest
  @CsvSource({"MIN,MAX", "PROD,MAX", "MIN,BSUM", "PROD,BSUM", "MIN,SUM", "PROD,NSUM"})
  void agreesWithSampling(String activation, String accumulation) {
    Random random = new Random(11);
    int answered = 0;
    for (int base = 0; base < 60; base++) {
      FunctionBlock block = block(random, activation, accumulation);
      TabledPath path = TabledPath.of(block, block.outputs().get(0));
      MamdaniEngine engine = MamdaniEngine.of(block);
      for (int i = 0; path != null && i < 30; i++) {
        // Half of the inputs fall on the terms' corners.
        double[] x =
            random
                .doubles(block.inputs().size(), 0, 10)
                .map(value -> random.nextBoolean() ? Math.rint(value * 2) / 2 : value)
                .toArray();
        double value = path.value(x);
        if (!Double.isNaN(value)) {
          assertThat(value).as("base %s", base).isCloseTo(engine.sampled(x), within(1e-9));
          answered++;
        }
      }
    }
    assertThat(answered).isGreaterThan(500);
  }

  /**
   * The strengths add up to 1 but for rounding, so the sum lies on its bound for long stretches.
   */
  @ParameterizedTest
  @CsvSource({"MIN", "PROD"})
  void agreesWhereASumRunsAlongItsBound(String activation) {
    String fcl =
        """
        FUNCTION_BLOCK VAR_INPUT a : REAL; b : REAL; END_VAR VAR_OUTPUT y : REAL; END_VAR
        FUZZIFY a TERM l := (0, 1) (10, 0); TERM h := (0, 0) (10, 1); END_FUZZIFY
        FUZZIFY b TERM l := (0, 1) (10, 0); TERM h := (0, 0) (10, 1); END_FUZZIFY
        DEFUZZIFY y TERM l := TRAPE 0 1 6 9; TERM h := TRAPE 2 4 7 10; RANGE := (0 .. 10); ACCU : BSUM; END_DEFUZZIFY
        RULEBLOCK AND : PROD; ACT : %s;
        RULE 1 : IF a IS l AND b IS l THEN y IS l;
        RULE 2 : IF a IS l AND b IS h THEN y IS l;
        RULE 3 : IF a IS h AND b IS l THEN y IS h;
        RULE 4 : IF a IS h AND b IS h THEN y IS h;
        END_RULEBLOCK END_FUNCTION_BLOCK
        """;
    FunctionBlock block = Fcl.parse("partition", fcl.replace("%s", activation));
    TabledPath path = TabledPath.of(block, block.outputs().get(0));
    MamdaniEngine engine = MamdaniEngine.of(block);
    Random random = new Random(13);
    for (int i = 0; i < 2_000; i++) {
      double[] x = random.doubles(2, 0, 10).toArray();
      assertThat(path.value(x)).isCloseTo(engine.sampled(x), within(1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  void givesTheSameRisksForThePublishedRules(Variant variant) {
    MamdaniEngine engine = MamdaniEngine.of(Fcl.parse("rules", variant.fcl()));
    Random random = new Random(12);
    for (int i = 0; i < 1_000; i++) {
      double[] x = random.doubles(3, 1, 10).toArray();
      assertThat(engine.value(x[0], x[1], x[2])).isCloseTo(engine.sampled(x), within(1e-9));
    }
  }
}
