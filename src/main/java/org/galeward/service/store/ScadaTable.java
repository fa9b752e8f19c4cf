package org.galeward.service.store;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.galeward.plumbing.Sha256;
import org.galeward.scada.events.Period;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.Query;

/** The turbines' raw data. */
public record ScadaTable(Handle handle) {
  private static final String WITHIN = "turbine = ? AND kind = ? AND row_at >= ? AND row_at < ?";
  private static final int FETCH = 2_000;
  private static final int DIGEST_BYTES = 16;

  public enum Kind {
    EVENT,
    SIGNALS
  }

  /** A row of one turbine. */
  @SuppressWarnings("ArrayRecordComponent") // too many to copy, and never compared
  public record Datum(Instant at, byte[] content) {}

  /** Stores the rows that are not there yet, and returns them in the order given. */
  public List<Datum> add(TurbineId turbine, Kind kind, List<Datum> rows) {

    try (PreparedBatch batch =
        handle.prepareBatch(
            "INSERT INTO scada_row (turbine, kind, row_at, digest, content) VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING")) {
      for (Datum row : rows) {
        batch
            .bind(0, turbine.key())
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

  public void remove(TurbineId turbine, Kind kind, List<Datum> rows) {
    try (PreparedBatch batch =
        handle.prepareBatch(
            "DELETE FROM scada_row WHERE turbine = ? AND kind = ? AND row_at = ? AND digest = ?")) {
      rows.forEach(row -> batch.add(turbine, kind.name(), row.at(), digest(row)));
      batch.execute();
    }
  }

  /** Removes the rows of a period, and returns how many there were. */
  public long remove(TurbineId turbine, Kind kind, Period period) {
    return handle.execute("DELETE FROM scada_row WHERE " + WITHIN, within(turbine, kind, period));
  }

  public long count(TurbineId turbine, Kind kind) {
    return handle
        .select("SELECT COUNT(*) FROM scada_row WHERE " + WITHIN, within(turbine, kind, Period.ALL))
        .mapTo(Long.class)
        .one();
  }

  /** Returns the time of a turbine's first or last row in a period. */
  public Optional<Instant> edge(TurbineId turbine, Kind kind, Period period, boolean last) {
    return rows("row_at", turbine, kind, period, last ? " DESC LIMIT 1" : " LIMIT 1")
        .mapTo(Instant.class)
        .findOne();
  }

  private Query rows(String columns, TurbineId turbine, Kind kind, Period period, String ending) {
    return handle.select(
        "SELECT " + columns + " FROM scada_row WHERE " + WITHIN + " ORDER BY row_at" + ending,
        within(turbine, kind, period));
  }

  private static Object[] within(TurbineId turbine, Kind kind, Period period) {
    return new Object[] {
      turbine,
      kind.name(),
      requireNonNullElse(period.from(), Columns.FIRST),
      requireNonNullElse(period.to(), Columns.LAST)
    };
  }

  /** Gives a turbine's rows in time order, to the millisecond, without holding them all. */
  public void each(TurbineId turbine, Kind kind, Period period, Consumer<Datum> reader) {
    eachWhile(
        turbine,
        kind,
        period,
        row -> {
          reader.accept(row);
          return true;
        });
  }

  /** The same, until the reader returns false. Returns whether it took them all. */
  public boolean eachWhile(TurbineId turbine, Kind kind, Period period, Predicate<Datum> reader) {
    return rows("row_at, content", turbine, kind, period, "")
        .setFetchSize(FETCH)
        .map((row, context) -> new Datum(Instant.ofEpochMilli(row.getLong(1)), row.getBytes(2)))
        .withStream(rows -> rows.allMatch(reader));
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
}
