package org.galeward.method.inference;

import org.jspecify.annotations.Nullable;

/**
 * A few cuts of one term with one peak, arranged so that their sum at a point takes no loop.
 *
 * <p>The cuts above the point's sample each give the sample, and the others their height. So the
 * sum follows from how many are above. A cut's row in the term's table says that as well as its
 * height does, and five rows fit in a long, where one addition compares them all.
 */
final class CutGroup {
  static final int MAX_CUTS = 15;

  private static final int LANE_BITS = 12;
  private static final long LANES = 0x001001001001001L;
  private static final long CARRIES = LANES << (LANE_BITS - 1);

  /** The rows of the cuts, from the highest. */
  private final int[] rows = new int[MAX_CUTS];

  /** For the highest so many cuts: their copies, and the sum of those copies' heights. */
  private final double[] highest = new double[2 * MAX_CUTS + 2];

  private SummedTerm term;
  private long[] points;
  private int peak;
  private int from;
  private int to;
  private boolean isOrdered;
  private long first;
  private long second;
  private long third;

  /** The sum of all copies' heights. */
  double level;

  double mass;
  double moment;

  /** The next group in use. */
  @Nullable CutGroup next;

  CutGroup(SummedTerm term) {
    this.term = term;
    points = term.points;
  }

  /** Returns what carries out of a lane that holds a higher row than this, which is -1 or more. */
  static long probe(int row) {
    return CARRIES - (row + 2) * LANES;
  }

  /** Takes the firings' cuts from one up to another, and finds their mass and moment. */
  void take(SummedTerm of, Firings firings, int firstCut, int endCut) {
    if (points != of.points) {
      term = of;
      points = of.points;
    }
    peak = of.peak;
    from = firstCut;
    to = endCut;
    CutTable table = of.table;
    long a = 0;
    long b = 0;
    long c = 0;
    double allCopies = 0;
    double allHeights = 0;
    double allMass = 0;
    double allMoment = 0;
    int previous = Integer.MAX_VALUE;
    int disorder = 0;
    for (int i = 0; i < endCut - firstCut; i++) {
      double height = firings.heights[endCut - 1 - i];
      double copies = firings.copies[endCut - 1 - i];
      int row = table.row(height);
      allMass += copies * table.mass(row, height);
      allMoment += copies * table.moment(row, height);
      allCopies += copies;
      allHeights += copies * height;
      highest[2 * i + 2] = allCopies;
      highest[2 * i + 3] = allHeights;
      rows[i] = row;
      disorder |= previous - row;
      previous = row;
      long filled = (a << LANE_BITS) | (row + 1);
      a = b;
      b = c;
      c = filled;
    }
    first = a;
    second = b;
    third = c;
    level = allHeights;
    mass = allMass;
    moment = allMoment;
    isOrdered = disorder >= 0;
  }

  /** Puts the cuts in the order of their heights, as the methods below need them. */
  void order(Firings firings) {
    if (!isOrdered) {
      firings.sortCuts(from, to);
      take(term, firings, from, to);
    }
  }

  int peak() {
    return peak;
  }

  private int above(int point) {
    long probe = points[2 * point];
    return Long.bitCount((first + probe) & CARRIES)
        + Long.bitCount((second + probe) & CARRIES)
        + Long.bitCount((third + probe) & CARRIES);
  }

  double at(int point) {
    double sample = Double.longBitsToDouble(points[2 * point + 1]);
    int above = above(point);
    return level - highest[2 * above + 1] + highest[2 * above] * sample;
  }

  /** Takes what lies from one point up to another off the mass and the moment. */
  void takeOff(int left, int right, RunningSums ones, Firings firings) {
    // The highest cuts are above the whole stretch, and the lowest below it.
    int high = above(Math.min(Math.max(peak, left), right - 1));
    int low = Math.max(above(left), above(right - 1));
    RunningSums uncut = term.sums;
    double flat = level - highest[2 * low + 1];
    double massOff = highest[2 * low] * uncut.mass(left, right) + flat * (right - left);
    double momentOff =
        highest[2 * low] * uncut.moment(left, right) + flat * ones.moment(left, right);
    for (int i = high; i < low; i++) {
      int start = Math.max(term.table.topStart(rows[i]), left);
      int end = Math.min(term.table.topEnd(rows[i]), right);
      double height = firings.heights[to - 1 - i];
      double copies = firings.copies[to - 1 - i];
      massOff -= copies * (uncut.mass(start, end) - height * (end - start));
      momentOff -= copies * (uncut.moment(start, end) - height * ones.moment(start, end));
    }
    mass -= massOff;
    moment -= momentOff;
  }
}
