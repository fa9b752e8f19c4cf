package org.galeward.service.store;

import java.time.Instant;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** When each of a farm's retired turbines left service. It is stored as JSON. */
public record Retirements(SortedMap<String, Instant> byTurbine) {
  /** Returns them with one turbine's time set, or else removed. */
  public Retirements with(String turbine, @Nullable Instant at) {
    SortedMap<String, Instant> changed = new TreeMap<>(byTurbine);
    changed.compute(turbine, (same, old) -> at);
    return new Retirements(changed);
  }
}
