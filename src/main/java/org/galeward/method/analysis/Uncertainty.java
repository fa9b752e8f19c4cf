package org.galeward.method.analysis;

import java.util.List;
import org.galeward.fmea.Grade;
import org.jspecify.annotations.Nullable;

/**
 * How far each mode's score, rank and grade move when the scores and judgements are drawn at
 * random. Every probability is a share of all draws.
 *
 * @param spread how far the scores vary where no panel gave them
 * @param panels how many modes took their scores from a panel
 * @param inconsistent the share of draws with CR of 0.1 or more; null if no judgements were drawn
 * @param threshold the score that {@link Mode#significant} refers to, if one was given
 * @param grades least risky first; empty for a method that gives none
 * @param modes riskiest first, by the scores and weights as given
 */
public record Uncertainty(
    int draws,
    long seed,
    Spread spread,
    int panels,
    @Nullable Double inconsistent,
    @Nullable Double threshold,
    List<Grade> grades,
    List<Mode> modes) {

  /** The 5 % and 95 % points of the draws in which a rule fired; NaN if there were none. */
  public record Range(double low, double high) {}

  /**
   * One mode across the draws.
   *
   * @param label the mode's label, numbered if an earlier mode has it too
   * @param row its place in the input, from 0
   * @param score its risk, or another method's score, with nothing varied; so too rank and grade
   * @param first the probability of rank 1, alone or shared
   * @param significant the probability of a score on the risky side of the threshold
   * @param grades the probability of each grade, least risky first
   * @param ungraded the probability that no rule fires
   */
  public record Mode(
      String label,
      int row,
      double score,
      int rank,
      @Nullable Grade grade,
      Range scores,
      Range ranks,
      double first,
      double significant,
      List<Double> grades,
      double ungraded) {
    public Mode {
      grades = List.copyOf(grades);
    }
  }

  public Uncertainty {
    grades = List.copyOf(grades);
    modes = List.copyOf(modes);
  }
}
