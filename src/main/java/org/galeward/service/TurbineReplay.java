package org.galeward.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.galeward.input.feeds.samples.SampleMerger;
import org.galeward.scada.FleetSums;
import org.galeward.scada.TurbineState;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.Period;
import org.galeward.scada.events.Repair;
import org.galeward.scada.events.TurbineLog;
import org.galeward.scada.signals.AlertEpisode;
import org.galeward.scada.signals.TurbineMonitor;
import org.galeward.service.store.AlertTable;
import org.galeward.service.store.CheckpointTable;
import org.galeward.service.store.CheckpointTable.Checkpoint;
import org.galeward.service.store.ScadaTable.Kind;
import org.galeward.service.store.StoppageTable;
import org.galeward.service.store.TurbineFacts;
import org.galeward.service.store.TurbineId;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Brings one turbine's state up to date with its stored rows, within one write.
 *
 * <p>A state holds all rows before some time. A change at or after that time only adds to it. An
 * earlier one winds it back to a snapshot, of which there is one for each fortnight of data. The
 * log and the signals are wound back apart, and only a changed repair links them. Events are few,
 * and are all taken at once. Signals are taken up to a budget, and the rest is left pending for
 * later writes.
 */
final class TurbineReplay {
  private static final long SNAPSHOT_SECONDS = Duration.ofDays(14).toSeconds();

  private final Handle handle;
  private final FarmSettings settings;
  private final StoredData data;
  private final Checkpoint before;
  private final TurbineId id;
  private final List<AlertEpisode> ended = new ArrayList<>();
  private List<Repair> repairs;
  private TurbineLog log;
  private TurbineMonitor monitor;
  private @Nullable Instant eventsChanged;
  private boolean wentBack;
  private long rows;

  TurbineReplay(Handle handle, FarmSettings settings, StoredData data, Checkpoint checkpoint) {
    this.handle = handle;
    this.settings = settings;
    this.data = data;
    before = checkpoint;
    id = checkpoint.turbine();
    repairs = checkpoint.known().repairs();
    TurbineLog savedLog =
        checkpoint.logHash().equals(settings.logHash())
            ? data.log(id, checkpoint.logState()).orElse(null)
            : null;
    TurbineMonitor savedMonitor =
        checkpoint.signalHash().equals(settings.signalHash())
            ? data.monitor(id, checkpoint.signalState(), ended::add).orElse(null)
            : null;
    log = savedLog != null ? savedLog : logBy(StoredData.BEGINNING);
    monitor = savedMonitor != null ? savedMonitor : monitorBy(StoredData.BEGINNING);
    eventsChanged = savedLog == null ? StoredData.BEGINNING : null;
  }

  Checkpoint before() {
    return before;
  }

  /** Hears that events were added or removed, none before this time. */
  void eventsChangedAt(Instant time) {
    eventsChanged = FleetSums.earlier(eventsChanged, time);
    if (time.isBefore(StoredData.rowsBefore(log))) {
      wentBack |= time.isBefore(requireNonNull(log.latest()));
      log = logBy(time);
    }
  }

  /**
   * Hears the same of signals. A row at the last sample's own time is late too, since it changes
   * that sample.
   */
  void signalsChangedAt(Instant time) {
    if (time.isBefore(StoredData.rowsBefore(monitor))) {
      wentBack = true;
      monitor = monitorBy(time);
    }
  }

  private TurbineLog logBy(Instant time) {
    data.checkpoints().dropSnapshotsAfter(id, Kind.EVENT, time);
    return data.logBy(id, time);
  }

  private TurbineMonitor monitorBy(Instant time) {
    data.checkpoints()
        .dropSnapshotsAfter(
            id, Kind.SIGNALS, requireNonNull(FleetSums.later(time, before.keptFrom())));
    TurbineMonitor earlier = data.monitorBy(before, time, ended::add);
    new AlertTable(handle)
        .removeEndedAfter(id, earlier.last() != null ? earlier.last() : before.keptFrom());
    return earlier;
  }

  /**
   * Takes the rows that the state lacks, of signals about this many at most, and returns the new
   * checkpoint.
   */
  Checkpoint advance(long budget) {
    if (eventsChanged != null) {
      takeEvents();
      listStoppages(eventsChanged);
    }
    data.foresee(monitor, repairs);
    boolean done = data.rest(monitor, null).map(rest -> takeSignals(rest, budget)).orElse(true);
    new AlertTable(handle).update(id, ended, monitor.unsettled());
    Instant dataAt =
        FleetSums.later(
            log.latest(), data.table().edge(id, Kind.SIGNALS, Period.ALL, true).orElse(null));
    // Until a replay is whole, the farm's sums keep what the turbine added before.
    FleetSums sums = done ? FleetSums.of(state()) : before.known().sums();
    return new Checkpoint(
        id,
        !done,
        requireNonNullElse(dataAt, Instant.EPOCH),
        monitor.last(),
        before.keptFrom(),
        settings.logHash(),
        settings.signalHash(),
        new TurbineFacts(sums, repairs),
        StoredData.pack(log::write),
        StoredData.pack(monitor::write));
  }

  private TurbineState state() {
    return new TurbineState(settings.scoring(), log, monitor);
  }

  /** Returns whether a late row made it go back. */
  boolean wentBack() {
    return wentBack;
  }

  long rowsRead() {
    return rows;
  }

  private void takeEvents() {
    Instant from = StoredData.rowsBefore(log);
    log.forgetRepairsFrom(from);
    Set<Repair> known =
        new LinkedHashSet<>(
            repairs.stream().filter(repair -> repair.time().isBefore(from)).toList());
    for (Event event : data.events(id, from)) {
      Instant latest = log.latest();
      if (latest != null
          && !settings.rules().isOnlyRepair(event)
          && isNewFortnight(latest.getEpochSecond(), event.start().getEpochSecond())) {
        data.checkpoints()
            .add(
                id,
                Kind.EVENT,
                new CheckpointTable.Snapshot(
                    StoredData.rowsBefore(log), StoredData.pack(log::write)));
      }
      log.accept(event);
      settings.rules().repairOf(event).ifPresent(known::add);
      rows++;
    }
    Set<Repair> old = Set.copyOf(repairs);
    Stream.concat(
            old.stream().filter(repair -> !known.contains(repair)),
            known.stream().filter(repair -> !old.contains(repair)))
        .map(Repair::time)
        .min(Comparator.naturalOrder())
        .ifPresent(this::signalsChangedAt);
    repairs = List.copyOf(known);
  }

  private static boolean isNewFortnight(long before, long after) {
    return Math.floorDiv(before, SNAPSHOT_SECONDS) != Math.floorDiv(after, SNAPSHOT_SECONDS);
  }

  /** Lists anew the stoppages that events from a time on can have changed. */
  private void listStoppages(Instant changed) {
    StoppageTable table = new StoppageTable(handle);
    Period period = settings.scoring().period();
    Instant from = period.from() != null ? null : table.restartFor(id, changed).orElse(null);
    // A logbook's entry just before a stoppage counts as one with it.
    List<Event> events =
        data.events(id, from == null ? null : from.minus(settings.rules().method().merge()));
    table.replaceFrom(
        id,
        from,
        TurbineLog.stoppages(settings.rules(), period, events).stream()
            .filter(stoppage -> from == null || !stoppage.start().isBefore(from))
            .toList());
  }

  /** Returns whether it took them all. */
  private boolean takeSignals(Period rest, long budget) {
    SampleMerger merger = new SampleMerger(id.name(), data.rows().width(), monitor);
    long end = rows + budget;
    // A row of the repeated autumn hour may belong an hour later, so no state is cut off before
    // that.
    long[] reach = {
      monitor.last() == null ? Long.MIN_VALUE : requireNonNull(monitor.last()).getEpochSecond()
    };
    boolean all =
        data.table()
            .eachWhile(
                id,
                Kind.SIGNALS,
                rest,
                row -> {
                  long time = row.at().getEpochSecond();
                  boolean mayCut = reach[0] != Long.MIN_VALUE && time > reach[0];
                  if (mayCut && rows >= end) {
                    return false;
                  }
                  if (mayCut && isNewFortnight(reach[0], time)) {
                    merger.finish();
                    data.checkpoints()
                        .add(
                            id,
                            Kind.SIGNALS,
                            new CheckpointTable.Snapshot(
                                StoredData.rowsBefore(monitor), StoredData.pack(monitor::write)));
                  }
                  reach[0] = Math.max(reach[0], time + StoredRows.shift(row));
                  data.rows().give(row, merger);
                  rows++;
                  return true;
                });
    merger.finish();
    return all;
  }
}
