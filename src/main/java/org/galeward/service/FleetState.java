package org.galeward.service;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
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
import org.galeward.input.feeds.samples.SampleMerger;
import org.galeward.scada.FleetScores;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.TurbineState;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventRules;
import org.galeward.service.store.Gzipped;
import org.galeward.service.store.ScadaTable;
import org.galeward.service.store.ScadaTable.Checkpoint;
import org.galeward.service.store.ScadaTable.Datum;
import org.galeward.service.store.ScadaTable.Kind;
import org.jspecify.annotations.Nullable;

/** Every turbine's scoring state, loaded and saved within one write. Nothing outlives the write. */
final class FleetState {
  private final ScadaTable table;
  private final ScoringSettings scoring;
  private final String fingerprint;
  private final StoredRows rows;
  private final Map<String, TurbineState> turbines = new HashMap<>();
  private final Map<String, Instant> latest = new HashMap<>();
  private final Set<String> changed = new TreeSet<>();
  private int replayed;

  /** Loads the checkpoints, and replays each turbine whose checkpoint is of no use. */
  FleetState(ScadaTable table, ScoringSettings scoring, String fingerprint) {
    this.table = table;
    this.scoring = scoring;
    this.fingerprint = fingerprint;
    rows = new StoredRows(table.numbers(scoring.catalogue().signals().layout().names()));
    for (Checkpoint checkpoint : table.checkpoints()) {
      String name = checkpoint.turbine();
      TurbineState turbine = resume(checkpoint);
      if (turbine == null) {
        turbine = replay(name);
        changed.add(name);
        replayed++;
      }
      turbines.put(name, turbine);
      latest.put(name, checkpoint.dataAt());
    }
  }

  private @Nullable TurbineState resume(Checkpoint checkpoint) {
    if (!checkpoint.fingerprint().equals(fingerprint)) {
      return null;
    }
    try {
      return TurbineState.read(
          scoring,
          checkpoint.turbine(),
          new DataInputStream(new ByteArrayInputStream(checkpoint.state().content())));
    } catch (IOException | RuntimeException e) {
      System.getLogger(FleetState.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "The checkpoint of turbine "
                  + Text.quote(checkpoint.turbine())
                  + " cannot be read, so its data is replayed: "
                  + e);
      return null;
    }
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
    return fresh.size();
  }

  /** Stores a turbine's rows of signals, and returns how many are new. */
  int addSignals(String name, SignalFiles signals) {
    List<Datum> given = new ArrayList<>();
    signals.rows(name, (time, shift, values) -> given.add(rows.of(time, shift, values)));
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
        merge(name, turbine, fresh::forEach);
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
    return TurbineState.start(scoring, name, alert -> {});
  }

  private TurbineState replayEvents(String name) {
    List<Event> events = new ArrayList<>();
    table.each(name, Kind.EVENT, row -> events.add(StoredRows.event(name, row)));
    events.sort(Event.ORDER);
    TurbineState turbine = start(name);
    events.forEach(turbine::accept);
    return turbine;
  }

  /** Replays the events first, as the signals need their repairs. */
  private TurbineState replay(String name) {
    TurbineState turbine = replayEvents(name);
    merge(name, turbine, reader -> table.each(name, Kind.SIGNALS, reader));
    return turbine;
  }

  private void merge(String name, TurbineState turbine, Consumer<Consumer<Datum>> source) {
    SampleMerger merger = new SampleMerger(name, rows.width(), turbine);
    source.accept(row -> rows.give(row, merger));
    merger.finish();
  }

  /** Returns how many times a turbine's stored data had to be read again. */
  int replayed() {
    return replayed;
  }

  /** Returns the time of each turbine's latest row that is not only a repair, or else the epoch. */
  Map<String, Instant> latest() {
    return latest;
  }

  /** Writes the checkpoints that changed, and returns the fleet. */
  FleetScores save() {
    table.put(changed.stream().map(this::checkpoint).toList());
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
        name, requireNonNull(latest.get(name)), fingerprint, Gzipped.of(state.toByteArray()));
  }
}
