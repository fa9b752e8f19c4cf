package org.galeward.scada.events;

import java.util.List;
import java.util.Map;
import org.galeward.fmea.RecentStoppages;
import org.galeward.fmea.UnmatchedFault;

/** One turbine's recent and open stoppages, as they stand at the fleet's present. */
public record TurbineFaults(Map<String, RecentStoppages> modes, List<UnmatchedFault> unmatched) {
  public static final TurbineFaults NONE = new TurbineFaults(Map.of(), List.of());

  public RecentStoppages mode(String id) {
    return modes.getOrDefault(id, RecentStoppages.NONE);
  }
}
