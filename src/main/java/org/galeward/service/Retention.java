package org.galeward.service;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.galeward.scada.FleetSums;
import org.galeward.scada.events.Period;
import org.galeward.service.store.CheckpointTable;
import org.galeward.service.store.Database;
import org.galeward.service.store.FarmFilter;
import org.galeward.service.store.FarmTable;
import org.galeward.service.store.ScadaTable;
import org.galeward.service.store.TurbineId;
import org.galeward.service.store.TurbineTable;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * How long raw signals and the turbines' history are kept, by the server's clock. Null is for ever.
 * Events, scores, alerts, jobs, the audit list and stored assessments are always kept.
 */
public record Retention(@Nullable Duration signals, @Nullable Duration history) {
  public static final Retention NONE = new Retention(null, null);

  private static final int CHANGES_AT_ONCE = 10_000;
  private static final Duration SIGNALS_AT_ONCE = Duration.ofDays(140);

  @Nullable Instant signalsFrom(Instant now) {
    return signals == null ? null : now.minus(signals);
  }

  /** Deletes what is past keeping, in short writes. */
  void apply(Service service) {
    Database database = service.database();
    Instant signalsFrom = signalsFrom(service.now());
    if (signalsFrom != null) {
      List<TurbineId> turbines =
          database.read(
              handle ->
                  new FarmTable(handle)
                      .all(FarmFilter.ALL).stream()
                          .filter(farm -> !farm.madeUp())
                          .flatMap(
                              farm -> new CheckpointTable(handle).turbines(farm.name()).stream())
                          .toList());
      for (TurbineId turbine : turbines) {
        while (database.read(handle -> nextCut(handle, turbine, signalsFrom)).isPresent()) {
          database.write(
              handle ->
                  nextCut(handle, turbine, signalsFrom).map(time -> cut(handle, turbine, time)));
        }
      }
    }
    for (int gone = CHANGES_AT_ONCE; history != null && gone == CHANGES_AT_ONCE; ) {
      gone =
          database.write(
              handle ->
                  new TurbineTable(handle)
                      .forgetChanges(
                          service.now().minus(requireNonNull(history)), CHANGES_AT_ONCE));
    }
  }

  /**
   * Signals are cut only at a snapshot, so that what is left can still be replayed to the same
   * scores.
   */
  private static Optional<Instant> nextCut(Handle handle, TurbineId turbine, Instant limit) {
    CheckpointTable checkpoints = new CheckpointTable(handle);
    if (checkpoints.find(turbine).map(CheckpointTable.Checkpoint::pending).orElse(true)) {
      return Optional.empty();
    }
    return new ScadaTable(handle)
        .edge(turbine, ScadaTable.Kind.SIGNALS, Period.ALL, false)
        .flatMap(
            oldest ->
                checkpoints
                    .snapshotBy(
                        turbine,
                        ScadaTable.Kind.SIGNALS,
                        requireNonNull(FleetSums.earlier(limit, oldest.plus(SIGNALS_AT_ONCE))))
                    .map(CheckpointTable.Snapshot::rowsBefore)
                    .filter(oldest::isBefore));
  }

  private static long cut(Handle handle, TurbineId turbine, Instant time) {
    new CheckpointTable(handle).keepFrom(turbine, time);
    return new ScadaTable(handle).remove(turbine, ScadaTable.Kind.SIGNALS, new Period(null, time));
  }
}
