package org.galeward.json;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fault stoppages that began in a period, with the most hours first.
 *
 * @param unmatched the faults that match no mode
 */
public record DowntimeJson(
    @Nullable Instant from, @Nullable Instant to, List<OfMode> modes, List<OfMessage> unmatched) {
  public record OfMode(
      String farm,
      String mode,
      @Nullable String assembly,
      @Nullable String failureMode,
      long stoppages,
      double hours,
      int turbines) {}

  public record OfMessage(
      String farm, String message, long stoppages, double hours, int turbines) {}
}
