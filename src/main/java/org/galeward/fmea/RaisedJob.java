package org.galeward.fmea;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something that the evidence says needs doing on a turbine.
 *
 * @param mode null for a job of the whole turbine, and for a fault that matches no mode
 * @param message what the log calls a fault that matches no mode; null for any other job
 * @param kind such as {@code repair}, {@code inspect}, {@code investigate} or {@code restore-data}
 * @param withinDays counted from the fleet's present; null if the job makes no visit
 * @param since when its cause began, if that is known
 * @param grade null for a job of the whole turbine
 * @param risk NaN if it has no mode
 * @param reason one plain sentence
 * @param rule the name of the Drools rule that raised it
 */
public record RaisedJob(
    @Nullable String turbine,
    @Nullable FailureMode mode,
    @Nullable String message,
    String kind,
    @Nullable Integer withinDays,
    @Nullable Instant since,
    @Nullable Grade grade,
    double risk,
    String reason,
    String rule) {
  public boolean makesVisit() {
    return withinDays != null;
  }
}
