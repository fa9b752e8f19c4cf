package org.galeward.method.inference;

import java.util.stream.IntStream;

/** An output term's tables for a sum of its cuts. */
final class SummedTerm {
  final CutTable table;
  final RunningSums sums;

  /** The last point of its only peak, or -1 if it has several. */
  final int peak;

  /** For each point, what {@link CutGroup} compares its cuts with, and the bits of its sample. */
  final long[] points;

  SummedTerm(double[] samples, Grid grid) {
    table = new CutTable(samples, grid);
    sums = new RunningSums(samples, grid);
    peak = peak(samples);
    points = new long[2 * samples.length];
    for (int i = 0; i < samples.length; i++) {
      points[2 * i] = CutGroup.probe(samples[i] > 0 ? table.row(samples[i]) : -1);
      points[2 * i + 1] = Double.doubleToRawLongBits(samples[i]);
    }
  }

  private static int peak(double[] samples) {
    int peak = 0;
    while (peak + 1 < samples.length && samples[peak + 1] >= samples[peak]) {
      peak++;
    }
    return IntStream.range(peak + 1, samples.length).allMatch(i -> samples[i] <= samples[i - 1])
        ? peak
        : -1;
  }
}
