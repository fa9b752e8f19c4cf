package org.galeward.service.store;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One thing that was done to a job. It holds only what that step gave. */
public record JobStep(
    Instant takenAt,
    String takenBy,
    Action action,
    @Nullable String note,
    @Nullable String assignee,
    @Nullable String workOrder,
    @Nullable String plannedFor,
    @Nullable JobOutcome outcome) {
  public enum Action {
    OPENED,
    ESCALATED,
    ACKNOWLEDGED,
    CLOSED,
    REOPENED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static JobStep of(Instant at, String by, Action action, @Nullable String note) {
    return new JobStep(at, by, action, note, null, null, null, null);
  }

  public static JobStep closing(Instant at, String by, JobOutcome outcome, @Nullable String note) {
    return new JobStep(at, by, Action.CLOSED, note, null, null, null, outcome);
  }
}
