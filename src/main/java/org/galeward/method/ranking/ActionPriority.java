package org.galeward.method.ranking;

import java.util.List;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Scores;

/**
 * The Action Priority of the AIAG-VDA FMEA handbook (2019), lowest first. Its table takes whole
 * scores, so any other is rounded to the nearest, and a half goes up.
 */
public enum ActionPriority {
  L,
  M,
  H;

  /**
   * A row for each band of severity, a word for each band of occurrence, and a letter for each band
   * of detection, all from the lowest.
   */
  private static final List<String> TABLE =
      List.of(
          "LLLL LLLL LLLL LLLL LLLL",
          "LLLL LLLL LLLL LLLL LLMM",
          "LLLL LLLL LLLM LMMM MMHH",
          "LLLL LLMM MMMH MHHH HHHH",
          "LLLL LLMH MHHH HHHH HHHH");

  // The band of each whole score.
  private static final int[] SEVERITY = {0, 1, 1, 2, 2, 2, 3, 3, 4, 4};
  private static final int[] OCCURRENCE = {0, 1, 1, 2, 2, 3, 3, 4, 4, 4};
  private static final int[] DETECTION = {0, 1, 1, 1, 2, 2, 3, 3, 3, 3};

  public static ActionPriority of(Scores scores) {
    String row = TABLE.get(band(SEVERITY, scores.severity()));
    int column = 5 * band(OCCURRENCE, scores.occurrence()) + band(DETECTION, scores.detection());
    return switch (row.charAt(column)) {
      case 'H' -> H;
      case 'M' -> M;
      default -> L;
    };
  }

  /** Returns the priority that matches a grade: H for the top one, and L for the bottom one. */
  public static ActionPriority matching(Grade grade) {
    return grade.isHighest() ? H : grade.isLowest() ? L : M;
  }

  // A panel's mean of exactly 6.5 can come out as 6.499999999999999.
  private static int band(int[] bands, double score) {
    return bands[(int) Math.round(score + Ranks.TIE) - 1];
  }
}
