package org.galeward.method.weights;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Shannon entropy weights: a criterion counts for as much as its values differ between rows. */
public final class Entropy {
  private Entropy() {}

  /**
   * Returns w ∝ 1 − e, with e = −Σ p ln p / ln m and p a value's share of its column. A constant
   * column gets 0; if all are constant, they count equally.
   *
   * @param columns each criterion's values, none negative
   */
  public static double[] weights(double[][] columns) {
    double[] divergences = Arrays.stream(columns).mapToDouble(Entropy::divergence).toArray();
    if (Arrays.stream(divergences).sum() == 0) {
      Arrays.fill(divergences, 1);
    }
    return FuzzyAhp.scaled(divergences);
  }

  /**
   * Returns (1 − e) m ln m as Σ (1 + d) ln(1 + d) − d, where d is a value's relative distance from
   * the mean. Taking e from 1 would leave only rounding for a column that is nearly constant.
   */
  private static double divergence(double[] column) {
    DoubleSummaryStatistics values = Arrays.stream(column).summaryStatistics();
    if (values.getMin() == values.getMax()) {
      return 0;
    }
    double mean = values.getSum() / values.getMax() / column.length;
    return Arrays.stream(column)
        .map(value -> value / values.getMax() / mean - 1)
        .map(d -> d == -1 ? 1 : Math.max(0, (1 + d) * Math.log1p(d) - d))
        .sum();
  }
}
