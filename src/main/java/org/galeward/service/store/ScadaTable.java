package org.galeward.service.store;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The turbines' raw data, and the checkpoints of its scoring. */
public record ScadaTable(Handle handle) {
  private static final int FETCH = 2_000;
  private static final int DIGEST_BYTES = 16;

  /** What a row holds. */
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
    MessageDigest sha = sha256();
    try (PreparedBatch batch =
        handle.prepareBatch(
            "INSERT INTO scada_row (turbine, kind, row_at, digest, content) VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING")) {
      for (Datum row : rows) {
        batch
            .bind(0, turbine)
            .bind(1, kind.name())
            .bind(2, row.at().toEpochMilli())
            .bind(3, Arrays.copyOf(sha.digest(row.content()), DIGEST_BYTES))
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

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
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
        .map((row, context) -> new Datum(Columns.time(row, "row_at"), row.getBytes("content")))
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
        .map(
            (row, context) ->
                new Checkpoint(
                    row.getString("turbine"),
                    Columns.time(row, "data_at"),
                    row.getString("fingerprint"),
                    Columns.packed(row, "state")))
        .list();
  }

  public void put(List<Checkpoint> checkpoints) {
    try (PreparedBatch batch =
        handle.prepareBatch(
            """
        INSERT INTO scada_checkpoint (turbine, data_at, fingerprint, state) VALUES (?, ?, ?, ?)
        ON CONFLICT (turbine) DO UPDATE SET data_at = excluded.data_at,
          fingerprint = excluded.fingerprint, state = excluded.state
        """)) {
      for (Checkpoint one : checkpoints) {
        batch
            .bind(0, one.turbine())
            .bind(1, one.dataAt().toEpochMilli())
            .bind(2, one.fingerprint())
            .bind(3, one.state().stored())
            .add();
      }
      batch.execute();
    }
  }

  /** Returns the turbines that have ever been scored from data, or from a catalogue's list. */
  public List<String> scored() {
    return handle
        .select("SELECT name FROM turbine WHERE data_at IS NOT NULL")
        .mapTo(String.class)
        .list();
  }
}
