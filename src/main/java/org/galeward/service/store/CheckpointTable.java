package org.galeward.service.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.zip.CRC32;
import org.galeward.json.Json;
import org.galeward.scada.FleetSums;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;

/**
 * How far each turbine's rows have been scored, and its earlier states, from which a replay can
 * start.
 */
public record CheckpointTable(Handle handle) {
  private static final RowMapper<Checkpoint> CHECKPOINT = ConstructorMapper.of(Checkpoint.class);

  /**
   * A turbine's latest state.
   *
   * @param pending whether stored rows have yet to pass through it
   * @param dataAt the time of its latest row that is not only a repair, or else the epoch
   * @param reached the time of the last sample that has passed
   * @param keptFrom before this time its signals have been deleted for their age
   * @param logHash of the settings that the log's state was made with; likewise for the signals
   */
  public record Checkpoint(
      TurbineId turbine,
      boolean pending,
      Instant dataAt,
      @Nullable Instant reached,
      @Nullable Instant keptFrom,
      String logHash,
      String signalHash,
      @Nullable TurbineFacts facts,
      @Nullable Gzipped logState,
      @Nullable Gzipped signalState) {
    public static Checkpoint blank(TurbineId turbine) {
      return new Checkpoint(turbine, false, Instant.EPOCH, null, null, "", "", null, null, null);
    }

    public TurbineFacts known() {
      return requireNonNullElse(facts, TurbineFacts.NONE);
    }
  }

  /** A state that holds all of a turbine's rows of one kind before a time. */
  public record Snapshot(Instant rowsBefore, Gzipped state) {}

  /**
   * The replays that a farm has in hand.
   *
   * @param reached how far the signals of the one under way have come
   */
  public record Backlog(int turbines, @Nullable Instant reached) {}

  public Optional<Checkpoint> find(TurbineId turbine) {
    return handle
        .select("SELECT * FROM checkpoint WHERE turbine = ?", turbine)
        .map(CHECKPOINT)
        .findOne();
  }

  public void put(Checkpoint checkpoint) {
    handle
        .createUpdate(
            """
            INSERT INTO checkpoint (turbine, farm, pending, data_at, reached, kept_from, log_hash, signal_hash, facts, log_state, signal_state)
            VALUES (:turbine, :farm, CASE WHEN :pending THEN 1 ELSE 0 END, :dataAt, :reached, :keptFrom, :logHash, :signalHash,
              :facts, :logState, :signalState)
            ON CONFLICT (turbine) DO UPDATE SET pending = excluded.pending, data_at = excluded.data_at, reached = excluded.reached,
              log_hash = excluded.log_hash, signal_hash = excluded.signal_hash, facts = excluded.facts,
              log_state = excluded.log_state, signal_state = excluded.signal_state
            """)
        .bindMethods(checkpoint)
        .bind("farm", checkpoint.turbine().farm())
        .execute();
  }

  public List<TurbineId> turbines(String farm) {
    return handle
        .select("SELECT turbine FROM checkpoint WHERE farm = ? ORDER BY turbine", farm)
        .mapTo(TurbineId.class)
        .list();
  }

  public List<TurbineId> pending(String farm, int limit) {
    return handle
        .select(
            "SELECT turbine FROM checkpoint WHERE farm = ? AND pending = 1 ORDER BY turbine LIMIT ?",
            farm,
            limit)
        .mapTo(TurbineId.class)
        .list();
  }

  public void markPending(TurbineId turbine) {
    handle.execute("UPDATE checkpoint SET pending = 1 WHERE turbine = ?", turbine);
  }

  public Backlog backlog(String farm) {
    return new Backlog(
        handle
            .select("SELECT COUNT(*) FROM checkpoint WHERE farm = ? AND pending = 1", farm)
            .mapTo(Integer.class)
            .one(),
        pending(farm, 1).stream()
            .findFirst()
            .flatMap(this::find)
            .map(Checkpoint::reached)
            .orElse(null));
  }

  /** Gives what each of a farm's turbines adds to its sums. */
  public void eachSum(String farm, BiConsumer<TurbineId, FleetSums> reader) {
    handle
        .select("SELECT turbine, facts FROM checkpoint WHERE farm = ? AND facts IS NOT NULL", farm)
        .map(
            (row, context) ->
                Map.entry(
                    TurbineId.ofKey(row.getString("turbine")),
                    Json.read(row.getString("facts").getBytes(UTF_8), TurbineFacts.class)))
        .forEach(
            turbine ->
                Optional.ofNullable(turbine.getValue().sums())
                    .ifPresent(sums -> reader.accept(turbine.getKey(), sums)));
  }

  /**
   * Marks the turbines whose states were made under other settings, and returns how many had any.
   */
  public int markMadeOtherwise(String farm, String logHash, String signalHash) {
    return handle.execute(
        "UPDATE checkpoint SET pending = 1 WHERE farm = ? AND log_hash <> '' AND (log_hash <> ? OR signal_hash <> ?)",
        farm,
        logHash,
        signalHash);
  }

  public void add(TurbineId turbine, ScadaTable.Kind kind, Snapshot snapshot) {
    handle.execute(
        "INSERT INTO snapshot (turbine, kind, rows_before, state) VALUES (?, ?, ?, ?) ON CONFLICT (turbine, kind, rows_before) DO UPDATE SET state = excluded.state",
        turbine,
        kind.name(),
        snapshot.rowsBefore(),
        snapshot.state());
  }

  /** Returns the latest snapshot that holds no row at or after a time. */
  public Optional<Snapshot> snapshotBy(TurbineId turbine, ScadaTable.Kind kind, Instant time) {
    return handle
        .select(
            "SELECT rows_before, state FROM snapshot WHERE turbine = ? AND kind = ? AND rows_before <= ? ORDER BY rows_before DESC LIMIT 1",
            turbine,
            kind.name(),
            time)
        .map(ConstructorMapper.of(Snapshot.class))
        .findOne();
  }

  /** Drops the snapshots that hold a row at or after a time. */
  public void dropSnapshotsAfter(TurbineId turbine, ScadaTable.Kind kind, Instant time) {
    handle.execute(
        "DELETE FROM snapshot WHERE turbine = ? AND kind = ? AND rows_before > ?",
        turbine,
        kind.name(),
        time);
  }

  /** Notes that the signals before a snapshot are gone, which makes it the earliest of use. */
  public void keepFrom(TurbineId turbine, Instant time) {
    handle.execute(
        "DELETE FROM snapshot WHERE turbine = ? AND kind = 'SIGNALS' AND rows_before < ?",
        turbine,
        time);
    handle.execute("UPDATE checkpoint SET kept_from = ? WHERE turbine = ?", time, turbine);
  }

  /** Returns a number that changes with any of a farm's states. */
  public long digest(String farm) {
    CRC32 sum = new CRC32();
    handle
        .select(
            "SELECT turbine, log_state, signal_state FROM checkpoint WHERE farm = ? AND log_state IS NOT NULL ORDER BY turbine",
            farm)
        .map(
            (row, context) ->
                List.of(row.getString(1).getBytes(UTF_8), row.getBytes(2), row.getBytes(3)))
        .forEach(parts -> parts.forEach(sum::update));
    return sum.getValue();
  }
}
