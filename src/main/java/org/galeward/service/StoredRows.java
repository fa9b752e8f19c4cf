package org.galeward.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.galeward.input.feeds.samples.RowSink;
import org.galeward.scada.events.Event;
import org.galeward.service.store.ScadaTable.Datum;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of turbine data, in which equal rows have equal bytes. Numbers are big-endian.
 *
 * <p>An event is its start and end (each seconds and nanoseconds; the end is -1 nanoseconds if
 * there is none), its logbook flag, and its code, category, status and message (each a length and
 * UTF-8). A row of signals is its shift, and then the number and value of each signal that it has,
 * by rising number, so that it can be read under any catalogue.
 */
final class StoredRows {
  private static final int TIME_BYTES = Long.BYTES + Integer.BYTES;
  private static final int NO_TIME = -1;

  private final SortedMap<Integer, Integer> columnsByNumber = new TreeMap<>();

  /** Takes the stored number of each signal of the layout. */
  StoredRows(List<Integer> numbers) {
    for (int column = 0; column < numbers.size(); column++) {
      columnsByNumber.put(numbers.get(column), column);
    }
  }

  static Datum of(Event event) {
    List<byte[]> texts =
        Stream.of(event.code(), event.category(), event.status(), event.message())
            .map(text -> text.getBytes(UTF_8))
            .toList();
    ByteBuffer out =
        ByteBuffer.allocate(
            2 * TIME_BYTES
                + 1
                + texts.stream().mapToInt(text -> Integer.BYTES + text.length).sum());
    put(event.start(), out);
    put(event.end(), out);
    out.put((byte) (event.logbook() ? 1 : 0));
    texts.forEach(text -> out.putInt(text.length).put(text));
    return new Datum(event.start(), out.array());
  }

  static Event event(String turbine, Datum row) {
    ByteBuffer in = ByteBuffer.wrap(row.content());
    Instant start = requireNonNull(time(in));
    Instant end = time(in);
    boolean logbook = in.get() == 1;
    return new Event(turbine, start, end, text(in), text(in), text(in), text(in), logbook);
  }

  private static void put(@Nullable Instant time, ByteBuffer out) {
    if (time == null) {
      out.putLong(0).putInt(NO_TIME);
    } else {
      out.putLong(time.getEpochSecond());
      out.putInt(time.getNano());
    }
  }

  private static @Nullable Instant time(ByteBuffer in) {
    long seconds = in.getLong();
    int nanos = in.getInt();
    return nanos == NO_TIME ? null : Instant.ofEpochSecond(seconds, nanos);
  }

  private static String text(ByteBuffer in) {
    byte[] text = new byte[in.getInt()];
    in.get(text);
    return new String(text, UTF_8);
  }

  int width() {
    return columnsByNumber.size();
  }

  Datum of(long time, int shift, double[] values) {
    ByteBuffer out =
        ByteBuffer.allocate(Integer.BYTES + values.length * (Integer.BYTES + Double.BYTES))
            .putInt(shift);
    columnsByNumber.forEach(
        (number, column) -> {
          if (!Double.isNaN(values[column])) {
            out.putInt(number).putDouble(values[column]);
          }
        });
    return new Datum(Instant.ofEpochSecond(time), Arrays.copyOf(out.array(), out.position()));
  }

  static int shift(Datum row) {
    return ByteBuffer.wrap(row.content()).getInt();
  }

  /** Returns a row's values, by the stored number of their signals. */
  static SortedMap<Integer, Double> values(Datum row) {
    ByteBuffer in = ByteBuffer.wrap(row.content()).position(Integer.BYTES);
    SortedMap<Integer, Double> values = new TreeMap<>();
    while (in.hasRemaining()) {
      values.put(in.getInt(), in.getDouble());
    }
    return values;
  }

  /** Returns a row with other values. */
  static Datum with(Datum row, SortedMap<Integer, Double> values) {
    ByteBuffer out =
        ByteBuffer.allocate(Integer.BYTES + values.size() * (Integer.BYTES + Double.BYTES))
            .putInt(shift(row));
    values.forEach((number, value) -> out.putInt(number).putDouble(value));
    return new Datum(row.at(), out.array());
  }

  void give(Datum row, RowSink sink) {
    ByteBuffer in = ByteBuffer.wrap(row.content());
    int shift = in.getInt();
    double[] values = new double[width()];
    Arrays.fill(values, Double.NaN);
    while (in.hasRemaining()) {
      Integer column = columnsByNumber.get(in.getInt());
      double value = in.getDouble();
      if (column != null) {
        values[column] = value;
      }
    }
    sink.accept(row.at().getEpochSecond(), shift, values);
  }
}
