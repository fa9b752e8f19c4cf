package org.galeward.fmea;

/**
 * One expert's scores for a failure mode.
 *
 * @param weight above 0, on any scale
 */
public record Opinion(String expert, double weight, Scores scores) {
  public Opinion {
    if (!(weight > 0 && Double.isFinite(weight))) {
      throw new InputException(
          "",
          "the weight of " + Text.quote(expert) + " is " + weight + ", but must be above 0.",
          "Correct it.");
    }
  }
}
