package org.galeward.method.inference;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sum of activated terms, which may be bounded at 1. A scaled term counts as so many copies,
 * cut above its top.
 *
 * <p>The whole sum is read from each cut's table. For a bound, the terms' peaks divide the grid
 * into pieces, in each of which the sum is a rising part plus a falling part. Their values at two
 * points enclose it between them, so halving soon finds the runs that exceed 1, and their excess is
 * taken off.
 */
final class TermSum implements Centroid {
  private final Grid grid;
  private final boolean isCut;
  private final double[][] samples;
  private final CutTable[] tables;
  private final RunningSums[] sums;
  private final RunningSums ones;
  private final int[] peaks;

  /** The first point, the peaks and the last point; empty if there is no bound. */
  private final int[] turns;

  private TermSum(double[][] samples, Grid grid, boolean isCut, int[] peaks, int[] turns) {
    this.samples = samples;
    this.grid = grid;
    this.isCut = isCut;
    this.peaks = peaks;
    this.turns = turns;
    tables = Arrays.stream(samples).map(term -> new CutTable(term, grid)).toArray(CutTable[]::new);
    sums =
        Arrays.stream(samples).map(term -> new RunningSums(term, grid)).toArray(RunningSums[]::new);
    ones = new RunningSums(DoubleStream.generate(() -> 1).limit(grid.size()).toArray(), grid);
  }

  static TermSum unbounded(double[][] samples, Grid grid, boolean isCut) {
    return new TermSum(samples, grid, isCut, new int[0], new int[0]);
  }

  /** Returns null if a term has several peaks. */
  static @Nullable TermSum bounded(double[][] samples, Grid grid, boolean isCut) {
    int[] peaks = Arrays.stream(samples).mapToInt(TermSum::peak).toArray();
    int[] turns =
        IntStream.concat(IntStream.of(0, grid.size() - 1), Arrays.stream(peaks))
            .sorted()
            .distinct()
            .toArray();
    return turns[0] < 0 ? null : new TermSum(samples, grid, isCut, peaks, turns);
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

  @Override
  public double of(Firings firings) {
    double mass = 0;
    double moment = 0;
    double height = 0;
    for (int term = 0, cut = 0; term < tables.length; term++) {
      if (!isCut) {
        firings.heights[term] = 1;
        firings.copies[term] = firings.levels[term];
        firings.ends[term] = term + 1;
      }
      CutTable table = tables[term];
      for (; cut < firings.ends[term]; cut++) {
        int row = table.row(firings.heights[cut]);
        firings.indexes[cut] = row;
        mass += firings.copies[cut] * table.mass(row, firings.heights[cut]);
        moment += firings.copies[cut] * table.moment(row, firings.heights[cut]);
      }
      height += firings.levels[term];
    }
    return turns.length == 0 || height <= 1
        ? grid.balance(mass, moment)
        : new Trimming(firings, mass, moment).centroid();
  }

  /** Takes off what exceeds 1, from left to right. */
  private final class Trimming {
    private final Firings firings;
    private double mass;
    private double moment;

    /** Where the run that exceeds 1 started; negative outside one. */
    private int runStart = -1;

    // The two parts of the sum, at the point that was last measured.
    private double rising;
    private double falling;

    Trimming(Firings firings, double mass, double moment) {
      this.firings = firings;
      this.mass = mass;
      this.moment = moment;
    }

    double centroid() {
      for (int i = 1; i < turns.length; i++) {
        measure(turns[i - 1], turns[i]);
        double risingFrom = rising;
        double fallingFrom = falling;
        measure(turns[i], turns[i]);
        halve(turns[i - 1], risingFrom, fallingFrom, turns[i], rising, falling);
      }
      int last = grid.size() - 1;
      measure(last, last);
      mark(last, rising + falling > 1);
      mark(last + 1, false);
      return grid.balance(mass, moment);
    }

    /** Marks the points from the first of two, up to the second. */
    private void halve(
        int from,
        double risingFrom,
        double fallingFrom,
        int to,
        double risingTo,
        double fallingTo) {
      if (to - from == 1 || risingTo + fallingFrom <= 1 || risingFrom + fallingTo > 1) {
        mark(from, risingFrom + fallingFrom > 1);
        return;
      }
      int middle = (from + to) >>> 1;
      measure(middle, to);
      double risingMiddle = rising;
      double fallingMiddle = falling;
      halve(from, risingFrom, fallingFrom, middle, risingMiddle, fallingMiddle);
      halve(middle, risingMiddle, fallingMiddle, to, risingTo, fallingTo);
    }

    /** A term is rising if it peaks at the end of the stretch, or later. */
    private void measure(int point, int end) {
      double[] heights = firings.heights;
      double[] copies = firings.copies;
      rising = 0;
      falling = 0;
      for (int term = 0, cut = 0; term < samples.length; term++) {
        double sample = samples[term][point];
        double twice = 0;
        for (int stop = firings.ends[term]; cut < stop; cut++) {
          // Twice the minimum, without the care for NaN that makes Math.min slow.
          twice += copies[cut] * (heights[cut] + sample - Math.abs(heights[cut] - sample));
        }
        if (peaks[term] >= end) {
          rising += twice / 2;
        } else {
          falling += twice / 2;
        }
      }
    }

    private void mark(int point, boolean exceeds) {
      if (exceeds && runStart < 0) {
        runStart = point;
      } else if (!exceeds && runStart >= 0) {
        trim(runStart, point);
        runStart = -1;
      }
    }

    private void trim(int from, int to) {
      double massOff = -ones.mass(from, to);
      double momentOff = -ones.moment(from, to);
      for (int term = 0, cut = 0; term < samples.length; term++) {
        RunningSums flanks = sums[term];
        for (; cut < firings.ends[term]; cut++) {
          int start = Math.min(Math.max(tables[term].topStart(firings.indexes[cut]), from), to);
          int end = Math.min(Math.max(tables[term].topEnd(firings.indexes[cut]), from), to);
          double height = firings.heights[cut];
          massOff +=
              firings.copies[cut]
                  * (flanks.mass(from, start) + height * (end - start) + flanks.mass(end, to));
          momentOff +=
              firings.copies[cut]
                  * (flanks.moment(from, start)
                      + height * ones.moment(start, end)
                      + flanks.moment(end, to));
        }
      }
      mass -= massOff;
      moment -= momentOff;
    }
  }
}
