package org.galeward.fmea;

import java.util.List;
import java.util.Locale;

/**
 * What a turbine's data says about one failure mode, and so where its scores came from.
 *
 * @param stoppages the turbine's stoppages with this cause
 * @param downtimeHours their length, without those that are still open
 * @param observedDays how long the turbine was observed
 * @param fleetStoppages the same count over the whole fleet
 * @param fleetWarned how many of those had a warning first
 * @param condition what the signals that watch the mode say
 */
public record Evidence(
    Basis severity,
    Basis occurrence,
    Basis detection,
    long stoppages,
    double downtimeHours,
    double observedDays,
    long fleetStoppages,
    long fleetWarned,
    Health condition) {
  /** The source of a score. */
  public enum Basis {
    MEASURED,
    CATALOGUE,
    DEFAULT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Basis basis(Factor factor) {
    return List.of(severity, occurrence, detection).get(factor.index());
  }
}
