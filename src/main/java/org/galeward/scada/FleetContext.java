package org.galeward.scada;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Health;
import org.galeward.fmea.SignalLoss;
import org.galeward.scada.events.EventScores;
import org.galeward.scada.events.FleetTotals;
import org.galeward.scada.events.LogTally;
import org.galeward.scada.events.Period;
import org.galeward.scada.signals.TurbineMonitor;
import org.galeward.scada.signals.WatchedSignal;
import org.jspecify.annotations.Nullable;

/**
 * All that a turbine's scores need to know of the fleet.
 *
 * @param now the end of the period, or else of the fleet's data
 * @param givesEnds whether the logs ever say when a stop ends, without which an open one means
 *     nothing
 * @param hasSignals whether any turbine has sent a sample
 */
public record FleetContext(FleetTotals totals, Instant now, boolean givesEnds, boolean hasSignals) {
  public static FleetContext of(ScoringSettings scoring, Map<String, TurbineSummary> turbines) {
    Map<String, LogTally> tallies = new HashMap<>();
    turbines.forEach((name, summary) -> tallies.put(name, summary.tally()));
    Instant first =
        times(turbines, TurbineSummary::firstSample).min(Comparator.naturalOrder()).orElse(null);
    Instant last =
        times(turbines, TurbineSummary::lastSample).max(Comparator.naturalOrder()).orElse(null);
    Period signals =
        first == null || last == null ? Period.ALL : new Period(first, last.plusSeconds(1));
    Instant latest =
        times(turbines, TurbineSummary::latest)
            .max(Comparator.naturalOrder())
            .orElse(Instant.EPOCH);
    return new FleetContext(
        FleetTotals.of(scoring.catalogue().events(), scoring.period(), tallies, signals),
        Objects.requireNonNullElse(scoring.period().to(), latest),
        tallies.values().stream().anyMatch(LogTally::givesEnds),
        first != null);
  }

  private static Stream<Instant> times(
      Map<String, TurbineSummary> turbines, Function<TurbineSummary, @Nullable Instant> time) {
    return turbines.values().stream().flatMap(summary -> Stream.ofNullable(time.apply(summary)));
  }

  /** Returns the scores of every mode on a turbine. */
  public List<FailureMode> scores(ScoringSettings scoring, String name, TurbineState turbine) {
    TurbineMonitor monitor = turbine.monitor();
    boolean silent = hasSignals && monitor.first() == null && isInService(scoring, name);
    return EventScores.of(
        scoring.catalogue().events(),
        totals,
        name,
        turbine.log().tally(),
        now,
        turbine.log().faults(now, start -> givesEnds && !monitor.producedAfter(start)),
        mode ->
            silent
                ? neverSent(scoring, mode, monitor.health(mode, now))
                : monitor.health(mode, now));
  }

  private boolean isInService(ScoringSettings scoring, String name) {
    return scoring.catalogue().events().fleet().stream()
        .noneMatch(listed -> listed.turbine().equals(name) && !listed.period().contains(now));
  }

  private static Health neverSent(ScoringSettings scoring, String mode, Health health) {
    List<String> signals =
        scoring.catalogue().signals().watches().stream()
            .filter(watch -> watch.mode().equals(mode))
            .map(WatchedSignal::signal)
            .toList();
    return signals.isEmpty()
        ? health
        : new Health(
            health.alert(),
            health.known(),
            health.signal(),
            health.residual(),
            health.since(),
            health.unit(),
            health.reason(),
            new SignalLoss(signals, null));
  }
}
