package org.galeward.scada.events;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/**
 * One turbine's log, taken in time order into a state that does not grow with its length. Not safe
 * for use by several threads.
 *
 * <p>The events of the latest instant wait until a later one comes, so that their order and their
 * repeats do not matter.
 */
public final class TurbineLog {
  /** How many different events of one turbine may start at the same instant. */
  public static final int MAX_SIMULTANEOUS = 10_000;

  private final Timeline timeline;

  // Each is keyed by itself without its end, which an earlier export may not have known.
  private final Map<Event, Event> waiting = new TreeMap<>(Event.ORDER);
  private @Nullable Instant now;
  private long repeats;

  public TurbineLog(EventRules rules, Period period) {
    timeline = new Timeline(rules, period);
  }

  /**
   * Takes the next event. Of two that differ only in their ends, the one with the later end counts.
   *
   * @throws IllegalArgumentException if it starts before {@link #latest}
   * @throws InputException past {@link #MAX_SIMULTANEOUS}. Neither refusal changes the state.
   */
  public void accept(Event event) {
    if (now != null && event.start().isBefore(now)) {
      throw new IllegalArgumentException(
          "Events must come in time order, but " + event.start() + " follows " + now + ".");
    }
    if (now != null && event.start().isAfter(now)) {
      timeline.advance(now, waiting.values(), repeats);
      waiting.clear();
      repeats = 0;
    }
    now = event.start();
    Event key = withoutEnd(event);
    Event known = waiting.get(key);
    if (known != null) {
      repeats++;
    } else if (waiting.size() == MAX_SIMULTANEOUS) {
      throw new InputException(
          "turbine " + Text.quote(event.turbine()),
          "More than " + MAX_SIMULTANEOUS + " different events start at " + now + ".",
          "Check that the catalogue names the right column for the start.");
    }
    if (known == null
        || known.end() == null
        || (event.end() != null && event.end().isAfter(known.end()))) {
      waiting.put(key, event);
    }
  }

  /** Returns the start of the last event taken, in the period or not; null before the first. */
  public @Nullable Instant latest() {
    return now;
  }

  /** Returns the sums so far, with the stoppage in progress. More events may follow. */
  public Tally tally() {
    Timeline ending = timeline.copy();
    if (now != null) {
      ending.advance(now, waiting.values(), repeats);
    }
    return ending.finish();
  }

  public void write(DataOutput out) throws IOException {
    Wire.writeVersion(out);
    timeline.write(out);
    Wire.writeList(waiting.values(), out, TurbineLog::writeEvent);
    out.writeLong(repeats);
  }

  /** Returns the log that {@link #write} saved. Events already summed are not matched anew. */
  public static TurbineLog read(EventRules rules, Period period, DataInput in) throws IOException {
    Wire.readVersion(in);
    TurbineLog log = new TurbineLog(rules, period);
    log.timeline.readFrom(in);
    Wire.readList(in, TurbineLog::readEvent).forEach(log::accept);
    log.repeats = in.readLong();
    return log;
  }

  private static Event withoutEnd(Event e) {
    return new Event(
        e.turbine(), e.start(), null, e.code(), e.category(), e.status(), e.message(), e.logbook());
  }

  private static void writeEvent(Event event, DataOutput out) throws IOException {
    Wire.writeText(event.turbine(), out);
    Wire.writeTime(event.start(), out);
    Wire.writeTime(event.end(), out);
    for (String text : List.of(event.code(), event.category(), event.status(), event.message())) {
      Wire.writeText(text, out);
    }
    out.writeBoolean(event.logbook());
  }

  private static Event readEvent(DataInput in) throws IOException {
    return new Event(
        Wire.readText(in),
        Objects.requireNonNull(Wire.readTime(in)),
        Wire.readTime(in),
        Wire.readText(in),
        Wire.readText(in),
        Wire.readText(in),
        Wire.readText(in),
        in.readBoolean());
  }
}
