package org.galeward.fmea;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a fault has lately done to one turbine: the stoppages that began in the catalogue's {@code
 * recent_days}, and since the last repair.
 *
 * @param since the start of the first of them
 * @param stoppedSince the start of a stoppage, however old, that still keeps the turbine stopped
 */
public record RecentStoppages(
    long count,
    double downtimeHours,
    double longestHours,
    @Nullable Instant since,
    @Nullable Instant stoppedSince) {
  public static final RecentStoppages NONE = new RecentStoppages(0, 0, 0, null, null);
}
