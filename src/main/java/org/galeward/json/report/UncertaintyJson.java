package org.galeward.json.report;

import java.util.List;
import java.util.Map;
import org.galeward.json.RuleBaseJson;
import org.jspecify.annotations.Nullable;

/** Each mode's range of score and rank over random draws. */
public record UncertaintyJson(
    String method,
    String variant,
    @Nullable RuleBaseJson ruleBase,
    int draws,
    long seed,
    @Nullable String spread,
    int panels,
    @Nullable Double inconsistentShare,
    @Nullable Double threshold,
    List<Mode> modes) {
  /** A mode has a risk under the fuzzy method, and a score under the others. */
  public record Mode(
      String id,
      @Nullable String failureMode,
      @Nullable Double risk,
      @Nullable List<Double> riskRange,
      @Nullable Double score,
      @Nullable List<Double> scoreRange,
      int rank,
      List<Double> rankRange,
      @Nullable String grade,
      @Nullable Map<String, Double> probabilities,
      @Nullable Double ungraded,
      double first,
      @Nullable Double significant) {}
}
