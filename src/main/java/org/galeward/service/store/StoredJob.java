package org.galeward.service.store;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jdbi.v3.core.mapper.reflect.ColumnName;
import org.jspecify.annotations.Nullable;

/**
 * A job as it stands.
 *
 * @param id 0 for one that is only shown, as when looking back
 * @param withinDays the fewest that its cause has asked for; null if it makes no visit
 * @param deadline the later of {@code due} and {@code plannedFor}
 * @param plannedFor a day or an instant, in ISO form
 * @param note the latest
 * @param seenAt the data's time when the cause was last seen; null for a cause from posted scores
 * @param goneSince null while the cause lasts
 * @param cause as it was last seen
 * @param baseline the cause when the job was last opened, escalated or closed
 */
public record StoredJob(
    long id,
    @ColumnName("turbine") TurbineId turbineId,
    String mode,
    String message,
    String kind,
    JobState state,
    Instant opened,
    @Nullable Integer withinDays,
    @Nullable Instant due,
    @Nullable Instant deadline,
    @Nullable String assignee,
    @Nullable String workOrder,
    @Nullable String plannedFor,
    @Nullable String note,
    @Nullable JobOutcome outcome,
    @Nullable Instant closed,
    @Nullable Instant seenAt,
    @Nullable Instant goneSince,
    @Nullable JobRepair repair,
    JobCause cause,
    JobCause baseline) {
  private static final int DAYS_TO_RESTORE_DATA = 14;
  private static final long LAST_DAY = 1_000_000;
  private static final long PLACES_A_DAY = 1_000_000_000;

  /** Returns a job that opens at a time, and is not yet stored. */
  public static StoredJob opening(JobSubject subject, JobCause cause, Instant now) {
    Integer days =
        cause.withinDays() == null && subject.kind().equals("restore-data")
            ? Integer.valueOf(DAYS_TO_RESTORE_DATA)
            : cause.withinDays();
    Instant due = days == null ? null : now.plus(Duration.ofDays(days));
    return new StoredJob(
        0,
        subject.turbineId(),
        subject.mode(),
        subject.message(),
        subject.kind(),
        JobState.OPEN,
        now,
        cause.withinDays(),
        due,
        due,
        null,
        null,
        null,
        null,
        null,
        null,
        cause.at(),
        null,
        null,
        cause,
        cause);
  }

  public String turbine() {
    return turbineId.name();
  }

  public String farm() {
    return turbineId.farm();
  }

  public JobSubject subject() {
    return new JobSubject(turbineId, mode, message, kind);
  }

  public boolean isClosed() {
    return state == JobState.CLOSED;
  }

  public boolean makesVisit() {
    return withinDays != null;
  }

  public boolean isOverdue(Instant now) {
    return !isClosed() && deadline != null && now.isAfter(deadline);
  }

  /** Returns its place in the list: by the day of its visit, and then the graver first. */
  public long sortAt() {
    long day =
        withinDays == null || due == null
            ? LAST_DAY
            : LocalDate.ofInstant(due, ZoneOffset.UTC).toEpochDay();
    return (day + 1) * PLACES_A_DAY - baseline.gravity();
  }

  /** Returns the later of a due time and a plan. A planned day lasts until its end, in UTC. */
  static @Nullable Instant deadline(@Nullable Instant due, @Nullable String plannedFor) {
    if (plannedFor == null) {
      return due;
    }
    Instant planned =
        plannedFor.contains("T")
            ? Instant.parse(plannedFor)
            : LocalDate.parse(plannedFor).plusDays(1).atStartOfDay().toInstant(ZoneOffset.UTC);
    return due != null && due.isAfter(planned) ? due : planned;
  }
}
