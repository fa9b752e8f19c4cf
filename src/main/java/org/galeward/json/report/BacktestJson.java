package org.galeward.json.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.galeward.json.Decimals;
import org.jspecify.annotations.Nullable;

/** How well the alerts foretold known failures. */
public record BacktestJson(
    long failures,
    long warned,
    long falseAlerts,
    double turbineYears,
    double falseAlertsPerTurbineYear,
    List<Outcome> outcomes,
    List<Alert> alerts) {
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public record Outcome(
      String turbine,
      String id,
      Instant time,
      boolean warned,
      @Decimals(1) @Nullable Double leadDays) {}

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public record Alert(
      String turbine,
      String id,
      Instant start,
      @Nullable Instant end,
      @Decimals(1) double peak,
      String verdict,
      String signals) {}
}
