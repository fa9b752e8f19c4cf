package org.galeward.web;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.FailureMode;
import org.galeward.service.store.TurbineId;
import org.jspecify.annotations.Nullable;

/**
 * What signals.js needs to chart the signals that watch one mode.
 *
 * @param source the API's route
 * @param signal the one to show first
 * @param end the day from which the ranges count back
 * @param from null for all of the data
 * @param to null for the data's end, with any repair that came after it
 */
public record SignalsView(
    String source, String signal, LocalDate end, @Nullable LocalDate from, @Nullable LocalDate to) {
  public static final List<Integer> RANGES = List.of(30, 90, 365);

  /** The days of normal running to show before an alert. */
  private static final int LEAD_DAYS = 14;

  /**
   * Returns the shortest range that shows how a cause began, or null if no signal watches the mode.
   *
   * @param to the last day to show; null for the latest
   */
  static @Nullable SignalsView of(
      TurbineId turbine,
      @Nullable Instant dataAt,
      FailureMode mode,
      @Nullable Instant since,
      @Nullable LocalDate to) {
    Evidence evidence = mode.evidence();
    String signal = evidence == null ? null : evidence.condition().signal();

    if (signal == null || dataAt == null) {
      return null;
    }
    LocalDate end = to == null || to.isAfter(Days.of(dataAt)) ? Days.of(dataAt) : to;
    long needed = since == null ? 0 : ChronoUnit.DAYS.between(Days.of(since), end) + LEAD_DAYS;
    LocalDate from =
        RANGES.stream().filter(days -> days >= needed).findFirst().map(end::minusDays).orElse(null);
    return new SignalsView(Links.signals(turbine, mode.id()), signal, end, from, to);
  }

  SignalsView showing(String other) {
    return new SignalsView(source, other, end, from, to);
  }
}
