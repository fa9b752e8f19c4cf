package org.galeward.scada.signals;

/** A fit, laid out to be applied to every sample. */
final class Predictor {
  private final Fit fit;
  private final double[] weights;
  private final double[] least;
  private final double[] most;

  /** The reach is how far beyond its range a term may lie, as a share of that range. */
  Predictor(Fit fit, double reach) {
    this.fit = fit;
    weights = fit.terms().stream().mapToDouble(Fit.Term::weight).toArray();
    least = fit.terms().stream().mapToDouble(t -> t.low() - reach * (t.high() - t.low())).toArray();
    most = fit.terms().stream().mapToDouble(t -> t.high() + reach * (t.high() - t.low())).toArray();
  }

  @SuppressWarnings("ReferenceEquality") // comparing the terms would cost more than predicting
  boolean isOf(Fit other) {
    return fit == other;
  }

  /** Returns NaN if a term is missing or out of reach. */
  double predict(double[] row) {
    double sum = fit.intercept();
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        if (row[i] < least[i] || row[i] > most[i]) {
          return Double.NaN;
        }
        sum += weights[i] * row[i];
      }
    }
    return sum;
  }
}
