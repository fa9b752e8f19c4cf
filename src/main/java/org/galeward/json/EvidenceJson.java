package org.galeward.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Map;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.EvidenceFields;
import org.jspecify.annotations.Nullable;

/** What a turbine's data says about a failure mode, under the names of the table's columns. */
public record EvidenceJson(
    long stoppages,
    double downtimeHours,
    double observedDays,
    long fleetStoppages,
    long fleetWarned,
    String severitySource,
    String occurrenceSource,
    String detectionSource,
    String condition,
    @Nullable String alert,
    @Nullable String signal,
    @Nullable Double residual,
    @Nullable Instant alertSince,
    @Nullable Long recentStoppages,
    @Nullable Double recentDowntimeHours,
    @Nullable Double recentLongestHours,
    @Nullable Instant recentSince,
    @Nullable Instant stoppedSince,
    @Nullable Double raisedFrom,
    @Nullable String residualUnit,
    @Nullable String conditionReason,
    @Nullable String lostSignals,
    @Nullable Instant lostSince,
    @Nullable String unmatchedFaults,
    @Nullable Instant at) {
  public static EvidenceJson of(Evidence evidence) {
    // EvidenceFields decides what is left out, and how a list becomes one text.
    Map<String, Object> fields = EvidenceFields.of(evidence);
    return new EvidenceJson(
        evidence.stoppages(),
        evidence.downtimeHours(),
        evidence.observedDays(),
        evidence.fleetStoppages(),
        evidence.fleetWarned(),
        evidence.severity().toString(),
        evidence.occurrence().toString(),
        evidence.detection().toString(),
        evidence.condition().condition(),
        (String) fields.get("alert"),
        (String) fields.get("signal"),
        (Double) fields.get("residual"),
        evidence.condition().since(),
        (Long) fields.get("recentStoppages"),
        (Double) fields.get("recentDowntimeHours"),
        (Double) fields.get("recentLongestHours"),
        evidence.recent().since(),
        evidence.recent().stoppedSince(),
        (Double) fields.get("raisedFrom"),
        (String) fields.get("residualUnit"),
        (String) fields.get("conditionReason"),
        (String) fields.get("lostSignals"),
        evidence.condition().loss() == null ? null : evidence.condition().loss().since(),
        (String) fields.get("unmatchedFaults"),
        evidence.at());
  }

  public Evidence toEvidence() {
    JsonNode fields = Json.mapper().valueToTree(this);
    return EvidenceFields.parse(name -> fields.path(name).asText(""));
  }
}
