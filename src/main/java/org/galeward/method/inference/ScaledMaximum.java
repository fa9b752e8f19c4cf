package org.galeward.method.inference;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The maximum of terms, each multiplied by its level.
 *
 * <p>Which of two terms is higher depends on the ratio of their samples. The grid is cut into
 * pieces in which no such ratio turns. A term that is highest at two points of a piece is then
 * highest between them, so the changes are found by halving, and the rest is read from running
 * sums.
 */
final class ScaledMaximum implements Centroid {
  private final Grid grid;
  private final int terms;

  /** By point and then term. */
  private final double[] samples;

  private final RunningSums[] sums;

  /** The point after each piece. */
  private final int[] ends;

  ScaledMaximum(double[][] byTerm, Grid grid) {
    this.grid = grid;
    terms = byTerm.length;
    samples = new double[terms * grid.size()];
    Arrays.setAll(samples, i -> byTerm[i % terms][i / terms]);
    sums =
        Arrays.stream(byTerm).map(term -> new RunningSums(term, grid)).toArray(RunningSums[]::new);
    BitSet cuts = new BitSet();
    cuts.set(grid.size());
    for (int a = 0; a < terms; a++) {
      for (int b = 0; b < a; b++) {
        cutAtTurns(byTerm[a], byTerm[b], cuts);
      }
    }
    ends = cuts.stream().toArray();
  }

  private static void cutAtTurns(double[] a, double[] b, BitSet cuts) {
    double direction = 0;
    for (int i = 1; i < a.length; i++) {
      boolean sameTerms = (a[i] > 0) == (a[i - 1] > 0) && (b[i] > 0) == (b[i - 1] > 0);
      double step =
          a[i] > 0 && b[i] > 0
              ? Math.signum(logRatio(a[i], b[i]) - logRatio(a[i - 1], b[i - 1]))
              : 0;
      if (!sameTerms || step * direction < 0) {
        cuts.set(i);
        direction = 0;
      } else if (step != 0) {
        direction = step;
      }
    }
  }

  private static double logRatio(double a, double b) {
    return Math.log(a) - Math.log(b);
  }

  @Override
  public double of(Firings firings) {
    double[] levels = firings.levels;
    double mass = 0;
    double moment = 0;
    int from = 0;
    for (int end : ends) {
      int last = highest(levels, end - 1);
      while (from < end) {
        int term = highest(levels, from);
        int to = term == last ? end : overtaken(levels, term, from, end - 1);
        mass += levels[term] * sums[term].mass(from, to);
        moment += levels[term] * sums[term].moment(from, to);
        from = to;
      }
    }
    return grid.balance(mass, moment);
  }

  /**
   * Returns the first point at which a term that leads at one point, and not at another, has lost.
   */
  private int overtaken(double[] levels, int term, int leading, int lost) {
    int low = leading;
    int high = lost;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (highest(levels, middle) == term) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private int highest(double[] levels, int point) {
    int best = 0;
    double height = 0;
    for (int term = 0; term < terms; term++) {
      double degree = levels[term] * samples[point * terms + term];
      if (degree > height) {
        height = degree;
        best = term;
      }
    }
    return best;
  }
}
