package org.galeward.service.store;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.galeward.plumbing.Sha256;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.PreparedBatch;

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
   * @param fingerprint of the settings that it was made with
   */
  public record Checkpoint(String turbine, Instant dataAt, String fingerprint, Gzipped state) {}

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
            .bind(3, Arrays.copyOf(Sha256.of(row.content()), DIGEST_BYTES))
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

  /** Gives a turbine's rows in time order, to the millisecond, without holding them all. */
  public void each(String turbine, Kind kind, Consumer<Datum> reader) {
    handle
        .select(
            "SELECT row_at, content FROM scada_row WHERE turbine = ? AND kind = ? ORDER BY row_at",
            turbine,
            kind.name())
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

  public List<Checkpoint> checkpoints() {
    return handle
        .select("SELECT * FROM scada_checkpoint")
        .map(ConstructorMapper.of(Checkpoint.class))
        .list();
  }

  public void put(List<Checkpoint> checkpoints) {
    Columns.batch(
        handle,
        """
        INSERT INTO scada_checkpoint (turbine, data_at, fingerprint, state)
        VALUES (:turbine, :dataAt, :fingerprint, :state)
        ON CONFLICT (turbine) DO UPDATE SET data_at = excluded.data_at,
          fingerprint = excluded.fingerprint, state = excluded.state
        """,
        checkpoints);
  }

  /** Returns the turbines that have ever been scored from data, or from a catalogue's list. */
  public List<String> scored() {
    return handle
        .select("SELECT name FROM turbine WHERE data_at IS NOT NULL")
        .mapTo(String.class)
        .list();
  }
}
