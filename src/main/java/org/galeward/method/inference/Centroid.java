package org.galeward.method.inference;

import org.galeward.method.fcl.Connective;
import org.galeward.method.fcl.Defuzzifier;
import org.galeward.method.fcl.Output;
import org.jspecify.annotations.Nullable;

/** The centroid over the grid of what the rules concluded, read from tables instead of sampled. */
sealed interface Centroid permits CutMaximum, ScaledMaximum, TermSum {
  int MAX_TERMS = 64;

  /** Returns the kind that suits the output and its rules' activation, if one does. */
  static @Nullable Centroid of(Output output, Connective activation) {
    if ((output.method() != Defuzzifier.COG && output.method() != Defuzzifier.COGS)
        || output.hasFormulas()
        || output.terms().size() > MAX_TERMS) {
      return null;
    }
    Grid grid = new Grid(output);
    double[][] samples =
        output.terms().stream().map(term -> grid.sample(term.shape())).toArray(double[][]::new);
    boolean cuts = activation == Connective.MIN;
    return switch (output.accumulation()) {
      case MAX -> cuts ? CutMaximum.of(samples, grid) : new ScaledMaximum(samples, grid);
      case SUM, NSUM -> TermSum.unbounded(samples, grid, cuts);
      case BSUM -> TermSum.bounded(samples, grid, cuts);
      case PROBOR -> null;
    };
  }

  /** Returns the centroid, or NaN if the set is empty or faint. */
  double of(Firings firings);
}
