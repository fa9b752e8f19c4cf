package org.galeward.method.ranking;

import java.util.Arrays;

/** One criterion's values, with their extremes. */
final class CriterionColumn {
  final double min;
  final double max;

  private final double[] values;
  private final boolean riskierWhenHigh;

  private CriterionColumn(double[] values, boolean riskierWhenHigh, double min, double max) {
    this.values = values;
    this.riskierWhenHigh = riskierWhenHigh;
    this.min = min;
    this.max = max;
  }

  static CriterionColumn of(double[] values, boolean riskierWhenHigh) {
    double min = values[0];
    double max = values[0];
    for (double value : values) {
      min = value < min ? value : min;
      max = value > max ? value : max;
    }
    return new CriterionColumn(values, riskierWhenHigh, min, max);
  }

  double get(int row) {
    return values[row];
  }

  double riskiest() {
    return riskierWhenHigh ? max : min;
  }

  double safest() {
    return riskierWhenHigh ? min : max;
  }

  /** Returns a row's distance from a reference as a share of the range; 0 if there is no range. */
  double distance(int row, double reference) {
    return max == min ? 0 : Math.abs(values[row] - reference) / (max - min);
  }

  /** Returns the column with high as risky. Mirroring, unlike 1 / x, can take a zero. */
  CriterionColumn rising() {
    return riskierWhenHigh
        ? this
        : of(Arrays.stream(values).map(value -> max - value + min).toArray(), true);
  }

  double sum() {
    return Arrays.stream(values).sum();
  }

  /** Returns the Euclidean length, scaled on the way so that no square underflows. */
  double length() {
    double largest = Math.max(Math.abs(min), Math.abs(max));
    double squares = 0;
    for (double value : values) {
      double scaled = share(value, largest);
      squares += scaled * scaled;
    }
    return largest * Math.sqrt(squares);
  }

  /** Returns part / whole, with any part of nothing as 0. */
  static double share(double part, double whole) {
    return whole == 0 ? 0 : part / whole;
  }
}
