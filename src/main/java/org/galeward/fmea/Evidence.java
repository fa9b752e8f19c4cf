package org.galeward.fmea;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a turbine's data says about one failure mode, and so where its scores came from.
 *
 * @param stoppages the turbine's stoppages with this cause
 * @param downtimeHours their length, without those that are still open
 * @param observedDays how long the turbine was observed
 * @param fleetStoppages the same count over the whole fleet
 * @param fleetWarned how many of those had a warning first
 * @param condition what the signals that watch the mode say
 * @param at the fleet's present; null if the scores do not say
 * @param raisedFrom the occurrence without the alert, if an alert raised it; otherwise NaN
 * @param unmatched the turbine's recent faults that match no mode, which only its first mode
 *     carries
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
    Health condition,
    @Nullable Instant at,
    RecentStoppages recent,
    double raisedFrom,
    List<UnmatchedFault> unmatched) {
  public Evidence {
    unmatched = List.copyOf(unmatched);
  }

  /** Makes evidence that says nothing of the present. */
  public Evidence(
      Basis severity,
      Basis occurrence,
      Basis detection,
      long stoppages,
      double downtimeHours,
      double observedDays,
      long fleetStoppages,
      long fleetWarned,
      Health condition) {
    this(
        severity,
        occurrence,
        detection,
        stoppages,
        downtimeHours,
        observedDays,
        fleetStoppages,
        fleetWarned,
        condition,
        null,
        RecentStoppages.NONE,
        Double.NaN,
        List.of());
  }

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

  /** Returns how long the mode has kept the turbine stopped, or 0 if it does not. */
  public double stoppedHours() {
    Instant since = recent.stoppedSince();
    return since == null || at == null ? 0 : Duration.between(since, at).toSeconds() / 3_600.0;
  }

  public Basis basis(Factor factor) {
    return List.of(severity, occurrence, detection).get(factor.index());
  }
}
