package org.galeward.method.rulebase;

import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/** The proportions in which the 125 cells are graded low, medium and high, on any scale. */
public record Shares(double low, double medium, double high) {
  public static final Shares PUBLISHED = new Shares(3, 3, 4);

  public Shares {
    double sum = low + medium + high;
    if (!(low >= 0 && medium >= 0 && high >= 0 && sum > 0 && Double.isFinite(sum))) {
      throw new InputException(
          "",
          "The shares are "
              + format(low, medium, high)
              + ", but must be finite, 0 or more, and not all 0.",
          "Give the shares of low, medium and high, as in [3, 3, 4].");
    }
  }

  /** Returns how many of the cells a share stands for, rounded half up. */
  int count(double share, int cells) {
    return (int) Math.round(share / (low + medium + high) * cells + 1e-9);
  }

  @Override
  public String toString() {
    return format(low, medium, high);
  }

  private static String format(double low, double medium, double high) {
    return Text.number(low) + " : " + Text.number(medium) + " : " + Text.number(high);
  }
}
