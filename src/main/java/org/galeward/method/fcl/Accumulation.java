package org.galeward.method.fcl;

/** How the activated terms of one output are combined. */
public enum Accumulation {
  MAX,
  BSUM,
  NSUM,
  PROBOR,
  SUM;

  /**
   * Returns the share of a set's height that a point must reach to count as a maximum. PROBOR
   * rounds a level top unevenly, which must not move LM, RM or MM.
   */
  public double top() {
    return this == PROBOR ? 1 - 1e-13 : 1;
  }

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
