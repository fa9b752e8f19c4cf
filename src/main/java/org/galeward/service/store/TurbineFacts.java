package org.galeward.service.store;

import java.util.List;
import org.galeward.scada.FleetSums;
import org.galeward.scada.events.Repair;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a turbine without unpacking its states. It is stored as JSON, and made anew by
 * each release.
 *
 * @param sums what it adds to the farm's sums; null until its first replay has finished
 * @param repairs in time order
 */
public record TurbineFacts(@Nullable FleetSums sums, List<Repair> repairs) {
  public static final TurbineFacts NONE = new TurbineFacts(null, List.of());
}
