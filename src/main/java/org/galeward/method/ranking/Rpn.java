package org.galeward.method.ranking;

import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/** The risk priority number: Π x. */
final class Rpn implements RankingMethod {
  @Override
  public String name() {
    return "rpn";
  }

  @Override
  public String variant() {
    return "the product of the scores";
  }

  @Override
  public boolean usesWeights() {
    return false;
  }

  @Override
  public double[] scores(DecisionMatrix matrix, double[] weights, IntermediateResults working) {
    CriterionColumn[] columns = matrix.magnitudes(name());
    // A column of zeros separates nothing, so it must not wipe out the others.
    IntermediateResults.Cells factors = (row, c) -> columns[c].max == 0 ? 1 : columns[c].get(row);
    working.table("factors", factors);
    double[] products = new double[matrix.size()];
    for (int row = 0; row < products.length; row++) {
      double product = 1;
      boolean zero = false;
      boolean lost = false;
      for (int c = 0; c < columns.length; c++) {
        double factor = factors.get(row, c);
        product *= factor;
        zero |= factor == 0;
        lost |= product < Double.MIN_NORMAL || product > 1e300;
      }
      if (lost && !zero) {
        throw new InputException(
            "",
            "the product of the scores of "
                + Text.quote(matrix.ids().get(row))
                + " is too large or too small to compute.",
            "Use owga with equal weights, which gives the same order.");
      }
      products[row] = zero ? 0 : product;
    }
    return products;
  }
}
