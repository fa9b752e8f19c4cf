package org.galeward.service;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.SignalTrace;
import org.galeward.scada.TurbineState;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.Period;
import org.galeward.scada.events.Repair;
import org.galeward.scada.signals.AlertEpisode;
import org.galeward.scada.signals.WatchedSignal;
import org.galeward.service.store.AlertTable;
import org.galeward.service.store.ScadaTable;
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

  /** Runs the turbine's data from its start, as a prediction depends on all that went before. */
  static ModeSignals of(Handle handle, StoredFleet fleet, String name, String mode, Period period) {
    StoredData data = StoredData.of(handle, fleet);
    List<Event> events = data.events(name, Period.ALL);
    return new ModeSignals(
        traces(data, fleet.scoring(), name, mode, events, period),
        new AlertTable(handle)
            .newest(name, MAX_ALERTS).stream()
                .map(AlertTable.Entry::alert)
                .filter(alert -> alert.mode().equals(mode) && overlaps(alert, period))
                .sorted(Comparator.comparing(AlertEpisode::start))
                .toList(),
        events.stream()
            .flatMap(event -> fleet.rules().repairOf(event).stream())
            .filter(repair -> repair.mode().equals(mode) && period.contains(repair.time()))
            .distinct()
            .toList());
  }

  private static boolean overlaps(AlertEpisode alert, Period period) {
    return (period.to() == null || alert.start().isBefore(period.to()))
        && (period.from() == null || alert.end() == null || alert.end().isAfter(period.from()));
  }

  private static List<Trace> traces(
      StoredData data,
      ScoringSettings scoring,
      String name,
      String mode,
      List<Event> events,
      Period period) {
    List<WatchedSignal> watches = scoring.catalogue().signals().watches();
    int[] chosen =
        IntStream.range(0, watches.size())
            .filter(i -> watches.get(i).mode().equals(mode))
            .toArray();
    Period fed =
        new Period(
            null,
            Stream.of(period.to(), scoring.period().to())
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null));
    Instant first =
        data.table().edge(name, ScadaTable.Kind.SIGNALS, period, false).orElse(Instant.MAX);
    Instant last = data.table().edge(name, ScadaTable.Kind.SIGNALS, fed, true).orElse(Instant.MIN);
    List<SignalTrace> traces =
        IntStream.of(chosen).mapToObj(i -> new SignalTrace(first, last)).toList();
    if (chosen.length > 0 && !first.isAfter(last)) {
      TurbineState turbine = TurbineState.start(scoring, name, alert -> {});
      events.forEach(turbine::foresee);
      data.samples(
          name,
          fed,
          (time, values) -> {
            turbine.accept(time, values);
            for (int i = 0; i < chosen.length && time <= last.getEpochSecond(); i++) {
              traces
                  .get(i)
                  .add(
                      time,
                      turbine.monitor().measured(chosen[i]),
                      turbine.monitor().expected(chosen[i]));
            }
          });
    }
    return IntStream.range(0, chosen.length)
        .mapToObj(i -> new Trace(watches.get(chosen[i]), traces.get(i).finish()))
        .toList();
  }
}
