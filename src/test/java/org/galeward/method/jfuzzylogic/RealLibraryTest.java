package org.galeward.method.jfuzzylogic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.galeward.method.jfuzzylogic.WithoutLibraryTest.block;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.Shared;
import org.galeward.fmea.InputException;
import org.galeward.method.fcl.Defuzzifier;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.inference.Evaluator;
import org.galeward.method.inference.MamdaniEngine;
import org.galeward.method.inference.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledIfEnvironmentVariable(
    named = JFuzzyLogic.VARIABLE,
    matches = ".+",
    disabledReason = "GALEWARD_JFUZZYLOGIC does not name a jFuzzyLogic jar")
class RealLibraryTest {
  private static final String RULE = "RULE 1 : IF x IS t THEN y IS a;";

  /** Returns the gap between the engines for each output; infinite if only one has a result. */
  private static DoubleStream gaps(Evaluator real, Evaluator builtIn, double... inputs) {
    List<Outcome> theirs = real.evaluate(inputs);
    List<Outcome> ours = builtIn.evaluate(inputs);
    return IntStream.range(0, ours.size()).mapToDouble(i -> gap(theirs.get(i), ours.get(i)));
  }

  private static double gap(Outcome a, Outcome b) {
    if (a.fired() != b.fired()) {
      return Double.POSITIVE_INFINITY;
    }
    return a.fired() ? Math.abs(a.value() - b.value()) : 0;
  }

  private static void assertAgree(String what, double[] gaps) {
    double worst = Arrays.stream(gaps).max().orElseThrow();
    System.out.println(what + ": " + gaps.length + " results, largest gap " + worst);
    assertThat(worst).as(what).isLessThan(1e-9);
  }

  @ParameterizedTest
  @EnumSource(value = Defuzzifier.class, names = "COGSS", mode = EnumSource.Mode.EXCLUDE)
  void agreesOnRandomRuleBases(Defuzzifier method) {
    RandomFcl random = new RandomFcl(new Random(3));
    var gaps = DoubleStream.builder();
    for (int i = 0; i < 200; i++) {
      FunctionBlock block = random.block(method);
      Evaluator real = JFuzzyLogic.evaluator(block);
      Evaluator builtIn = MamdaniEngine.of(block);
      for (int j = 0; j < 10; j++) {
        gaps(real, builtIn, random.inputs()).forEach(gaps);
      }
    }
    double[] all = gaps.build().toArray();
    // In one case, rounding leaves a rule a strength of 1e-16 in one engine, and 0 in the other.
    assertThat(Arrays.stream(all).filter(Double::isInfinite).count())
        .isLessThanOrEqualTo(method == Defuzzifier.COGS ? 1 : 0);
    assertAgree(method.name(), Arrays.stream(all).filter(gap -> !Double.isInfinite(gap)).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "reference/classic",
        "reference/monotone",
        "public/LarsenQoSManyRules",
        "public/SingletonQoSFewRules",
        "public/block",
        "public/qualify",
        "public/robot",
        "public/tipper",
        "public/tipper_with"
      })
  void agreesOnSharedFiles(String name) throws IOException {
    FunctionBlock block = Fcl.parse(name, Files.readString(Shared.file("fcl/" + name + ".fcl")));
    Evaluator real = JFuzzyLogic.evaluator(block);
    Evaluator builtIn = MamdaniEngine.of(block);
    List<String> lines = Files.readAllLines(Shared.file("fcl/" + name + ".csv"));
    List<String> columns = List.of(lines.get(0).split(","));
    int stride = Math.max(1, lines.size() / 100);
    assertAgree(
        name,
        IntStream.iterate(1, i -> i < lines.size(), i -> i + stride)
            .mapToObj(i -> lines.get(i).split(",", -1))
            .map(
                cells -> block.inputs().stream().map(input -> cells[columns.indexOf(input.name())]))
            .flatMapToDouble(
                cells -> gaps(real, builtIn, cells.mapToDouble(Double::parseDouble).toArray()))
            .toArray());
  }

  @Test
  void threadsGetTheResultsOfOne() throws Exception {
    RandomFcl random = new RandomFcl(new Random(4));
    Evaluator real = JFuzzyLogic.evaluator(random.block(Defuzzifier.COG));
    List<double[]> rows = Stream.generate(random::inputs).limit(200).toList();
    Callable<List<List<Outcome>>> job = () -> rows.stream().map(real::evaluate).toList();
    List<List<Outcome>> alone = job.call();
    assertThat(Set.copyOf(alone)).hasSizeGreaterThan(50);
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (Future<List<List<Outcome>>> together : threads.invokeAll(Collections.nCopies(8, job))) {
        assertThat(together.get()).isEqualTo(alone);
      }
    } finally {
      threads.shutdownNow();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TERM a := TRIAN 0 1 2; DEFAULT := 7;",
        "TERM a := TRIAN 0 1 2; DEFAULT := NC;",
        "TERM a := 1; METHOD : COGS;"
      })
  void neverGivesTheDefaultOrThePreviousResult(String output) {
    Evaluator real = JFuzzyLogic.evaluator(block("TRIAN 0 1 2", output, RULE));
    assertThat(real.evaluate(1, 0).get(0).value()).isCloseTo(1, within(1e-9));
    assertThat(real.evaluate(5, 0).get(0).value()).isNaN();
    assertThatThrownBy(() -> real.evaluate(Double.NaN, 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("x is NaN");
  }

  @ParameterizedTest
  @CsvSource({
    "'TERM a := TRIAN 0 0.25 0.5;', 0.25",
    "'TERM a := 0.25; METHOD : COGS;', 0.25",
    "'TERM a := TRIAN 3 3 3.0001; RANGE := (3 .. 4); METHOD : COA;', 3"
  })
  void keepsASetThatIsFaintOrOnTheFirstPoint(String output, double expected) {
    Evaluator real = JFuzzyLogic.evaluator(block("(0, 5e-324)", output, RULE));
    assertThat(real.evaluate(0, 0).get(0).value()).isCloseTo(expected, within(1e-3));
  }

  @Test
  void takesUnpairedOperatorsInSeparateRulesAndAnUnboundedNsum() {
    Evaluator real =
        JFuzzyLogic.evaluator(
            block(
                "(0, 0) (1, 1)",
                "TERM a := 0; TERM b := 1; METHOD : COGS;",
                "AND : PROD; OR : MAX; ACCU : NSUM; RULE 1 : IF x IS t AND x IS t THEN y IS a;"
                    + " RULE 2 : IF x IS t OR x IS t THEN y IS b; RULE 3 : IF x IS t THEN y IS b;"));
    assertThat(real.evaluate(0.8, 0).get(0).value()).isCloseTo(1.6 / (0.64 + 1.6), within(1e-12));
  }

  @Test
  void takesTheDeepestRuleAndPrintsNothing() {
    FunctionBlock block =
        block(
            "GAUSS 0 1; RANGE := (0 .. 1)",
            "TERM a := TRIAN 0 1 2;",
            "RULE 1 : IF x IS t" + " AND x IS t OR x IS NOT t".repeat(127) + " THEN y IS a;");
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (PrintStream both = new PrintStream(printed, true, StandardCharsets.UTF_8)) {
      System.setOut(both);
      System.setErr(both);
      assertThat(JFuzzyLogic.evaluator(block).evaluate(-50, 0).get(0).value())
          .isCloseTo(1, within(1e-9));
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
  }
}
