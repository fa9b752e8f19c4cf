package org.galeward.method.ranking;

/** Grey relational analysis: Σ w·ξ / (Δ + ξ), where Δ is the scaled distance from the safest. */
final class GreyRelation implements RankingMethod {
  private static final double XI = 0.5;

  @Override
  public String name() {
    return "gra";
  }

  @Override
  public String variant() {
    return "grey relation to the safest scores, min-max scaling, xi = 0.5; the lowest grade is riskiest";
  }

  @Override
  public ScoreSense sense() {
    return ScoreSense.FALLING;
  }

  @Override
  public boolean prefersEqualWeights() {
    return true;
  }

  @Override
  public double[] scores(DecisionMatrix matrix, double[] weights, IntermediateResults working) {
    CriterionColumn[] columns = matrix.columns();
    IntermediateResults.Cells distances = (row, c) -> columns[c].distance(row, columns[c].safest());
    IntermediateResults.Cells coefficients = (row, c) -> XI / (distances.get(row, c) + XI);
    working.reference("reference", c -> columns[c].safest());
    working.table("scaled distances from the reference", distances);
    working.table("grey relational coefficients", coefficients);
    return WeightedSum.of(matrix.size(), weights, coefficients);
  }
}
