package org.galeward.method.ranking;

/** The generalised mixture operator: Σ f·x / Σ f, with x = score / column maximum. */
final class Gmo implements RankingMethod {
  @Override
  public String name() {
    return "gmo";
  }

  @Override
  public String variant() {
    return "generalised mixture, x = score / column maximum, f = 1 + 0.8x + 0.8x^2";
  }

  @Override
  public boolean usesWeights() {
    return false;
  }

  @Override
  public double[] scores(DecisionMatrix matrix, double[] weights, IntermediateResults working) {
    CriterionColumn[] columns = matrix.magnitudes(name());
    IntermediateResults.Cells scaled =
        (row, c) -> CriterionColumn.share(columns[c].get(row), columns[c].max);
    working.reference("column maximum", c -> columns[c].max);
    working.table("scaled scores x", scaled);
    working.table("importance f", (row, c) -> importance(scaled.get(row, c)));
    double[] mixtures = new double[matrix.size()];
    for (int row = 0; row < mixtures.length; row++) {
      double total = 0;
      for (int c = 0; c < columns.length; c++) {
        double x = scaled.get(row, c);
        mixtures[row] += importance(x) * x;
        total += importance(x);
      }
      mixtures[row] /= total;
    }
    return mixtures;
  }

  private static double importance(double x) {
    return 1 + 0.8 * x + 0.8 * x * x;
  }
}
