package org.galeward.json;

import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Scores;
import org.jspecify.annotations.Nullable;

/** A failure mode with its scores, each from 1 to 10. */
public record FailureModeJson(
    String id,
    @Nullable String turbine,
    @Nullable String assembly,
    @Nullable String failureMode,
    double severity,
    double occurrence,
    double detection,
    @Nullable EvidenceJson evidence) {
  public static FailureModeJson of(FailureMode mode) {
    return new FailureModeJson(
        mode.id(),
        mode.turbine(),
        mode.assembly(),
        mode.name(),
        mode.scores().severity(),
        mode.scores().occurrence(),
        mode.scores().detection(),
        mode.evidence() == null ? null : EvidenceJson.of(mode.evidence()));
  }

  public FailureMode toMode() {
    return new FailureMode(
        id,
        turbine,
        assembly,
        failureMode,
        new Scores(severity, occurrence, detection),
        evidence == null ? null : evidence.toEvidence());
  }
}
