package org.galeward.method.inference;

import java.util.Arrays;

/**
 * The mass and moment of a sampled set that is cut off at any height.
 *
 * <p>Samples below the cut count as they are, and those above it count as the height. So between
 * two neighbouring sample values both sums are lines in the height, and a row holds those lines.
 * The leading bits of the height lead to within a step or two of its row.
 */
final class CutTable {
  /** Leaves the exponent and seven bits of the fraction. */
  private static final int SHIFT = 45;

  private static final int MAX_BUCKETS = 100 << (52 - SHIFT);
  private static final int COLUMNS = 4;

  /** The bits of the distinct positive samples in rising order, which is that of their values. */
  private final long[] steps;

  private final long firstBucket;
  private final short[] before;
  private final double[] rows;

  /** For each row, the first point above the cut, and that plus the number of such points. */
  private final short[] tops;

  CutTable(double[] samples, Grid grid) {
    double[] values =
        Arrays.stream(samples).filter(sample -> sample > 0).sorted().distinct().toArray();
    steps = new long[values.length + 3];
    Arrays.setAll(
        steps, i -> i < values.length ? Double.doubleToRawLongBits(values[i]) : Long.MAX_VALUE);
    long lastBucket = values.length == 0 ? 0 : steps[values.length - 1] >> SHIFT;
    int buckets =
        values.length == 0 ? 1 : (int) Math.min(MAX_BUCKETS, lastBucket - (steps[0] >> SHIFT) + 1);
    firstBucket = lastBucket - (buckets - 1);
    before = new short[buckets + 1];
    for (int i = 0; i < values.length; i++) {
      before[bucket(steps[i]) + 1]++;
    }
    for (int bucket = 0; bucket < buckets; bucket++) {
      before[bucket + 1] += before[bucket];
    }
    rows = new double[COLUMNS * (values.length + 1)];
    short[] firsts = new short[values.length + 1];
    Arrays.fill(firsts, (short) samples.length);
    for (int i = samples.length - 1; i >= 0; i--) {
      if (samples[i] > 0) {
        int step = Arrays.binarySearch(values, samples[i]);
        rows[COLUMNS * (step + 1)] += samples[i];
        rows[COLUMNS * (step + 1) + 1] += samples[i] * grid.offset(i);
        rows[COLUMNS * step + 2]++;
        rows[COLUMNS * step + 3] += grid.offset(i);
        firsts[step] = (short) i;
      }
    }
    for (int up = 1, down = values.length - 1; down >= 0; up++, down--) {
      rows[COLUMNS * up] += rows[COLUMNS * (up - 1)];
      rows[COLUMNS * up + 1] += rows[COLUMNS * (up - 1) + 1];
      rows[COLUMNS * down + 2] += rows[COLUMNS * (down + 1) + 2];
      rows[COLUMNS * down + 3] += rows[COLUMNS * (down + 1) + 3];
      firsts[down] = (short) Math.min(firsts[down], firsts[down + 1]);
    }
    tops = new short[2 * firsts.length];
    for (int row = 0; row < firsts.length; row++) {
      tops[2 * row] = firsts[row];
      tops[2 * row + 1] = (short) (firsts[row] + rows[COLUMNS * row + 2]);
    }
  }

  private int bucket(long bits) {
    return Math.min(Math.max((int) ((bits >> SHIFT) - firstBucket), 0), before.length - 2);
  }

  /** Returns the row for a height of 0 or more. */
  int row(double height) {
    long bits = DegreeBits.of(height);
    int bucket = bucket(bits);
    int row = before[bucket];
    if (steps[row + 2] < bits) {
      // Not Arrays.binarySearch: a call, however rare, makes the callers' loops reload every field.
      for (int end = before[bucket + 1]; row < end; ) {
        int middle = (row + end) >>> 1;
        if (steps[middle] < bits) {
          row = middle + 1;
        } else {
          end = middle;
        }
      }
      return row;
    }
    return row - (int) (((steps[row] - bits) >> 63) + ((steps[row + 1] - bits) >> 63));
  }

  double mass(int row, double height) {
    return rows[COLUMNS * row] + height * rows[COLUMNS * row + 2];
  }

  /** Returns the moment about the grid's first point. */
  double moment(int row, double height) {
    return rows[COLUMNS * row + 1] + height * rows[COLUMNS * row + 3];
  }

  /** Returns where the level top starts, in a set with one peak. */
  int topStart(int row) {
    return tops[2 * row];
  }

  int topEnd(int row) {
    return tops[2 * row + 1];
  }
}
