package org.galeward.method.inference;

/** The mass and moment of a sampled set between any two points of the grid. */
final class RunningSums {
  private final double[] sums;

  RunningSums(double[] samples, Grid grid) {
    sums = new double[2 * samples.length + 2];
    for (int i = 0; i < samples.length; i++) {
      sums[2 * i + 2] = sums[2 * i] + samples[i];
      sums[2 * i + 3] = sums[2 * i + 1] + samples[i] * grid.offset(i);
    }
  }

  double mass(int from, int to) {
    return sums[2 * to] - sums[2 * from];
  }

  /** Returns the moment about the grid's first point. */
  double moment(int from, int to) {
    return sums[2 * to + 1] - sums[2 * from + 1];
  }
}
