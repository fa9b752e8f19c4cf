package org.galeward.json;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stored assessments, newest first.
 *
 * @param next the cursor of the next page, if there is one
 */
public record AssessmentPageJson(List<Summary> assessments, @Nullable String next) {
  /** A stored assessment, with the number of its modes, and the risk and grade of the riskiest. */
  public record Summary(
      String id,
      String farm,
      Instant createdAt,
      String createdBy,
      String strategies,
      RuleBaseIdJson ruleBase,
      int modes,
      double risk,
      String grade) {}
}
