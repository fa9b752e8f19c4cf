package org.galeward.json.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.galeward.json.EvidenceJson;
import org.jspecify.annotations.Nullable;

/** A fleet's derived scores, which can be read as a worksheet. */
public record ScoresJson(
    String catalogue,
    @Nullable Instant from,
    @Nullable Instant to,
    double turbineDays,
    List<Row> scores,
    List<Unmatched> unmatched,
    @Nullable Double matchedDowntimeShare,
    Counts counts) {
  public record Row(
      String id,
      @Nullable String turbine,
      @Nullable String assembly,
      @Nullable String failureMode,
      double severity,
      double occurrence,
      double detection,
      @JsonUnwrapped EvidenceJson evidence) {}

  public record Unmatched(String message, long count, double downtimeHours) {}

  public record Counts(
      Map<String, Long> events, Map<String, Long> signalRows, Map<String, Long> signals) {}
}
