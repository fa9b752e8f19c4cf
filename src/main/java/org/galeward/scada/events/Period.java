package org.galeward.scada.events;

import java.time.Instant;
import org.galeward.fmea.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The time that is scored. A side that is null is open.
 *
 * @param to excluded
 */
public record Period(@Nullable Instant from, @Nullable Instant to) {
  public static final Period ALL = new Period(null, null);

  public Period {
    if (from != null && to != null && !from.isBefore(to)) {
      throw new InputException(
          "",
          "The period from " + from + " to " + to + " is empty.",
          "Give an end that is after the start; the end itself is excluded.");
    }
  }

  public boolean contains(Instant time) {
    return (from == null || !time.isBefore(from)) && (to == null || time.isBefore(to));
  }
}
