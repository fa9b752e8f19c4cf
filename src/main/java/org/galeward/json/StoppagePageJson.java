package org.galeward.json;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A turbine's stoppages, newest first.
 *
 * @param next the cursor of the next page, if there is one
 */
public record StoppagePageJson(List<Item> stoppages, @Nullable String next) {
  /**
   * One stoppage.
   *
   * @param end absent while it is open, and for a logbook's entry
   * @param cause what its first stop says
   * @param mode absent if it is no fault, or matches no mode
   * @param kind fault, logbook or planned-or-external
   * @param counted false if a logbook's entry has already counted it
   */
  public record Item(
      String farm,
      String turbine,
      Instant start,
      @Nullable Instant end,
      double hours,
      String cause,
      @Nullable String mode,
      String kind,
      boolean open,
      boolean counted) {}
}
