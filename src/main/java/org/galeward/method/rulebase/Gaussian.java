package org.galeward.method.rulebase;

/** The membership function exp(−(x − centre)² / 2σ²). */
public record Gaussian(double centre, double sigma) {
  /** Returns how many σ lie between x and the centre. */
  double sigmasTo(double x) {
    return Math.abs(x - centre) / sigma;
  }
}
