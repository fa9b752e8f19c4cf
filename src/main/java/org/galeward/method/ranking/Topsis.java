package org.galeward.method.ranking;

import java.util.Arrays;

/** TOPSIS: d(safest) / (d(safest) + d(riskiest)), or 0.5 where the two ideals are the same. */
final class Topsis implements RankingMethod {
  @Override
  public String name() {
    return "topsis";
  }

  @Override
  public String variant() {
    return "vector normalisation, Euclidean distances, closeness to the riskiest ideal";
  }

  @Override
  public ScoreSense sense() {
    return ScoreSense.RISING;
  }

  @Override
  public double[] scores(DecisionMatrix matrix, double[] weights, IntermediateResults working) {
    CriterionColumn[] columns = matrix.columns();
    double[] lengths = Arrays.stream(columns).mapToDouble(CriterionColumn::length).toArray();
    double[] toRiskiest = new double[matrix.size()];
    double[] toSafest = new double[matrix.size()];
    for (int c = 0; c < columns.length; c++) {
      CriterionColumn column = columns[c];
      for (int row = 0; row < toSafest.length; row++) {
        double up =
            weights[c] * CriterionColumn.share(column.get(row) - column.riskiest(), lengths[c]);
        double down =
            weights[c] * CriterionColumn.share(column.get(row) - column.safest(), lengths[c]);
        toRiskiest[row] += up * up;
        toSafest[row] += down * down;
      }
    }
    double[] closeness = new double[matrix.size()];
    for (int row = 0; row < closeness.length; row++) {
      toRiskiest[row] = Math.sqrt(toRiskiest[row]);
      toSafest[row] = Math.sqrt(toSafest[row]);
      double both = toRiskiest[row] + toSafest[row];
      closeness[row] = both == 0 ? 0.5 : toSafest[row] / both;
    }
    IntermediateResults.Cells normalised =
        (row, c) -> CriterionColumn.share(columns[c].get(row), lengths[c]);
    working.reference("column length", c -> lengths[c]);
    working.reference(
        "riskiest ideal",
        c -> weights[c] * CriterionColumn.share(columns[c].riskiest(), lengths[c]));
    working.reference(
        "safest ideal", c -> weights[c] * CriterionColumn.share(columns[c].safest(), lengths[c]));
    working.table("normalised scores", normalised);
    working.table("weighted normalised scores", (row, c) -> weights[c] * normalised.get(row, c));
    working.figure("toRiskiest", row -> toRiskiest[row]);
    working.figure("toSafest", row -> toSafest[row]);
    return closeness;
  }
}
