package org.galeward.json;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job that the service keeps. A fault that matches no mode has a {@code message} in place of its
 * {@code mode}.
 *
 * @param withinDays absent if it makes no visit
 * @param since when its cause began, by the data's clock
 * @param state open, acknowledged or closed
 * @param causeGoneSince present once the evidence no longer asks for it
 * @param plannedFor a day or an instant
 * @param note the latest
 * @param outcome repaired, replaced, no-fault, dismissed or cleared
 * @param repair what closing it recorded
 * @param history oldest first; a list of jobs leaves it out
 */
public record TrackedJobJson(
    String id,
    String farm,
    String turbine,
    @Nullable String mode,
    @Nullable String message,
    String kind,
    @Nullable Integer withinDays,
    @Nullable Instant since,
    @Nullable String grade,
    @Decimals(Decimals.FULL) @Nullable Double risk,
    String reason,
    String rule,
    String state,
    Instant opened,
    @Nullable Instant due,
    boolean overdue,
    @Nullable Instant causeGoneSince,
    @Nullable String assignee,
    @Nullable String workOrder,
    @Nullable String plannedFor,
    @Nullable String note,
    @Nullable String outcome,
    @Nullable Instant closed,
    @Nullable Renewal repair,
    @Nullable List<Step> history) {
  /** The time of a repair, and the modes that it renewed. */
  public record Renewal(Instant at, List<String> modes) {}

  /**
   * What somebody, or Galeward, did to a job.
   *
   * @param action opened, escalated, acknowledged, closed or reopened
   */
  public record Step(
      Instant at,
      String by,
      String action,
      @Nullable String note,
      @Nullable String assignee,
      @Nullable String workOrder,
      @Nullable String plannedFor,
      @Nullable String outcome) {}
}
