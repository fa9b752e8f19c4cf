package org.galeward.scada;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.galeward.scada.events.LogTally;
import org.jspecify.annotations.Nullable;

/**
 * What the fleet's totals need to know of one turbine.
 *
 * @param latest the time of its latest event or sample
 */
public record TurbineSummary(
    LogTally tally,
    @Nullable Instant firstSample,
    @Nullable Instant lastSample,
    @Nullable Instant latest) {
  public static TurbineSummary of(TurbineState turbine) {
    LogTally all = turbine.log().tally();

    return new TurbineSummary(
        new LogTally(all.modes(), all.first(), all.last(), Map.of(), List.of(), all.givesEnds()),
        turbine.monitor().first(),
        turbine.monitor().last(),
        turbine.latest());
  }
}
