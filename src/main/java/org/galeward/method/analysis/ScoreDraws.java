package org.galeward.method.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.galeward.fmea.Opinion;
import org.galeward.fmea.PanelScores;
import org.galeward.fmea.Scores;
import org.galeward.method.ranking.DecisionMatrix;

/** Draws every mode's scores: one expert's where a panel gave them, and else within a spread. */
public final class ScoreDraws {
  private final DecisionMatrix given;
  private final List<PanelScores> modes;
  private final Spread spread;

  /** For each mode with a panel, the running sum of its experts' weights. */
  private final double[][] running;

  /**
   * Makes the draws for a matrix.
   *
   * @param modes the matrix's rows if its criteria are S, O and D; otherwise empty
   */
  public ScoreDraws(DecisionMatrix given, List<PanelScores> modes, Spread spread) {
    this.given = given;
    this.modes = List.copyOf(modes);
    this.spread = spread;
    running = new double[given.size()][];
    Arrays.setAll(running, row -> running(modes.isEmpty() ? List.of() : modes.get(row).opinions()));
  }

  // One opinion is no panel: drawing it every time would pass it off as certain.
  private static double[] running(List<Opinion> opinions) {
    double heaviest = opinions.stream().mapToDouble(Opinion::weight).max().orElse(1);
    double[] sums = new double[opinions.size() < 2 ? 0 : opinions.size()];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = (i == 0 ? 0 : sums[i - 1]) + opinions.get(i).weight() / heaviest;
    }
    return sums;
  }

  DecisionMatrix given() {
    return given;
  }

  Spread spread() {
    return spread;
  }

  /** Returns how many modes take their scores from a panel. */
  int panels() {
    return (int) Arrays.stream(running).filter(sums -> sums.length > 0).count();
  }

  DecisionMatrix draw(RandomGenerator random) {
    double[][] values = new double[given.size()][];
    for (int row = 0; row < values.length; row++) {
      values[row] = running[row].length > 0 ? ofOneExpert(row, random) : withinSpread(row, random);
    }
    return given.withValues(values);
  }

  private double[] ofOneExpert(int row, RandomGenerator random) {
    double[] sums = running[row];
    int found = Arrays.binarySearch(sums, random.nextDouble() * sums[sums.length - 1]);
    Scores scores = modes.get(row).opinions().get(found < 0 ? -found - 1 : found).scores();
    return new double[] {scores.severity(), scores.occurrence(), scores.detection()};
  }

  private double[] withinSpread(int row, RandomGenerator random) {
    double[] values = new double[given.criteria().size()];
    for (int column = 0; column < values.length; column++) {
      double score = given.get(row, column);
      // Other criteria have no known scale, but several methods cannot take a negative value.
      values[column] =
          modes.isEmpty()
              ? spread.draw(score, score < 0 ? -Double.MAX_VALUE : 0, Double.MAX_VALUE, random)
              : spread.draw(score, Scores.MIN, Scores.MAX, random);
    }
    return values;
  }
}
