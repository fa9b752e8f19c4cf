package org.galeward.scada.signals;

import java.io.IOException;
import java.util.Arrays;

/** The count, sums and sums of products of rows: all that least squares needs of them. */
final class Moments {
  private final double[] sums;
  private final double[][] products;
  private long count;

  Moments(int width) {
    sums = new double[width];
    products = new double[width][];
    Arrays.setAll(products, i -> new double[i + 1]);
  }

  void add(double[] row) {
    count++;
    for (int i = 0; i < row.length; i++) {
      double value = row[i];
      double[] line = products[i];
      sums[i] += value;
      for (int j = 0; j < line.length; j++) {
        line[j] += value * row[j];
      }
    }
  }

  long count() {
    return count;
  }

  double mean(int i) {
    return sums[i] / count;
  }

  double covariance(int i, int j) {
    return products[Math.max(i, j)][Math.min(i, j)] / count - mean(i) * mean(j);
  }

  void transfer(StateFields state) throws IOException {
    count = state.of(count);
    state.fill(sums);
    for (double[] line : products) {
      state.fill(line);
    }
  }
}
