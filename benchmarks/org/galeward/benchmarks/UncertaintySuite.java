package org.galeward.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galeward.method.analysis.GraderFactory;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.inference.ScoreGrader;
import org.galeward.method.rulebase.Model;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.weights.Weights;

/** The whole {@code simulate} and {@code uncertainty} commands, and the cost of new rules. */
public final class UncertaintySuite {
  private static final int MODES = 1_000;
  private static final int RULE_BASES = 2_000;

  private UncertaintySuite() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path sheet = Files.createTempFile("galeward-sheet", ".csv");
    try {
      write(sheet);
      Launch.seconds("256m", "--version");
      time("200,000 collapse runs", "simulate", "examples/offshore-farm.csv");
      double all = time("10,000 draws of 1,000 modes", "uncertainty", sheet);
      double one = time("the same on one thread", "uncertainty", sheet, "--threads", 1);
      System.out.printf("All cores against one: %.2f%n", one / all);
    } finally {
      Files.delete(sheet);
    }
    double parsed = micros(rules -> ScoreGrader.of(Fcl.parse("benchmark", rules.fcl())));
    double swapped = micros(GraderFactory::of);
    System.out.printf(
        "A grader for random weights: %.0f us parsed, %.0f us from Graders, ratio %.1f%n",
        parsed, swapped, parsed / swapped);
  }

  /** Prints and returns the median of three runs. */
  private static double time(String name, Object... args) throws IOException, InterruptedException {
    double[] runs = new double[3];
    for (int run = 0; run < runs.length; run++) {
      runs[run] = Launch.seconds("256m", args);
    }
    Arrays.sort(runs);
    System.out.printf("%-30s %6.2f s%n", name, runs[1]);
    return runs[1];
  }

  private static double micros(Function<RuleBase, ScoreGrader> build) {
    SplittableRandom random = new SplittableRandom(1);
    List<RuleBase> bases =
        Stream.generate(
                () -> new Weights(random.nextDouble(), random.nextDouble(), random.nextDouble()))
            .limit(RULE_BASES)
            .map(weights -> RuleBase.of(Model.of(weights)))
            .toList();
    long start = System.nanoTime();
    List<ScoreGrader> built = bases.stream().map(build).toList();
    return (System.nanoTime() - start) / 1e3 / built.size();
  }

  private static void write(Path file) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("id,severity,occurrence,detection\n");
      for (int row = 0; row < MODES; row++) {
        out.write(
            "M"
                + row
                + ","
                + random.nextInt(1, 11)
                + ","
                + random.nextInt(1, 11)
                + ","
                + random.nextInt(1, 11)
                + "\n");
      }
    }
  }
}
