package org.galeward.method.fcl;

/** An operator for AND or for OR. */
public enum Connective {
  MIN,
  PROD,
  BDIF,
  MAX,
  ASUM,
  BSUM;

  public boolean isAnd() {
    return this == MIN || this == PROD || this == BDIF;
  }

  public double apply(double a, double b) {
    return switch (this) {
      case MIN -> Math.min(a, b);
      case PROD -> a * b;
      case BDIF -> Math.max(0, a + b - 1);
      case MAX -> Math.max(a, b);
      case ASUM -> a + b - a * b;
      case BSUM -> Math.min(1, a + b);
    };
  }

  /** Returns the partner under De Morgan's laws. */
  public Connective dual() {
    return switch (this) {
      case MIN -> MAX;
      case PROD -> ASUM;
      case BDIF -> BSUM;
      case MAX -> MIN;
      case ASUM -> PROD;
      case BSUM -> BDIF;
    };
  }
}
