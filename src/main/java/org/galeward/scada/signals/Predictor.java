package org.galeward.scada.signals;

/** A fit, laid out to be applied to every sample. */
final class Predictor {
  private final Fit fit;
  private final double[] weights;
  private final TermRanges inReach;
  private final long needed;

  /** The reach is how far beyond its range a term may lie, as a share of that range. */
  Predictor(Fit fit, double reach) {
    this.fit = fit;
    weights = new double[fit.terms().size()];
    inReach = new TermRanges(weights.length);
    long used = 0;
    for (int i = 0; i < weights.length; i++) {
      Fit.Term term = fit.terms().get(i);
      double margin = fit.uses(i) ? reach * (term.high() - term.low()) : Double.POSITIVE_INFINITY;
      weights[i] = term.weight();
      inReach.include(i, term.low() - margin, term.high() + margin);
      used |= fit.uses(i) ? 1L << i : 0;
    }
    needed = used;
  }

  @SuppressWarnings("ReferenceEquality") // comparing the terms would cost more than predicting
  boolean isOf(Fit other) {
    return fit == other;
  }

  boolean hasItsTerms(TermRow row) {
    return (row.present(weights.length) & needed) == needed;
  }

  /** Returns NaN if a term is missing or out of reach. */
  double predict(TermRow row) {
    return hasItsTerms(row) && inReach.hold(row)
        ? row.weightedSum(fit.intercept(), weights)
        : Double.NaN;
  }
}
