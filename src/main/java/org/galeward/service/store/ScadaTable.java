package org.galeward.service.store;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.galeward.plumbing.Sha256;
import org.galeward.scada.events.Period;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.Query;

/** The turbines' raw data, and the checkpoints of its scoring. */
public record ScadaTable(Handle handle) {
  private static final int FETCH = 2_000;
  private static final int DIGEST_BYTES = 16;

  public enum Kind {
    EVENT,
    SIGNALS
  }

  /** A row of one turbine. */
  @SuppressWarnings("ArrayRecordComponent") // too many to copy, and never compared
  public record Datum(Instant at, byte[] content) {}

  /**
   * A turbine's state after all its rows.
   *
   * @param dataAt the time of the latest row
   * @param fingerprint of the settings that it was made with; empty after an upgrade
   * @param madeUp whether the turbine belongs to the example, which is scored apart
   */
  public record Checkpoint(
      String turbine, Instant dataAt, String fingerprint, boolean madeUp, Gzipped state) {}

  /** Stores the rows that are not there yet, and returns them in the order given. */
  public List<Datum> add(String turbine, Kind kind, List<Datum> rows) {

    try (PreparedBatch batch =
        handle.prepareBatch(
            "INSERT INTO scada_row (turbine, kind, row_at, digest, content) VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING")) {
      for (Datum row : rows) {
        batch
            .bind(0, turbine)
            .bind(1, kind.name())
            .bind(2, row.at().toEpochMilli())
            .bind(3, digest(row))
            .bind(4, row.content())
            .add();
      }
      int[] inserted = batch.execute();
      return IntStream.range(0, rows.size())
          .filter(i -> inserted[i] != 0)
          .mapToObj(rows::get)
          .toList();
    }
  }

  private static byte[] digest(Datum row) {
    return Arrays.copyOf(Sha256.of(row.content()), DIGEST_BYTES);
  }

  public void remove(String turbine, Kind kind, Datum row) {
    handle.execute(
        "DELETE FROM scada_row WHERE turbine = ? AND kind = ? AND row_at = ? AND digest = ?",
        turbine,
        kind.name(),
        row.at(),
        digest(row));
  }

  /** Removes a turbine's rows and its checkpoint. */
  public void remove(String turbine) {
    handle.execute("DELETE FROM scada_row WHERE turbine = ?", turbine);
    handle.execute("DELETE FROM scada_checkpoint WHERE turbine = ?", turbine);
  }

  /** Returns the time of a turbine's first or last row in a period. */
  public Optional<Instant> edge(String turbine, Kind kind, Period period, boolean last) {
    return rows("row_at", turbine, kind, period, last ? " DESC LIMIT 1" : " LIMIT 1")
        .mapTo(Instant.class)
        .findOne();
  }

  private Query rows(String columns, String turbine, Kind kind, Period period, String ending) {
    return handle.select(
        "SELECT "
            + columns
            + " FROM scada_row WHERE turbine = ? AND kind = ? AND row_at >= ? AND row_at < ? ORDER BY row_at"
            + ending,
        turbine,
        kind.name(),
        requireNonNullElse(period.from(), Columns.FIRST),
        requireNonNullElse(period.to(), Columns.LAST));
  }

  /** Returns whether more than this many rows are stored. */
  public boolean holdsOver(long rows) {
    return handle
        .select("SELECT 1 FROM scada_row LIMIT 1 OFFSET ?", rows)
        .mapTo(Integer.class)
        .findOne()
        .isPresent();
  }

  /** Gives a turbine's rows in time order, to the millisecond, without holding them all. */
  public void each(String turbine, Kind kind, Period period, Consumer<Datum> reader) {
    rows("row_at, content", turbine, kind, period, "")
        .setFetchSize(FETCH)
        .map(
            (row, context) ->
                new Datum(Instant.ofEpochMilli(row.getLong("row_at")), row.getBytes("content")))
        .forEach(reader);
  }

  /** Returns each signal's number, and gives one to any that has none. */
  public List<Integer> numbers(List<String> signals) {
    Map<String, Integer> known = new HashMap<>();
    handle
        .select("SELECT name, seq FROM scada_signal")
        .map((row, context) -> Map.entry(row.getString("name"), row.getInt("seq")))
        .forEach(signal -> known.put(signal.getKey(), signal.getValue()));
    return signals.stream()
        .map(signal -> known.computeIfAbsent(Columns.key(signal), this::number))
        .toList();
  }

  private int number(String signal) {
    handle.execute("INSERT INTO scada_signal (name) VALUES (?)", signal);
    return handle
        .select("SELECT seq FROM scada_signal WHERE name = ?", signal)
        .mapTo(Integer.class)
        .one();
  }

  public List<Checkpoint> checkpoints(boolean madeUp) {
    return handle
        .select("SELECT * FROM scada_checkpoint WHERE made_up = ?", madeUp ? 1 : 0)
        .map(ConstructorMapper.of(Checkpoint.class))
        .list();
  }

  /** Returns the time of the latest data of each turbine that has a checkpoint. */
  public SortedMap<String, Instant> latest(boolean madeUp) {
    SortedMap<String, Instant> latest = new TreeMap<>();
    handle
        .select("SELECT turbine, data_at FROM scada_checkpoint WHERE made_up = ?", madeUp ? 1 : 0)
        .map(
            (row, context) ->
                Map.entry(row.getString("turbine"), Instant.ofEpochMilli(row.getLong("data_at"))))
        .forEach(turbine -> latest.put(turbine.getKey(), turbine.getValue()));
    return latest;
  }

  /** Returns a number that changes with any turbine's checkpoint. */
  public long version() {
    CRC32 sum = new CRC32();
    handle
        .select("SELECT state FROM scada_checkpoint ORDER BY turbine")
        .mapTo(byte[].class)
        .forEach(sum::update);
    return sum.getValue();
  }

  /** Returns whether a turbine is made up, or nothing if it has no stored data. */
  public Optional<Boolean> isMadeUp(String turbine) {
    return handle
        .select("SELECT made_up FROM scada_checkpoint WHERE turbine = ?", Columns.key(turbine))
        .mapTo(Integer.class)
        .findOne()
        .map(flag -> flag == 1);
  }

  public void put(List<Checkpoint> checkpoints) {
    Columns.batch(
        handle,
        """
        INSERT INTO scada_checkpoint (turbine, data_at, fingerprint, state, made_up)
        VALUES (:turbine, :dataAt, :fingerprint, :state, CASE WHEN :madeUp THEN 1 ELSE 0 END)
        ON CONFLICT (turbine) DO UPDATE SET data_at = excluded.data_at,
          fingerprint = excluded.fingerprint, state = excluded.state
        """,
        checkpoints);
  }

  /** Returns the real turbines that have ever been scored from data, or from a catalogue's list. */
  public List<String> scored() {
    return handle
        .select(
            "SELECT name FROM turbine WHERE data_at IS NOT NULL AND name NOT IN (SELECT turbine FROM scada_checkpoint WHERE made_up = 1)")
        .mapTo(String.class)
        .list();
  }
}
