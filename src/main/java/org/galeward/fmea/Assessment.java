package org.galeward.fmea;

import java.util.List;
import java.util.Map;

/**
 * The result for one failure mode.
 *
 * @param mode the mode as it was given
 * @param risk the output of the rule base; from 0 to 1 with the default terms
 * @param grade the grade with the highest membership at that risk
 * @param membership the degree to which the risk belongs to each grade, least risky first
 * @param rank 1 for the riskiest, shared by equal risks; {@link #UNRANKED} if ranking was left out
 * @param advice the strategy and actions, each with its rule
 */
public record Assessment(
    FailureMode mode,
    double risk,
    Grade grade,
    Map<String, Double> membership,
    int rank,
    Advice advice) {
  public static final int UNRANKED = 0;

  public String id() {
    return mode.id();
  }

  /** Returns the id of the maintenance strategy, such as {@code predictive}. */
  public String strategy() {
    return advice.strategy().text();
  }

  /** Returns the recommended actions in words. */
  public List<String> actions() {
    return advice.actions().stream().map(Recommendation::text).toList();
  }
}
