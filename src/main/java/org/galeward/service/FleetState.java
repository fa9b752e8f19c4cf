package org.galeward.service;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.SignalFiles;
import org.galeward.input.feeds.samples.RowSink;
import org.galeward.scada.FleetScores;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.TurbineState;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventRules;
import org.galeward.scada.events.Period;
import org.galeward.scada.events.TurbineLog;
import org.galeward.scada.signals.AlertEpisode;
import org.galeward.service.store.AlertTable;
import org.galeward.service.store.Gzipped;
import org.galeward.service.store.ScadaTable;
import org.galeward.service.store.ScadaTable.Checkpoint;
import org.galeward.service.store.ScadaTable.Datum;
import org.galeward.service.store.ScadaTable.Kind;
import org.galeward.service.store.StoppageTable;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Every turbine's scoring state, loaded and saved within one write. Nothing outlives the write. */
final class FleetState {
  private final ScadaTable table;
  private final StoredFleet fleet;
  private final ScoringSettings scoring;
  private final StoredData data;
  private final AlertTable alerts;
  private final StoppageTable stoppages;
  private final Map<String, TurbineState> turbines = new HashMap<>();
  private final Map<String, Instant> latest = new HashMap<>();
  private final Map<String, List<AlertEpisode>> ended = new HashMap<>();
  private final Set<String> changed = new TreeSet<>();
  private int replayed;

  /** Loads the checkpoints, and replays each turbine whose checkpoint is of no use. */
  FleetState(Handle handle, StoredFleet fleet) {
    this.fleet = fleet;
    scoring = fleet.scoring();
    data = StoredData.of(handle, fleet);
    table = data.table();
    alerts = new AlertTable(handle);
    stoppages = new StoppageTable(handle);
    for (Checkpoint checkpoint : table.checkpoints(fleet.madeUp())) {
      String name = checkpoint.turbine();
      TurbineState turbine = fleet.resume(checkpoint, listener(name)).orElse(null);
      if (turbine == null) {
        turbine = replay(name);
        listStoppages(name, null);
        changed.add(name);
        replayed += checkpoint.fingerprint().isEmpty() ? 0 : 1;
      }
      turbines.put(name, turbine);
      latest.put(name, checkpoint.dataAt());
    }
  }

  private Consumer<AlertEpisode> listener(String name) {
    return alert -> ended.computeIfAbsent(name, none -> new ArrayList<>()).add(alert);
  }

  /** Stores a turbine's events, which are in time order, and returns how many are new. */
  int addEvents(String name, List<Event> events) {
    List<Datum> fresh = store(name, Kind.EVENT, events.stream().map(StoredRows::of).toList());
    if (fresh.isEmpty()) {
      return 0;
    }
    List<Event> added = fresh.stream().map(row -> StoredRows.event(name, row)).toList();
    EventRules rules = scoring.catalogue().events();
    added.stream()
        .filter(event -> !rules.isOnlyRepair(event))
        .forEach(event -> dataAt(name, event.start()));
    TurbineState turbine = turbines.computeIfAbsent(name, this::start);
    Instant lastEvent = turbine.log().latest();
    Instant lastSample = turbine.monitor().last();
    if (lastSample != null
        && added.stream()
            .anyMatch(
                event -> !event.start().isAfter(lastSample) && rules.repairOf(event).isPresent())) {
      turbines.put(name, replay(name));
      replayed++;
    } else if (lastEvent != null && added.get(0).start().isBefore(lastEvent)) {
      TurbineState renewed = new TurbineState(scoring, replayEvents(name).log(), turbine.monitor());
      added.forEach(renewed::foresee);
      turbines.put(name, renewed);
      replayed++;
    } else {
      added.forEach(turbine::accept);
    }
    listStoppages(name, added.get(0).start());
    return fresh.size();
  }

  /** Removes events that say nothing of the data's time, such as repairs. */
  void removeEvents(String name, List<Event> events) {
    events.forEach(event -> table.remove(name, Kind.EVENT, StoredRows.of(event)));
    turbines.put(name, replay(name));
    listStoppages(name, null);
    changed.add(name);
  }

  /** Lists anew the stoppages that events from a time on can have changed, or else all. */
  private void listStoppages(String name, @Nullable Instant changedFrom) {
    Instant from =
        changedFrom == null || scoring.period().from() != null
            ? null
            : stoppages.restartFor(name, changedFrom).orElse(null);
    // A logbook's entry just before a stoppage counts as one with it.
    List<Event> events =
        data.events(
            name,
            new Period(from == null ? null : from.minus(fleet.rules().method().merge()), null));
    stoppages.replaceFrom(
        name,
        from,
        TurbineLog.stoppages(fleet.rules(), scoring.period(), events).stream()
            .filter(stoppage -> from == null || !stoppage.start().isBefore(from))
            .toList());
  }

  /** Stores a turbine's rows of signals, and returns how many are new. */
  int addSignals(String name, Consumer<RowSink> source) {
    List<Datum> given = new ArrayList<>();
    source.accept((time, shift, values) -> given.add(data.rows().of(time, shift, values)));
    List<Datum> fresh = store(name, Kind.SIGNALS, given);
    if (!fresh.isEmpty()) {
      TurbineState turbine = turbines.computeIfAbsent(name, this::start);
      dataAt(name, fresh.get(fresh.size() - 1).at());
      Instant last = turbine.monitor().last();
      // A row at the last sample's own time is late too, since it changes that sample.
      if (last != null && !fresh.get(0).at().isAfter(last)) {
        turbines.put(name, replay(name));
        replayed++;
      } else {
        data.merge(name, fresh::forEach, turbine);
      }
    }
    return fresh.size();
  }

  private List<Datum> store(String name, Kind kind, List<Datum> given) {
    Regrading.requireName(name);
    if (!latest.containsKey(name) && latest.size() >= SignalFiles.MAX_TURBINES) {
      throw new InputException(
          "turbine " + Text.quote(name),
          "the store has data of " + SignalFiles.MAX_TURBINES + " turbines, which is the limit.",
          "Check that the catalogue names the right column for the turbine.");
    }
    List<Datum> fresh = table.add(name, kind, given);
    if (!fresh.isEmpty()) {
      latest.putIfAbsent(name, Instant.EPOCH);
      changed.add(name);
    }
    return fresh;
  }

  private void dataAt(String name, Instant time) {
    latest.merge(name, time, (a, b) -> a.isAfter(b) ? a : b);
  }

  private TurbineState start(String name) {
    return TurbineState.start(scoring, name, listener(name));
  }

  private TurbineState replayEvents(String name) {
    TurbineState turbine = start(name);
    data.events(name, Period.ALL).forEach(turbine::accept);
    return turbine;
  }

  /** Replays the events first, as the signals need their repairs. */
  private TurbineState replay(String name) {
    alerts.remove(name);
    ended.remove(name);
    TurbineState turbine = replayEvents(name);
    data.samples(name, Period.ALL, turbine);
    return turbine;
  }

  /** Returns how many times a turbine's stored data had to be read again. */
  int replayed() {
    return replayed;
  }

  /** Returns the time of each turbine's latest row that is not only a repair, or else the epoch. */
  Map<String, Instant> latest() {
    return latest;
  }

  /** Writes the checkpoints and alerts that changed, and returns the fleet. */
  FleetScores save() {
    table.put(changed.stream().map(this::checkpoint).toList());
    for (String name : changed) {
      alerts.update(
          name,
          ended.getOrDefault(name, List.of()),
          requireNonNull(turbines.get(name)).monitor().unsettled());
    }
    return new FleetScores(scoring, turbines);
  }

  private Checkpoint checkpoint(String name) {
    ByteArrayOutputStream state = new ByteArrayOutputStream();
    try {
      requireNonNull(turbines.get(name)).write(new DataOutputStream(state));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Checkpoint(
        name,
        requireNonNull(latest.get(name)),
        fleet.fingerprint(),
        fleet.madeUp(),
        Gzipped.of(state.toByteArray()));
  }
}
