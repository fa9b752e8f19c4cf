package org.galeward.scada.events;

import java.time.Instant;
import java.util.Comparator;
import org.galeward.fmea.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One row of a turbine's log. Text that the log lacks is empty.
 *
 * @param end null if the log gives none
 * @param status the vendor's kind of event, such as Stop or Warning
 * @param logbook whether it is a logbook's entry, which is one stoppage without a duration
 */
public record Event(
    String turbine,
    Instant start,
    @Nullable Instant end,
    String code,
    String category,
    String status,
    String message,
    boolean logbook) {
  /** By start, and then by all else, so that any order of rows sorts alike. */
  public static final Comparator<Event> ORDER =
      Comparator.comparing(Event::start)
          .thenComparing(Event::turbine)
          .thenComparing(Event::code)
          .thenComparing(Event::category)
          .thenComparing(Event::status)
          .thenComparing(Event::message)
          .thenComparing(Event::logbook)
          .thenComparing(Event::end, Comparator.nullsLast(Comparator.naturalOrder()));

  public Event {
    if (end != null && end.isBefore(start)) {
      throw new InputException(
          "",
          "the event ends at " + end + ", before its start at " + start + ".",
          "Correct the times, or check their zone.");
    }
  }
}
