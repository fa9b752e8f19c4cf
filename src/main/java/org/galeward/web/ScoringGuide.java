package org.galeward.web;

import java.util.List;
import org.galeward.fmea.Factor;

/** What each score means, after Tables 1 to 3 of Mentes and Abbasli. */
public final class ScoringGuide {
  private static final List<String> SEVERITY =
      List.of(
          "Nobody would notice.",
          "Performance barely changes.",
          "Performance dips a little.",
          "Performance dips, and a repair may be needed.",
          "Performance suffers, and a repair is needed.",
          "It keeps running, but in a degraded state.",
          "It may still run, but far below its capacity.",
          "It stops working, but nobody is put in danger.",
          "It is dangerous, and a warning comes first.",
          "It is dangerous, and strikes unannounced.");
  private static final List<String> OCCURRENCE =
      List.of(
          "Next to never: 1 in 1,500,000.",
          "Very rare: 1 in 150,000.",
          "Rare: 1 in 15,000.",
          "Uncommon: 1 in 2,000.",
          "Occasional: 1 in 400.",
          "Fairly common: 1 in 80.",
          "Common: 1 in 20.",
          "Again and again: 1 in 8.",
          "Very common: 1 in 3.",
          "All but expected: 1 in 2, or more.");
  private static final List<String> DETECTION =
      List.of(
          "Checks always find the cause.",
          "Checks nearly always find it.",
          "Checks usually find it.",
          "Checks find it more often than not.",
          "Checks have a fair chance.",
          "Checks miss it more often than not.",
          "Checks usually miss it.",
          "Checks seldom find it.",
          "Checks hardly ever find it.",
          "No check can find it.");

  private ScoringGuide() {}

  /** Returns a score of 1 in a word or two. */
  public static String best(Factor factor) {
    return List.of("harmless", "next to never", "always detected").get(factor.index());
  }

  /** Returns a score of 10 in a few words. */
  public static String worst(Factor factor) {
    return List.of("dangerous", "all but expected", "cannot be detected").get(factor.index());
  }

  /** Returns the meaning of a whole score from 1 to 10. */
  public static String meaning(Factor factor, int score) {
    return List.of(SEVERITY, OCCURRENCE, DETECTION).get(factor.index()).get(score - 1);
  }
}
