package org.galeward.method.ranking;

import java.util.Arrays;

/** The weighted geometric mean Π x^w, which Mentes and Abbasli call OWGA. */
final class Owga implements RankingMethod {
  @Override
  public String name() {
    return "owga";
  }

  @Override
  public String variant() {
    return "weighted geometric mean, weights by criterion, as Mentes and Abbasli apply it";
  }

  @Override
  public double[] scores(DecisionMatrix matrix, double[] weights, IntermediateResults working) {
    CriterionColumn[] columns = matrix.magnitudes(name());
    IntermediateResults.Cells powers =
        (row, c) -> columns[c].max == 0 ? 1 : Math.pow(columns[c].get(row), weights[c]);
    working.table("scores raised to their weights", powers);
    double[] products = new double[matrix.size()];
    Arrays.fill(products, 1);
    for (int c = 0; c < columns.length; c++) {
      for (int row = 0; row < products.length; row++) {
        products[row] *= powers.get(row, c);
      }
    }
    return products;
  }
}
