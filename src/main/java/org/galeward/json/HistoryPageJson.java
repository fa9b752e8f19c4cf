package org.galeward.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a turbine's grades moved, newest first.
 *
 * @param next the cursor of the next page, if there is one
 */
public record HistoryPageJson(List<Change> history, @Nullable String next) {
  /**
   * A failure mode at the time when it changed.
   *
   * @param cause scada, stream, activation, strategies, example, or assessment and its id
   */
  public record Change(
      Instant at,
      @Nullable Instant dataAt,
      String cause,
      RuleBaseIdJson ruleBase,
      String strategies,
      @Nullable String previousGrade,
      @JsonUnwrapped TurbineJson.Mode mode) {}
}
