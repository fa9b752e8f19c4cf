package org.galeward.fmea;

/** The three FMEA scores, each from 1 (best) to 10 (worst). */
public record Scores(double severity, double occurrence, double detection) {
  public static final double MIN = 1;
  public static final double MAX = 10;

  public Scores {
    requireScore("severity", severity);
    requireScore("occurrence", occurrence);
    requireScore("detection", detection);
  }

  /** Returns whether the value is from 1 to 10, which NaN is not. */
  public static boolean isScore(double value) {
    return value >= MIN && value <= MAX;
  }

  public double get(Factor factor) {
    return switch (factor) {
      case SEVERITY -> severity;
      case OCCURRENCE -> occurrence;
      case DETECTION -> detection;
    };
  }

  /** Returns these scores with one replaced. */
  public Scores with(Factor factor, double value) {
    return switch (factor) {
      case SEVERITY -> new Scores(value, occurrence, detection);
      case OCCURRENCE -> new Scores(severity, value, detection);
      case DETECTION -> new Scores(severity, occurrence, value);
    };
  }

  /** Returns the classic risk priority number, S × O × D. */
  public double rpn() {
    return severity * occurrence * detection;
  }

  private static void requireScore(String name, double value) {
    if (!isScore(value)) {
      throw new InputException(
          "",
          name + " is " + Text.number(value) + ", but must be from 1 to 10.",
          "Correct the score.");
    }
  }
}
