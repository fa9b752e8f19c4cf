package org.galeward.fmea;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A failure mode with the opinions behind its scores.
 *
 * @param opinions empty where no panel scored it
 */
public record PanelScores(FailureMode mode, List<Opinion> opinions) {
  public PanelScores {
    opinions = List.copyOf(opinions);
  }

  /** Gives the mode the weighted mean of one or more opinions, not rounded. */
  public static PanelScores combine(FailureMode mode, List<Opinion> opinions) {
    return new PanelScores(
        mode.withScores(
            new Scores(
                mean(opinions, Factor.SEVERITY),
                mean(opinions, Factor.OCCURRENCE),
                mean(opinions, Factor.DETECTION))),
        opinions);
  }

  private static double mean(List<Opinion> opinions, Factor factor) {
    // Measured from the lowest score, so that a unanimous panel gives its score exactly.
    DoubleSummaryStatistics given =
        opinions.stream().mapToDouble(o -> o.scores().get(factor)).summaryStatistics();
    double above = average(opinions, o -> o.scores().get(factor) - given.getMin());
    return Math.min(given.getMax(), given.getMin() + above);
  }

  private static double average(List<Opinion> opinions, ToDoubleFunction<Opinion> value) {
    double heaviest = opinions.stream().mapToDouble(Opinion::weight).max().orElse(1);
    return opinions.stream().mapToDouble(o -> o.weight() / heaviest * value.applyAsDouble(o)).sum()
        / opinions.stream().mapToDouble(o -> o.weight() / heaviest).sum();
  }

  /** Returns the weighted standard deviation of the opinions on one factor. */
  public double deviation(Factor factor) {
    double mean = mode.scores().get(factor);
    return opinions.isEmpty()
        ? 0
        : Math.sqrt(average(opinions, o -> Math.pow(o.scores().get(factor) - mean, 2)));
  }

  /** Returns the root mean square of the three deviations, in score points. */
  public double spread() {
    return Math.sqrt(
        Factor.ALL.stream().mapToDouble(f -> Math.pow(deviation(f), 2)).average().orElse(0));
  }

  public Factor mostDisputed() {
    return Collections.max(Factor.ALL, Comparator.comparingDouble(this::deviation));
  }
}
