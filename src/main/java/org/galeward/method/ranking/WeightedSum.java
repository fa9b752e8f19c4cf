package org.galeward.method.ranking;

import java.util.Arrays;

/** Weighted FMEA: Σ w·x / (column sum). */
final class WeightedSum implements RankingMethod {
  @Override
  public String name() {
    return "weighted";
  }

  @Override
  public String variant() {
    return "the weighted sum of each score's share of its column";
  }

  @Override
  public double[] scores(DecisionMatrix matrix, double[] weights, IntermediateResults working) {
    CriterionColumn[] columns = matrix.magnitudes(name());
    double[] sums = Arrays.stream(columns).mapToDouble(CriterionColumn::sum).toArray();
    IntermediateResults.Cells shares =
        (row, c) -> CriterionColumn.share(columns[c].get(row), sums[c]);
    working.reference("column sum", c -> sums[c]);
    working.table("shares of the column sum", shares);
    return of(matrix.size(), weights, shares);
  }

  /** Returns the weighted sum of each row's cells. */
  static double[] of(int rows, double[] weights, IntermediateResults.Cells cells) {
    double[] sums = new double[rows];
    for (int c = 0; c < weights.length; c++) {
      for (int row = 0; row < rows; row++) {
        sums[row] += weights[c] * cells.get(row, c);
      }
    }
    return sums;
  }
}
