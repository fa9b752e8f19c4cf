package org.galeward.scada.signals;

import java.io.IOException;
import java.util.Arrays;

/** The count, sums and sums of products of rows: all that least squares needs of them. */
final class Moments {
  private static final int BATCH = 4;

  private final double[] sums;
  private final double[][] products;
  private long count;

  // Rows join the sums four at a time, in their order: the same bits for a quarter of the loops.
  private final double[][] waiting;
  private int waitingRows;

  Moments(int width) {
    sums = new double[width];
    products = new double[width][];
    Arrays.setAll(products, i -> new double[i + 1]);
    waiting = new double[BATCH][width];
  }

  void add(TermRow row) {
    count++;
    row.copyTo(waiting[waitingRows++]);
    if (waitingRows == BATCH) {
      settle();
    }
  }

  /** Adds the rows of a wider table, in which each of these values has the given column. */
  void addAll(Moments wider, int[] columns) {
    settle();
    wider.settle();
    count += wider.count;
    for (int i = 0; i < sums.length; i++) {
      sums[i] += wider.sums[columns[i]];
      for (int j = 0; j <= i; j++) {
        products[i][j] += wider.product(columns[i], columns[j]);
      }
    }
  }

  private double product(int i, int j) {
    return products[Math.max(i, j)][Math.min(i, j)];
  }

  private void settle() {
    if (waitingRows == 0) {
      return;
    }
    for (; waitingRows < BATCH; waitingRows++) {
      Arrays.fill(waiting[waitingRows], 0);
    }
    waitingRows = 0;
    double[] a = waiting[0];
    double[] b = waiting[1];
    double[] c = waiting[2];
    double[] d = waiting[3];
    for (int i = 0; i < sums.length; i++) {
      double[] line = products[i];
      double ai = a[i];
      double bi = b[i];
      double ci = c[i];
      double di = d[i];
      sums[i] = sums[i] + ai + bi + ci + di;
      for (int j = 0; j < line.length; j++) {
        line[j] = line[j] + ai * a[j] + bi * b[j] + ci * c[j] + di * d[j];
      }
    }
  }

  long count() {
    return count;
  }

  double mean(int i) {
    settle();
    return sums[i] / count;
  }

  double covariance(int i, int j) {
    settle();
    return product(i, j) / count - mean(i) * mean(j);
  }

  void transfer(StateFields state) throws IOException {
    settle();
    count = state.of(count);
    state.fill(sums);
    for (double[] line : products) {
      state.fill(line);
    }
  }
}
