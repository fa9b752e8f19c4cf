package org.galeward.scada.signals;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a regression keeps of its rows. */
final class TrainingSums {
  final Moments samples;
  final TermRanges ranges;

  // Since the last daily mean was taken: each value times the seconds that it stands for.
  private final double[] weighted;
  private long seconds;

  /** Rows have so many values, of which the first so many are terms. */
  TrainingSums(int width, int terms) {
    samples = new Moments(width);
    ranges = new TermRanges(terms);
    weighted = new double[width];
  }

  void add(long covered, TermRow row) {
    samples.add(row);
    ranges.include(row);
    seconds += covered;
    for (int i = 0; i < weighted.length; i++) {
      weighted[i] += covered * row.get(i);
    }
  }

  /** Adds the rows of a wider table, in which each of these values has the given column. */
  void addAll(TrainingSums wider, int[] columns) {
    samples.addAll(wider.samples, columns);
    ranges.includeAll(wider.ranges, columns);
    seconds += wider.seconds;
    for (int i = 0; i < weighted.length; i++) {
      weighted[i] += wider.weighted[columns[i]];
    }
  }

  /** Returns the mean of the rows since the last one, or null if they cover too few seconds. */
  @Nullable TermRow takeMean(double neededSeconds) {
    if (seconds < neededSeconds) {
      return null;
    }
    double[] mean = new double[weighted.length];
    for (int i = 0; i < mean.length; i++) {
      mean[i] = weighted[i] / seconds;
    }
    Arrays.fill(weighted, 0);
    seconds = 0;
    return TermRow.of(mean);
  }

  /** In a regression's state, the moments of its days lie between the two parts. */
  void transfer(StateFields state, StateFields.Holder between) throws IOException {
    ranges.transfer(state);
    samples.transfer(state);
    between.transfer(state);
    state.fill(weighted);
    seconds = state.of(seconds);
  }
}
