package org.galeward.method.inference;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.fcl.FunctionBlock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeighbourPathTest {
  /** Triangles and trapezoids, two apart, of which some reach past their neighbours' peaks. */
  private static String terms(Random random, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                "TERM t%d := TRAPE %s %s %s %s;\n"
                    .formatted(
                        i,
                        2 * i - random.nextInt(1, 7) / 2.0,
                        2.0 * i,
                        2 * i + random.nextInt(2) / 2.0,
                        2 * i + random.nextInt(2, 4) / 2.0))
        .collect(joining());
  }

  private static FunctionBlock block(Random random, String activation) {
    int[] counts = random.ints(3, 2, 7).toArray();
    int outputs = random.nextInt(2, 12);
    StringBuilder fcl = new StringBuilder("FUNCTION_BLOCK VAR_OUTPUT y : REAL; END_VAR\n");
    for (int i = 0; i < 3; i++) {
      fcl.append(
          "VAR_INPUT x%d : REAL; END_VAR FUZZIFY x%<d %s END_FUZZIFY\n"
              .formatted(i, terms(random, counts[i])));
    }
    fcl.append(
        "DEFUZZIFY y %s RANGE := (0 .. 20); ACCU : MAX; END_DEFUZZIFY RULEBLOCK ACT : %s;\n"
            .formatted(terms(random, outputs), activation));
    for (int cell = 0; cell < counts[0] * counts[1] * counts[2]; cell++) {
      if (cell == 0 || random.nextInt(10) > 0) {
        fcl.append(
            "RULE %d : IF x2 IS t%d AND x0 IS t%d AND x1 IS t%d THEN y IS t%d;\n"
                .formatted(
                    cell,
                    cell % counts[2],
                    cell / counts[2] / counts[1],
                    cell / counts[2] % counts[1],
                    random.nextInt(outputs)));
      }
    }
    return Fcl.parse("random", fcl + "END_RULEBLOCK END_FUNCTION_BLOCK");
  }

  @ParameterizedTest
  @CsvSource({"MIN", "PROD"})
  void agreesWithSamplingOnTablesWithGaps(String activation) {
    Random random = new Random(21);
    int answered = 0;
    for (int base = 0; base < 40; base++) {
      FunctionBlock block = block(random, activation);
      FastPath path = FastPath.of(block);
      assertThat(path).isInstanceOf(NeighbourPath.class);
      MamdaniEngine engine = MamdaniEngine.of(block);
      for (int i = 0; i < 100; i++) {
        double[] x =
            random
                .doubles(3, -2, 7)
                .map(value -> random.nextBoolean() ? Math.rint(value * 2) / 2 : value)
                .toArray();
        double sampled = engine.sampled(x);
        if (Double.isNaN(sampled)) {
          assertThat(path.value(x[0], x[1], x[2])).isNaN();
        } else {
          assertThat(path.value(x[0], x[1], x[2])).isCloseTo(sampled, within(1e-9));
          answered++;
        }
      }
    }
    assertThat(answered).isGreaterThan(1_000);
  }

  @Test
  void leavesWeightsAndSecondRulesForACellToTheGeneralPath() {
    String fcl = Variant.TRIANGLES.fcl();
    assertThat(FastPath.of(Fcl.parse("plain", fcl))).isInstanceOf(NeighbourPath.class);
    String rule = fcl.lines().filter(line -> line.contains("RULE 1 ")).findFirst().orElseThrow();
    String weighted = rule.replace(";", "") + " with 0.5" + (rule.contains(";") ? ";" : "");
    assertThat(FastPath.of(Fcl.parse("weighted", fcl.replace(rule, weighted)))).isNull();
    String twice = rule + "\n" + rule.replace("RULE 1 ", "RULE 999 ");
    assertThat(FastPath.of(Fcl.parse("twice", fcl.replace(rule, twice)))).isNull();
  }
}
