package org.galeward.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Why a failure mode got its grade and strategy.
 *
 * @param memberships for each factor, the degree to which its score belongs to each term
 * @param rules the strongest that fired
 * @param lowerBy the changes of one score that lower the grade, smallest first
 */
public record ExplanationJson(
    Map<String, Map<String, Double>> memberships,
    List<FiredRule> rules,
    @Nullable Boundary gradeAbove,
    @Nullable Boundary gradeBelow,
    List<Relief> lowerBy,
    List<Recommendation> recommendations) {
  @JsonPropertyOrder({"rule", "if", "then", "strength"})
  public record FiredRule(
      String rule, @JsonProperty("if") String condition, String then, double strength) {}

  /** The risk at which a neighbouring grade starts. */
  public record Boundary(String grade, double risk, double distance) {}

  public record Relief(
      String factor, double score, @Decimals(Decimals.FULL) double risk, String grade) {}

  /** A strategy or an action, with the Drools rule that gave it. */
  public record Recommendation(String text, String rule) {}
}
