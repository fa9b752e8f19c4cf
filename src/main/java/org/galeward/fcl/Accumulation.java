package org.galeward.fcl;

/** How the activated terms of one output are combined. */
public enum Accumulation {
  MAX,
  BSUM,
  NSUM,
  PROBOR,
  SUM;

  public double apply(double a, double b) {
    return switch (this) {
      case MAX -> Connective.MAX.apply(a, b);
      case BSUM -> Connective.BSUM.apply(a, b);
      case PROBOR -> Connective.ASUM.apply(a, b);
      // NSUM divides the whole sum by one number, which moves no defuzzifier's result.
      case NSUM, SUM -> a + b;
    };
  }
}
