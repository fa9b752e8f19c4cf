package org.galeward.scada.signals;

import java.time.Instant;
import org.galeward.fmea.Health;
import org.jspecify.annotations.Nullable;

/**
 * One alert of one signal.
 *
 * @param start the time of the sample that raised it
 * @param end the time of the sample that ended it; null while it is in force
 * @param peak the largest excess over the limit, or smoothed excess over the prediction
 */
public record AlertEpisode(
    String mode,
    String signal,
    Health.Alert kind,
    Instant start,
    @Nullable Instant end,
    double peak) {}
