package org.galeward.method.inference;

/**
 * What a rule base gave for one output.
 *
 * @param value the defuzzified result; NaN if no rule fired within the output's range
 * @param fallback the output's DEFAULT; NaN if it has none
 */
public record Outcome(String output, double value, double fallback) {
  public boolean fired() {
    return !Double.isNaN(value);
  }

  /** Returns the value, or the DEFAULT if no rule fired. */
  public double orDefault() {
    return fired() ? value : fallback;
  }
}
