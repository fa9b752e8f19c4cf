package org.galeward.benchmarks;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.inference.Fuzzylite;
import org.galeward.method.inference.ScoreGrader;
import org.galeward.method.inference.Variant;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** Risks a second on one thread, against jfuzzylite on the same FCL and the same scores. */
public final class InferenceSuite {
  /** Too many for a branch predictor to learn. */
  private static final int TRIPLES = 1 << 16;

  private InferenceSuite() {}

  /** Both engines, loaded with one variant of the rules. */
  @State(Scope.Thread)
  public static class Risks {
    @Param public Variant variant;

    private final double[] scores = new Random(1).doubles(3 * TRIPLES, 1, 10).toArray();
    private int next;
    private ScoreGrader grader;
    private Fuzzylite fuzzylite;

    @Setup
    public void load() {
      grader = ScoreGrader.of(Fcl.parse(variant.name(), variant.fcl()));
      fuzzylite = new Fuzzylite(variant.fcl());
    }

    private int advance() {
      next = (next + 1) & (TRIPLES - 1);
      return 3 * next;
    }

    @Benchmark
    public double ours() {
      int i = advance();
      return grader.risk(scores[i], scores[i + 1], scores[i + 2]);
    }

    @Benchmark
    public double peer() {
      int i = advance();
      return fuzzylite.risk(scores[i], scores[i + 1], scores[i + 2]);
    }
  }

  /** What a study pays for each rule base that it tries. */
  @State(Scope.Thread)
  public static class Compiling {
    private final FunctionBlock block = Fcl.parse("classic", Variant.CLASSIC.fcl());

    @Benchmark
    public ScoreGrader compile() {
      return ScoreGrader.of(block);
    }
  }

  /** The engines take turns, so that each is likely to meet a quiet moment. */
  private static Map<String, Rate> fastest(Variant variant) throws RunnerException {
    Map<String, Rate> fastest = new HashMap<>();
    for (int round = 0; round < 4; round++) {
      Rate.measure(Risks.class, Map.of("variant", variant.name()))
          .forEach(
              (engine, rate) ->
                  fastest.merge(
                      engine,
                      rate,
                      BinaryOperator.maxBy(Comparator.comparingDouble(Rate::perSecond))));
    }
    return fastest;
  }

  public static void main(String[] args) throws RunnerException {
    System.err.println("Measuring, for about three minutes.");
    System.out.printf(
        "%-12s %12s %13s %8s %11s%n", "rules", "galeward/s", "jfuzzylite/s", "ratio", "bytes/call");
    for (Variant variant : Variant.values()) {
      Map<String, Rate> rates = fastest(variant);
      Rate ours = rates.get("ours");
      Rate peer = rates.get("peer");
      System.out.printf(
          Locale.ROOT,
          "%-12s %,12.0f %,13.0f %,8.0f %,11.0f%n",
          variant.name().toLowerCase(Locale.ROOT).replace('_', ' '),
          ours.perSecond(),
          peer.perSecond(),
          ours.perSecond() / peer.perSecond(),
          ours.bytes());
    }
    System.out.printf(
        Locale.ROOT,
        "Compiling the parsed classic rules takes %.0f microseconds.%n",
        1e6 / Rate.measure(Compiling.class, Map.of()).get("compile").perSecond());
  }
}
