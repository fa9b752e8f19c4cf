package org.galeward.method.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Progress;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.method.ranking.DecisionMatrix;

/**
 * The collapse simulation of Chen et al. The modes fail in a random order, and a run records the
 * one at which their summed share of all risk first reaches the threshold.
 *
 * @param modes in the input's order
 */
public record Collapse(double threshold, int runs, long seed, List<Mode> modes) {
  public static final int DEFAULT_RUNS = 200_000;
  public static final int MAX_RUNS = 100_000_000;
  public static final long MAX_RUNS_TIMES_MODES = 10_000_000_000L;

  private static final int STEPS_A_PIECE = 100_000;

  /** Three shares of 0.1 must reach 0.3, however their sum is rounded. */
  private static final double SLACK = 1e-12;

  /**
   * One mode's part in the runs.
   *
   * @param label the mode's label, numbered if an earlier mode has it too
   * @param share its risk over the sum of all risks
   * @param frequency the share of the runs that ended at it
   */
  public record Mode(String label, GradedMode graded, double share, double frequency) {}

  public Collapse {
    modes = List.copyOf(modes);
  }

  /** Runs the simulation, for a threshold above 0 and at most 1. */
  public static Collapse of(
      List<GradedMode> modes, double threshold, int runs, Sampling sampling, Progress progress) {
    if (!(threshold > 0 && threshold <= 1)) {
      throw new InputException(
          Setting.THRESHOLD,
          "the threshold is " + Text.number(threshold) + ", but must be above 0 and at most 1.",
          Fix.say("Give a share of all risk, such as 0.6."));
    }
    Sampling.requireCount(Setting.RUNS, runs, MAX_RUNS);
    Sampling.requireRoom(Setting.RUNS, runs, modes.size(), MAX_RUNS_TIMES_MODES);
    double[] shares = shares(modes);
    AtomicIntegerArray ends = new AtomicIntegerArray(shares.length);
    AtomicLong done = new AtomicLong();
    int size = Math.max(16, STEPS_A_PIECE / shares.length);
    sampling.each(
        (runs + size - 1) / size,
        piece -> {
          SplittableRandom random = sampling.random(piece);
          int[] order = IntStream.range(0, shares.length).toArray();
          int count = Math.min(size, runs - piece * size);
          for (int run = 0; run < count; run++) {
            ends.incrementAndGet(end(shares, threshold * (1 - SLACK), order, random));
          }
          progress.report("Simulating", done.addAndGet(count), runs);
        });
    List<String> labels =
        DecisionMatrix.distinct(modes.stream().map(graded -> graded.mode().label()).toList());
    return new Collapse(
        threshold,
        runs,
        sampling.seed(),
        IntStream.range(0, shares.length)
            .mapToObj(
                i -> new Mode(labels.get(i), modes.get(i), shares[i], (double) ends.get(i) / runs))
            .toList());
  }

  /** Shuffles as Fisher and Yates do, but only as far as the mode that ends the run. */
  private static int end(double[] shares, double threshold, int[] order, SplittableRandom random) {
    double sum = 0;
    int last = 0;
    for (int i = 0; i < order.length && sum < threshold; i++) {
      int j = random.nextInt(i, order.length);
      int mode = order[j];
      order[j] = order[i];
      order[i] = mode;
      if (shares[mode] > 0) {
        sum += shares[mode];
        last = mode;
      }
    }
    return last;
  }

  private static double[] shares(List<GradedMode> modes) {
    String fix = "Use a rule base whose risks are above 0.";
    for (GradedMode graded : modes) {
      if (!(graded.risk() >= 0)) {
        throw new InputException(
            "",
            "the risk of "
                + Text.quote(graded.mode().label())
                + " is "
                + Text.rounded(graded.risk(), 3)
                + ", which cannot be a share of all risk.",
            fix);
      }
    }
    double total = modes.stream().mapToDouble(GradedMode::risk).sum();
    if (total == 0) {
      throw new InputException("", "every risk is 0, so no run reaches the threshold.", fix);
    }
    return modes.stream().mapToDouble(graded -> graded.risk() / total).toArray();
  }

  /** Returns each mode's frequency by its label, in the input's order. */
  public Map<String, Double> frequencies() {
    Map<String, Double> frequencies = new LinkedHashMap<>();
    modes.forEach(mode -> frequencies.put(mode.label(), mode.frequency()));
    return frequencies;
  }
}
