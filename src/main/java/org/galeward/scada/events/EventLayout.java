package org.galeward.scada.events;

import org.jspecify.annotations.Nullable;

/**
 * The headings of one kind of log. Those that it lacks are null.
 *
 * @param turbine where the file has no such column, its preamble or its name gives the turbine
 * @param duration used where a row has no end
 * @param state in a log with a row for each change, whether the alarm goes on or off
 * @param logbook whether each row is a failure that someone wrote down
 */
public record EventLayout(
    @Nullable String turbine,
    String start,
    @Nullable String end,
    @Nullable String duration,
    @Nullable String code,
    @Nullable String category,
    @Nullable String status,
    @Nullable String message,
    @Nullable String state,
    boolean logbook) {
  /** Galeward's own layout, which every catalogue also reads. It needs only turbine and start. */
  public static final EventLayout PLAIN =
      new EventLayout(
          "turbine",
          "start",
          "end",
          "duration",
          "code",
          "category",
          "status",
          "message",
          null,
          false);
}
