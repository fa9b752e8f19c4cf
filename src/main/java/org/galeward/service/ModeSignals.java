package org.galeward.service;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.galeward.scada.FleetSums;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.SignalTrace;
import org.galeward.scada.events.Period;
import org.galeward.scada.events.Repair;
import org.galeward.scada.signals.AlertEpisode;
import org.galeward.scada.signals.TurbineMonitor;
import org.galeward.scada.signals.WatchedSignal;
import org.galeward.service.store.AlertTable;
import org.galeward.service.store.CheckpointTable;
import org.galeward.service.store.FarmFilter;
import org.galeward.service.store.ScadaTable;
import org.galeward.service.store.TurbineId;
import org.jdbi.v3.core.Handle;

/**
 * What the signals that watch one mode of a turbine have shown. All lists are oldest first.
 *
 * @param alerts those in force at any time of the period
 */
public record ModeSignals(List<Trace> signals, List<AlertEpisode> alerts, List<Repair> repairs) {
  public record Trace(WatchedSignal watch, List<SignalTrace.Point> points) {}

  private static final int MAX_ALERTS = 10_000;

  static final ModeSignals NONE = new ModeSignals(List.of(), List.of(), List.of());

  /** Runs the turbine's data from a snapshot before the period. */
  static ModeSignals of(
      Handle handle,
      ScoringSettings scoring,
      CheckpointTable.Checkpoint turbine,
      String mode,
      Period period) {
    return new ModeSignals(
        traces(StoredData.of(handle, scoring), turbine, mode, period),
        new AlertTable(handle)
            .newest(FarmFilter.ALL, turbine.turbine(), MAX_ALERTS).stream()
                .map(AlertTable.Entry::alert)
                .filter(alert -> alert.mode().equals(mode) && overlaps(alert, period))
                .sorted(Comparator.comparing(AlertEpisode::start))
                .toList(),
        turbine.known().repairs().stream()
            .filter(repair -> repair.mode().equals(mode) && period.contains(repair.time()))
            .distinct()
            .toList());
  }

  private static boolean overlaps(AlertEpisode alert, Period period) {
    return (period.to() == null || alert.start().isBefore(period.to()))
        && (period.from() == null || alert.end() == null || alert.end().isAfter(period.from()));
  }

  private static List<Trace> traces(
      StoredData data, CheckpointTable.Checkpoint turbine, String mode, Period period) {
    ScoringSettings scoring = data.scoring();
    TurbineId id = turbine.turbine();
    List<WatchedSignal> watches = scoring.catalogue().signals().watches();
    int[] chosen =
        IntStream.range(0, watches.size())
            .filter(i -> watches.get(i).mode().equals(mode))
            .toArray();
    Period fed = new Period(null, FleetSums.earlier(period.to(), scoring.period().to()));
    Instant first =
        data.table().edge(id, ScadaTable.Kind.SIGNALS, period, false).orElse(Instant.MAX);
    Instant last = data.table().edge(id, ScadaTable.Kind.SIGNALS, fed, true).orElse(Instant.MIN);
    List<SignalTrace> traces =
        IntStream.of(chosen).mapToObj(i -> new SignalTrace(first, last)).toList();
    if (chosen.length > 0 && !first.isAfter(last)) {
      TurbineMonitor monitor = data.monitorBy(turbine, first, alert -> {});
      data.foresee(monitor, turbine.known().repairs());
      data.samples(
          id,
          monitor,
          fed.to(),
          (time, values) -> {
            monitor.accept(time, values);
            for (int i = 0; i < chosen.length && time <= last.getEpochSecond(); i++) {
              traces.get(i).add(time, monitor.measured(chosen[i]), monitor.expected(chosen[i]));
            }
          });
    }
    return IntStream.range(0, chosen.length)
        .mapToObj(i -> new Trace(watches.get(chosen[i]), traces.get(i).finish()))
        .toList();
  }
}
