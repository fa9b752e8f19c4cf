package org.galeward.method.ranking;

import java.util.Arrays;

/**
 * VIKOR. S sums a row's weighted gaps to the riskiest scores, R is the largest of them, and Q is
 * the mean of the two after each is scaled to run from 0 to 1.
 */
final class Vikor implements RankingMethod {
  private static final double V = 0.5;
  private static final double NOISE = 1e-12;

  @Override
  public String name() {
    return "vikor";
  }

  @Override
  public String variant() {
    return "min-max scaling, v = 0.5, the ideal is the riskiest; the lowest Q is riskiest";
  }

  @Override
  public ScoreSense sense() {
    return ScoreSense.FALLING;
  }

  @Override
  public double[] scores(DecisionMatrix matrix, double[] weights, IntermediateResults working) {
    CriterionColumn[] columns = matrix.columns();
    IntermediateResults.Cells gaps =
        (row, c) -> weights[c] * columns[c].distance(row, columns[c].riskiest());
    double[] s = new double[matrix.size()];
    double[] r = new double[s.length];
    for (int c = 0; c < columns.length; c++) {
      for (int row = 0; row < s.length; row++) {
        double gap = gaps.get(row, c);
        s[row] += gap;
        r[row] = Math.max(r[row], gap);
      }
    }
    CriterionColumn sums = CriterionColumn.of(s, true);
    CriterionColumn regrets = CriterionColumn.of(r, true);
    double[] q = new double[s.length];
    Arrays.setAll(q, row -> V * scaled(sums, row) + (1 - V) * scaled(regrets, row));
    working.reference("riskiest", c -> columns[c].riskiest());
    working.reference("safest", c -> columns[c].safest());
    working.table("weighted gaps to the riskiest", gaps);
    working.figure("s", row -> s[row]);
    working.figure("r", row -> r[row]);
    working.figure("q", row -> q[row]);
    working.offer(() -> Compromise.of(s, r, q));
    return q;
  }

  /** A range that is only rounding must not be stretched to run from 0 to 1. */
  private static double scaled(CriterionColumn column, int row) {
    return column.max - column.min <= NOISE * column.max ? 0 : column.distance(row, column.min);
  }
}
