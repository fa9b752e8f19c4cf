package org.galeward.method.ranking;

import java.util.Arrays;

/** How a method's own score relates to {@linkplain Ranker#riskiness riskiness}. */
public enum ScoreSense {
  /** From 0 to 1, and high is risky. */
  RISING,
  /** From 0 to 1, and low is risky. */
  FALLING,
  /** From 0 up on no fixed scale, and high is risky. Its logarithm makes ties relative. */
  RATIO;

  /** Below the logarithm of every positive double. */
  private static final double LOG_OF_ZERO = -750;

  public double riskiness(double score) {
    return switch (this) {
      case RISING -> score;
      case FALLING -> -score;
      case RATIO -> Math.max(LOG_OF_ZERO, Math.log(score));
    };
  }

  public double[] riskiness(double[] scores) {
    double[] riskiness = new double[scores.length];
    Arrays.setAll(riskiness, row -> riskiness(scores[row]));
    return riskiness;
  }

  public double score(double riskiness) {
    return switch (this) {
      case RISING -> riskiness;
      case FALLING -> 0 - riskiness;
      case RATIO -> whole(Math.exp(riskiness));
    };
  }

  /** Returns what a score adds to a Pareto chart: never negative, and more for a riskier mode. */
  public double contribution(double score) {
    return this == FALLING ? Math.max(0, 1 - score) : score;
  }

  /** Undoes the rounding that would turn an RPN of 160 into 159.99999999999994. */
  private static double whole(double value) {
    double nearest = Math.rint(value);
    return Math.abs(value - nearest) <= 1e-14 * value ? nearest : value;
  }
}
