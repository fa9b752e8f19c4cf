package org.galeward.stream;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.galeward.fmea.InputException;
import org.galeward.input.feeds.samples.SampleMerger;
import org.galeward.scada.TurbineState;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventRules;
import org.jspecify.annotations.Nullable;

/**
 * A turbine's records that its checkpoint does not hold yet, in order of arrival.
 *
 * <p>Events and samples each have a mark: the latest time seen, less the grace. A record before the
 * mark is too late, so those before it can be folded into the checkpoint in their final order.
 * Folding waits until there are enough of them, since a checkpoint is far larger than a record. A
 * repair has no place in that order: it moves no mark, and is never too late.
 */
final class UnsettledRecords {
  static final int MAX_BYTES = 512 << 10;
  private static final int FOLD_EVERY = 64;

  private final String turbine;
  private final EventRules rules;
  private final List<String> signals;
  private final ByteArrayOutputStream records = new ByteArrayOutputStream();
  private long eventMark = Long.MIN_VALUE;
  private long sampleMark = Long.MIN_VALUE;
  private int sinceFold;

  UnsettledRecords(
      String turbine, EventRules rules, List<String> signals, byte @Nullable [] stored) {
    this.rules = rules;
    this.turbine = turbine;
    this.signals = signals;
    if (stored != null) {
      StateCodec.read(
          stored,
          in -> {
            if (in.readInt() != signals.hashCode()) {
              throw new IOException(
                  "The state was written with a catalogue that watches other signals.");
            }
            eventMark = in.readLong();
            sampleMark = in.readLong();
            sinceFold = in.readInt();
            records.write(stored, stored.length - in.available(), in.available());
            return this;
          });
    }
  }

  byte[] bytes() {
    return StateCodec.write(
        out -> {
          out.writeInt(signals.hashCode());
          out.writeLong(eventMark);
          out.writeLong(sampleMark);
          out.writeInt(sinceFold);
          records.writeTo(out);
        });
  }

  void add(Event event, Duration grace) {
    if (rules.isOnlyRepair(event)) {
      sinceFold++;
    } else {
      eventMark = advance(eventMark, event.start(), grace);
    }
    append(event);
  }

  void add(Instant time, double[] values, Duration grace) {
    sampleMark = advance(sampleMark, time, grace);
    append(time.getEpochSecond(), values);
  }

  private long advance(long mark, Instant time, Duration grace) {
    if (time.getEpochSecond() < mark) {
      throw new InputException(
          "",
          "too late: its time is "
              + time
              + ", and the turbine's data is settled up to "
              + Instant.ofEpochSecond(mark)
              + ".",
          "Send each turbine's data in order, or lengthen --grace.");
    }
    sinceFold++;
    return Math.max(mark, time.getEpochSecond() - grace.toSeconds());
  }

  private void append(Event event) {
    append(
        out -> {
          out.writeBoolean(true);
          StateCodec.writeTime(event.start(), out);
          StateCodec.writeTime(event.end(), out);
          for (String text :
              List.of(event.code(), event.category(), event.status(), event.message())) {
            StateCodec.writeText(text, out);
          }
          out.writeBoolean(event.logbook());
        });
  }

  private void append(long second, double[] values) {
    append(
        out -> {
          out.writeBoolean(false);
          out.writeLong(second);
          for (double value : values) {
            out.writeDouble(value);
          }
        });
  }

  private void append(StateCodec.Encoder record) {
    try {
      record.write(new DataOutputStream(records));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean isDue() {
    return sinceFold >= FOLD_EVERY || isFull();
  }

  boolean isFull() {
    return records.size() > MAX_BYTES;
  }

  /** Gives the state the records before the marks, and keeps the rest. */
  void fold(TurbineState state) {
    give(state, eventMark, sampleMark);
    sinceFold = 0;
  }

  /** Gives the state every record, as if none were still to come. Neither is then to be stored. */
  void drain(TurbineState state) {
    give(state, Long.MAX_VALUE, Long.MAX_VALUE);
  }

  /** Takes over another task's records. Returns false if the state has passed some of them. */
  boolean adopt(UnsettledRecords other, TurbineState state) {
    eventMark = Math.max(eventMark, other.eventMark);
    sampleMark = Math.max(sampleMark, other.sampleMark);
    records.writeBytes(other.records.toByteArray());
    List<Event> events = new ArrayList<>();
    NavigableMap<Long, List<double[]>> samples = new TreeMap<>();
    takeAll(events, samples);
    Instant logged = requireNonNullElse(state.log().latest(), Instant.MIN);
    long sampled = requireNonNullElse(state.monitor().last(), Instant.MIN).getEpochSecond();
    boolean passed =
        events.removeIf(event -> event.start().isBefore(logged) && !rules.isOnlyRepair(event));
    passed |= samples.keySet().removeIf(second -> second <= sampled);
    events.forEach(this::append);
    samples.forEach((second, rows) -> rows.forEach(row -> append(second, row)));
    return !passed;
  }

  private void takeAll(List<Event> events, NavigableMap<Long, List<double[]>> samples) {
    try (DataInputStream in =
        new DataInputStream(new ByteArrayInputStream(records.toByteArray()))) {
      while (in.available() > 0) {
        if (in.readBoolean()) {
          events.add(
              new Event(
                  turbine,
                  requireNonNull(StateCodec.readTime(in)),
                  StateCodec.readTime(in),
                  StateCodec.readText(in),
                  StateCodec.readText(in),
                  StateCodec.readText(in),
                  StateCodec.readText(in),
                  in.readBoolean()));
        } else {
          double[] values = new double[signals.size()];
          samples.computeIfAbsent(in.readLong(), second -> new ArrayList<>(1)).add(values);
          for (int i = 0; i < values.length; i++) {
            values[i] = in.readDouble();
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    records.reset();
  }

  private void give(TurbineState state, long eventsBefore, long samplesBefore) {
    List<Event> events = new ArrayList<>();
    NavigableMap<Long, List<double[]>> samples = new TreeMap<>();
    takeAll(events, samples);
    events.sort(Event.ORDER);
    for (Event event : events) {
      if (event.start().getEpochSecond() < eventsBefore || rules.isOnlyRepair(event)) {
        state.accept(event);
      } else {
        state.foresee(event);
        append(event);
      }
    }
    SampleMerger merger = new SampleMerger(turbine, signals.size(), state);
    samples
        .headMap(samplesBefore)
        .forEach((second, rows) -> rows.forEach(row -> merger.accept(second, 0, row)));
    merger.finish();
    samples
        .tailMap(samplesBefore)
        .forEach((second, rows) -> rows.forEach(row -> append(second, row)));
  }
}
