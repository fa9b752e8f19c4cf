package org.galeward.method.jfuzzylogic;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.galeward.method.fcl.Defuzzifier;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.fcl.FunctionBlock;

/** Made-up rule bases with three inputs, over every shape and operator. */
final class RandomFcl {
  private static final List<String> NAMES = List.of("max", "log", "_sum");
  private final Random random;

  RandomFcl(Random random) {
    this.random = random;
  }

  FunctionBlock block(Defuzzifier method) {
    StringBuilder fcl = new StringBuilder("FUNCTION_BLOCK\n");
    for (String input : NAMES) {
      fcl.append(
          "VAR_INPUT %s : REAL; END_VAR FUZZIFY %s RANGE := (-4 .. 4);\n%sEND_FUZZIFY\n"
              .formatted(input, input, terms(this::shape)));
    }
    for (String output : List.of("y", "z")) {
      fcl.append(
          "VAR_OUTPUT %s : REAL; END_VAR DEFUZZIFY %s\n%s METHOD : %s; ACCU : %s; %s DEFAULT := 99; END_DEFUZZIFY\n"
              .formatted(
                  output,
                  output,
                  terms(method == Defuzzifier.COGS ? this::position : this::shape),
                  method,
                  pick("MAX", "BSUM", "NSUM", "PROBOR", "SUM"),
                  pick("", "RANGE := (-5 .. 5);")));
    }
    for (int blocks = random.nextInt(1, 3); blocks > 0; blocks--) {
      fcl.append(
          "RULEBLOCK %s; ACT : %s;\n"
              .formatted(
                  pick(
                      "AND : MIN",
                      "AND : PROD",
                      "AND : BDIF",
                      "OR : MAX",
                      "OR : ASUM",
                      "OR : BSUM"),
                  pick("MIN", "PROD")));
      for (int rule = random.nextInt(1, 5); rule > 0; rule--) {
        fcl.append(
            "RULE %s : IF %s THEN %s %s;\n"
                .formatted(
                    rule,
                    condition(2),
                    pick("y IS " + name(), "z IS " + name(), "y IS " + name() + ", z IS " + name()),
                    pick("", "WITH " + random.nextDouble())));
      }
      fcl.append("END_RULEBLOCK\n");
    }
    return Fcl.parse("random.fcl", fcl + "END_FUNCTION_BLOCK");
  }

  double[] inputs() {
    return random.doubles(NAMES.size(), -6, 6).toArray();
  }

  private String terms(Supplier<String> shape) {
    return NAMES.stream()
        .map(name -> "TERM " + name + " := " + shape.get() + ";\n")
        .collect(Collectors.joining());
  }

  private String position() {
    return pick(
        "" + random.nextInt(-3, 4),
        "FUNCTION %s * %s - %s / 2 + 1".formatted(random.nextInt(1, 4), name(), name()),
        "FUNCTION (%s + 7) ^ 2 / 50 + SIN(%s)".formatted(name(), name()));
  }

  private String shape() {
    double[] x = random.doubles(4, -5, 5).sorted().toArray();
    double width = random.nextDouble(0.5, 2);
    return pick(
        "(%s, 0) (%s, 1) (%s, %s)".formatted(x[0], x[1], x[3], random.nextDouble()),
        "Triangle %s %s %s".formatted(x[0], x[1], x[3]),
        "TRAPE %s %s %s %s".formatted(x[0], x[1], x[2], x[3]),
        "TRAPE %s %s %s %s".formatted(x[0], x[0], x[2], x[2]),
        "GAUSS %s %s".formatted(x[1], width),
        "GAUSS2 %s %s %s 0.7".formatted(x[1], width, x[2]),
        "GBELL %s %s %s".formatted(width, random.nextDouble(1, 3), x[2]),
        "SIGM %s%s %s".formatted(pick("", "-"), width, x[1]));
  }

  private String condition(int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return name() + pick(" IS ", " IS ", " IS NOT ") + name();
    }
    return pick("(", "(", "NOT (")
        + condition(depth - 1)
        + pick(" AND ", " OR ")
        + condition(depth - 1)
        + pick("", " AND " + condition(0))
        + ")";
  }

  private String name() {
    return NAMES.get(random.nextInt(NAMES.size()));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
