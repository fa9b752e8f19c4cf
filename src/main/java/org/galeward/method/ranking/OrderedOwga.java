package org.galeward.method.ranking;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The textbook OWGA operator: Π b^w, where b is the row's scores sorted downward. */
final class OrderedOwga implements RankingMethod {
  @Override
  public String name() {
    return "owga-ordered";
  }

  @Override
  public String variant() {
    return "ordered weighted geometric mean, the first weight to each mode's highest score";
  }

  @Override
  public double[] scores(DecisionMatrix matrix, double[] weights, IntermediateResults working) {
    CriterionColumn[] columns = matrix.magnitudes(name());
    working.table("the weight that each score gets", (row, c) -> weights[place(columns, row, c)]);
    // Columns of zeros would come last in every row, and are left out of the product.
    CriterionColumn[] used =
        Arrays.stream(columns).filter(column -> column.max > 0).toArray(CriterionColumn[]::new);
    double[] products = new double[matrix.size()];
    double[] sorted = new double[used.length];
    for (int row = 0; row < products.length; row++) {
      for (int c = 0; c < used.length; c++) {
        sorted[c] = used[c].get(row);
      }
      Arrays.sort(sorted);
      products[row] = 1;
      for (int place = 0; place < used.length; place++) {
        products[row] *= Math.pow(sorted[used.length - 1 - place], weights[place]);
      }
    }
    return products;
  }

  private static int place(CriterionColumn[] columns, int row, int c) {
    double own = columns[c].get(row);
    return (int)
        IntStream.range(0, columns.length)
            .filter(k -> k < c ? columns[k].get(row) >= own : columns[k].get(row) > own)
            .count();
  }
}
