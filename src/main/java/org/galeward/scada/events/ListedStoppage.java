package org.galeward.scada.events;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One stoppage, as a person would list it.
 *
 * @param end null while it is open, and for a logbook's entry
 * @param mode empty unless it is a fault that a mode matches
 * @param cause what its first stop says
 * @param counted false if a logbook's entry has already counted it
 * @param leads whether no earlier stop is part of it or covers it, so that a log can be read afresh
 *     from its start
 */
public record ListedStoppage(
    Instant start,
    @Nullable Instant end,
    Kind kind,
    String mode,
    String cause,
    long downtimeMillis,
    boolean counted,
    boolean open,
    boolean leads) {
  public enum Kind {
    FAULT,
    LOGBOOK,
    PLANNED_OR_EXTERNAL
  }

  public double hours() {
    return downtimeMillis / EventMethod.HOUR;
  }

  static ListedStoppage of(Stoppage stoppage, boolean isEntry, boolean leads) {
    Stoppage.Cause cause = stoppage.cause();
    boolean open = stoppage.openStops() > 0;
    return new ListedStoppage(
        Instant.ofEpochMilli(stoppage.start()),
        open || isEntry ? null : Instant.ofEpochMilli(stoppage.reach()),
        !cause.fault() ? Kind.PLANNED_OR_EXTERNAL : isEntry ? Kind.LOGBOOK : Kind.FAULT,
        cause.mode(),
        cause.message(),
        stoppage.tally().downtimeMillis(),
        !stoppage.inLogbook(),
        open,
        leads);
  }
}
