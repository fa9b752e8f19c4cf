package org.galeward.json;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A turbine as it stands.
 *
 * @param stale whether its feed has stopped, so that its grades may be out of date
 * @param dataAt the time of its latest SCADA data
 * @param risk that of its riskiest mode
 * @param grade that of its riskiest mode
 * @param assessments riskiest first
 */
public record TurbineJson(
    String id,
    String farm,
    boolean stale,
    @Nullable Boolean retired,
    @Nullable Instant dataAt,
    Instant gradedAt,
    RuleBaseIdJson ruleBase,
    @Nullable Double risk,
    @Nullable String grade,
    List<Mode> assessments) {
  /** A turbine's failure mode, with its risk, grade and strategy. */
  public record Mode(
      String id,
      @Nullable String turbine,
      @Nullable String assembly,
      @Nullable String failureMode,
      double severity,
      double occurrence,
      double detection,
      double risk,
      String grade,
      int rank,
      String strategy,
      List<String> actions,
      @Nullable Boolean joinsVisit,
      @Nullable EvidenceJson evidence) {}
}
