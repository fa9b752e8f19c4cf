package org.galeward.service;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.samples.SampleMerger;
import org.galeward.scada.FleetSums;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.Period;
import org.galeward.scada.events.Repair;
import org.galeward.scada.events.TurbineLog;
import org.galeward.scada.signals.AlertEpisode;
import org.galeward.scada.signals.SampleSink;
import org.galeward.scada.signals.TurbineMonitor;
import org.galeward.service.store.CheckpointTable;
import org.galeward.service.store.Gzipped;
import org.galeward.service.store.ScadaTable;
import org.galeward.service.store.TurbineId;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Reads a farm's stored rows back as events and samples, and its stored states back as logs and
 * monitors.
 */
record StoredData(
    ScadaTable table, CheckpointTable checkpoints, ScoringSettings scoring, StoredRows rows) {
  /** Before any row. */
  static final Instant BEGINNING = Instant.parse("0001-01-01T00:00:00Z");

  interface Writer {
    void write(DataOutput out) throws IOException;
  }

  private interface Reader<T> {
    T read(DataInput in) throws IOException;
  }

  static StoredData of(Handle handle, ScoringSettings scoring) {
    ScadaTable table = new ScadaTable(handle);
    return new StoredData(
        table,
        new CheckpointTable(handle),
        scoring,
        new StoredRows(table.numbers(scoring.catalogue().signals().layout().names())));
  }

  /** Returns a turbine's events from a time on, in their order. */
  List<Event> events(TurbineId id, @Nullable Instant from) {
    List<Event> events = new ArrayList<>();
    table.each(
        id,
        ScadaTable.Kind.EVENT,
        new Period(from, null),
        row -> events.add(StoredRows.event(id.name(), row)));
    events.sort(Event.ORDER);
    return events;
  }

  /**
   * Returns the time of the rows that a monitor lacks, up to an end and that of the scoring, if
   * there is any.
   */
  Optional<Period> rest(TurbineMonitor monitor, @Nullable Instant end) {
    Instant from = rowsBefore(monitor);
    Instant to = FleetSums.earlier(end, scoring.period().to());
    return to != null && !from.isBefore(to) ? Optional.empty() : Optional.of(new Period(from, to));
  }

  /** Gives the samples that a monitor lacks, up to an end. */
  void samples(TurbineId id, TurbineMonitor monitor, @Nullable Instant end, SampleSink sink) {
    SampleMerger merger = new SampleMerger(id.name(), rows.width(), sink);
    rest(monitor, end)
        .ifPresent(
            rest -> table.each(id, ScadaTable.Kind.SIGNALS, rest, row -> rows.give(row, merger)));
    merger.finish();
  }

  static Instant rowsBefore(TurbineMonitor monitor) {
    Instant last = monitor.last();
    return last == null ? BEGINNING : last.plusSeconds(1);
  }

  static Instant rowsBefore(TurbineLog log) {
    Instant latest = log.latest();
    return latest == null ? BEGINNING : latest.truncatedTo(ChronoUnit.MILLIS).plusMillis(1);
  }

  /** Returns the latest log that holds no event at or after a time. */
  TurbineLog logBy(TurbineId id, Instant time) {
    return checkpoints
        .snapshotBy(id, ScadaTable.Kind.EVENT, time)
        .flatMap(snapshot -> log(id, snapshot.state()))
        .orElseGet(() -> new TurbineLog(scoring.catalogue().events(), scoring.period()));
  }

  /**
   * Returns the latest monitor that holds no sample at or after a time, or else the one from which
   * signals are kept.
   */
  TurbineMonitor monitorBy(
      CheckpointTable.Checkpoint checkpoint, Instant time, Consumer<AlertEpisode> alerts) {
    TurbineId id = checkpoint.turbine();
    return checkpoints
        .snapshotBy(
            id,
            ScadaTable.Kind.SIGNALS,
            requireNonNull(FleetSums.later(time, checkpoint.keptFrom())))
        .flatMap(snapshot -> monitor(id, snapshot.state(), alerts))
        .orElseGet(
            () ->
                new TurbineMonitor(
                    scoring.catalogue().signals(),
                    scoring.trainTo(),
                    scoring.models().get(id.name()),
                    alerts));
  }

  /** Gives a monitor the repairs that its samples have not reached, in place of any that it had. */
  void foresee(TurbineMonitor monitor, List<Repair> repairs) {
    monitor.forgetWaitingRepairs();
    Instant from = rowsBefore(monitor);
    repairs.stream()
        .filter(
            repair ->
                !repair.time().isBefore(from)
                    && new Period(null, scoring.period().to()).contains(repair.time()))
        .forEach(repair -> monitor.repair(repair.mode(), repair.time(), repair.replaced()));
  }

  Optional<TurbineLog> log(TurbineId id, @Nullable Gzipped state) {
    return unpack(
        id, state, in -> TurbineLog.read(scoring.catalogue().events(), scoring.period(), in));
  }

  Optional<TurbineMonitor> monitor(
      TurbineId id, @Nullable Gzipped state, Consumer<AlertEpisode> alerts) {
    return unpack(
        id,
        state,
        in ->
            TurbineMonitor.read(
                scoring.catalogue().signals(),
                scoring.trainTo(),
                scoring.models().get(id.name()),
                alerts,
                in));
  }

  private static <T> Optional<T> unpack(TurbineId id, @Nullable Gzipped state, Reader<T> reader) {
    try {
      return state == null
          ? Optional.empty()
          : Optional.of(
              reader.read(new DataInputStream(new ByteArrayInputStream(state.content()))));
    } catch (IOException | RuntimeException e) {
      System.getLogger(StoredData.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "A saved state of turbine "
                  + Text.quote(id.name())
                  + " cannot be read, so its data is replayed: "
                  + e);
      return Optional.empty();
    }
  }

  static Gzipped pack(Writer writer) {
    ByteArrayOutputStream state = new ByteArrayOutputStream();
    try {
      writer.write(new DataOutputStream(state));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Gzipped.of(state.toByteArray());
  }
}
