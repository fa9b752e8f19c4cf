package org.galeward.method.inference;

import java.util.Arrays;
import org.galeward.method.fcl.Defuzzifier;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Shape;
import org.galeward.method.fcl.Term;
import org.jspecify.annotations.Nullable;

/**
 * The centroid over the grid of the maximum of Gaussians, each cut off at its own level.
 *
 * <p>By inclusion and exclusion, a maximum is the signed sum of the minima of all subsets. A
 * subset's minimum is the lower envelope of its Gaussians, cut at the lowest of their levels. That
 * envelope has a single peak however the terms overlap, so the cut leaves a left tail, a plateau
 * and a right tail, and each is read from running sums. Tails are summed from their outer ends, so
 * no part exceeds the whole, and a faint set loses no digits to cancellation.
 */
final class ClippedGaussians {
  /** The tables and the work double with each term. */
  private static final int MAX_TERMS = 7;

  /** How far, in sigmas, rounding may have moved a grid point from its even spacing. */
  private static final double MAX_DRIFT = 1e-10;

  private static final int POINTS = Grid.POINTS;

  /** Studies build many rule bases with one output, which then share its tables. */
  private static volatile @Nullable ClippedGaussians latest;

  /** The range's ends, and then each term's mean and sigma. */
  private final double[] definition;

  // In grid steps from the first point.
  private final double[] centres;
  private final double[] widths;

  /** The sum of the points before each index. */
  private final double[] positions = new double[POINTS + 1];

  // For each subset and index, the envelope's signed mass and moment before it, and from it on.
  private final double[][] before;
  private final double[][] after;

  private ClippedGaussians(double[] definition, Output output, Grid grid) {
    this.definition = definition;
    int terms = output.terms().size();
    double step = output.range().width() / POINTS;
    centres = new double[terms];
    widths = new double[terms];
    double[][] envelopes = new double[1 << terms][];
    for (int term = 0; term < terms; term++) {
      centres[term] = (definition[2 * term + 2] - grid.point(0)) / step;
      widths[term] = definition[2 * term + 3] / step;
      envelopes[1 << term] = grid.sample(output.terms().get(term).shape());
    }
    for (int i = 0; i < POINTS; i++) {
      positions[i + 1] = positions[i] + grid.point(i);
    }
    before = new double[envelopes.length][];
    after = new double[envelopes.length][];
    for (int subset = 1; subset < envelopes.length; subset++) {
      int rest = subset & (subset - 1);
      if (rest != 0) {
        envelopes[subset] = new double[POINTS];
        for (int i = 0; i < POINTS; i++) {
          envelopes[subset][i] = Math.min(envelopes[rest][i], envelopes[subset - rest][i]);
        }
      }
      tabulate(subset, envelopes[subset], grid);
    }
  }

  /** Returns null unless the output is the COG of a few Gaussians, on an evenly spaced grid. */
  static @Nullable ClippedGaussians of(Output output) {
    if (output.method() != Defuzzifier.COG || output.terms().size() > MAX_TERMS) {
      return null;
    }
    double[] definition = new double[2 + 2 * output.terms().size()];
    int next = 0;
    definition[next++] = output.range().min();
    definition[next++] = output.range().max();
    double narrowest = output.range().width();
    for (Term term : output.terms()) {
      if (!(term.shape() instanceof Shape.Gaussian gaussian)) {
        return null;
      }
      definition[next++] = gaussian.mean();
      definition[next++] = gaussian.sigma();
      narrowest = Math.min(narrowest, gaussian.sigma());
    }
    ClippedGaussians known = latest;
    if (known != null && Arrays.equals(known.definition, definition)) {
      return known;
    }
    Grid grid = new Grid(output);
    double step = output.range().width() / POINTS;
    for (int i = 0; i < POINTS; i++) {
      if (!(Math.abs(grid.point(i) - grid.point(0) - i * step) < MAX_DRIFT * narrowest)) {
        return null;
      }
    }
    ClippedGaussians built = new ClippedGaussians(definition, output, grid);
    latest = built;
    return built;
  }

  private void tabulate(int subset, double[] envelope, Grid grid) {
    double sign = sign(subset);
    double[] left = new double[2 * POINTS + 2];
    double[] right = new double[left.length];
    for (int i = 0, j = POINTS - 1; i < POINTS; i++, j--) {
      left[2 * i + 2] = left[2 * i] + sign * envelope[i];
      left[2 * i + 3] = left[2 * i + 1] + sign * envelope[i] * grid.point(i);
      right[2 * j] = right[2 * j + 2] + sign * envelope[j];
      right[2 * j + 1] = right[2 * j + 3] + sign * envelope[j] * grid.point(j);
    }
    before[subset] = left;
    after[subset] = right;
  }

  private static double sign(int subset) {
    return 2 * (Integer.bitCount(subset) & 1) - 1;
  }

  int terms() {
    return centres.length;
  }

  /** Returns how many numbers {@link #centroid} works on. */
  int room() {
    return 2 * terms();
  }

  /**
   * Returns the centroid, or NaN if the set is faint.
   *
   * @param work holds −ln of each term's level from the offset on, and is overwritten
   */
  double centroid(double[] work, int offset) {
    int levels = offset + terms();
    for (int term = 0; term < terms(); term++) {
      double depth = work[offset + term];
      work[offset + term] = Math.sqrt(2 * depth);
      work[levels + term] = Gaussians.degree(depth);
    }
    double mass = 0;
    double moment = 0;
    for (int subset = 1; subset < before.length; subset++) {
      int first = Integer.numberOfTrailingZeros(subset);
      int others = subset & (subset - 1);
      double sigmas = work[offset + first];
      double level = work[levels + first];
      for (int rest = others; rest != 0; rest &= rest - 1) {
        int term = Integer.numberOfTrailingZeros(rest);
        sigmas = Math.max(sigmas, work[offset + term]);
        level = Math.min(level, work[levels + term]);
      }
      double low = centres[first] - sigmas * widths[first];
      double high = centres[first] + sigmas * widths[first];
      for (int rest = others; rest != 0; rest &= rest - 1) {
        int term = Integer.numberOfTrailingZeros(rest);
        low = Math.max(low, centres[term] - sigmas * widths[term]);
        high = Math.min(high, centres[term] + sigmas * widths[term]);
      }
      int from = Math.min(Math.max((int) (low + 1), 0), POINTS);
      int to = Math.min(Math.max((int) (high + 1), from), POINTS);
      double[] left = before[subset];
      double[] right = after[subset];
      level *= sign(subset);
      mass += left[2 * from] + level * (to - from) + right[2 * to];
      moment += left[2 * from + 1] + level * (positions[to] - positions[from]) + right[2 * to + 1];
    }
    return mass > Grid.FAINT ? moment / mass : Double.NaN;
  }
}
