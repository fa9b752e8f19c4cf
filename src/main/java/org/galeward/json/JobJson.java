package org.galeward.json;

import java.time.Instant;
import org.galeward.fmea.RaisedJob;
import org.jspecify.annotations.Nullable;

/** A job. A fault that matches no mode has a {@code message} in place of its {@code mode}. */
public record JobJson(
    @Nullable String turbine,
    @Nullable String mode,
    @Nullable String message,
    String kind,
    @Nullable Integer withinDays,
    @Nullable Instant since,
    @Nullable String grade,
    @Decimals(Decimals.FULL) @Nullable Double risk,
    String reason,
    String rule) {
  public static JobJson of(RaisedJob job) {
    return new JobJson(
        job.turbine(),
        job.mode() == null ? null : job.mode().id(),
        job.message(),
        job.kind(),
        job.withinDays(),
        job.since(),
        job.grade() == null ? null : job.grade().name(),
        job.mode() == null ? null : job.risk(),
        job.reason(),
        job.rule());
  }
}
