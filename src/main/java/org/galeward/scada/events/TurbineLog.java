package org.galeward.scada.events;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/**
 * One turbine's log, taken in time order into a state that does not grow with its length. Not safe
 * for use by several threads.
 *
 * <p>The events of the latest instant wait until a later one comes, so that their order and their
 * repeats do not matter. Repairs wait until the log has passed them, so one may come early.
 */
public final class TurbineLog {
  /** How many different events of one turbine may start at the same instant. */
  public static final int MAX_SIMULTANEOUS = 10_000;

  private static final int MAX_WAITING_REPAIRS = 1_000;

  private final EventRules rules;
  private final StoppageTimeline timeline;
  private final AlarmPairs pairs;
  private final boolean hasOffRows;

  // Each is keyed by itself without its end, which an earlier export may not have known.
  private final Map<Event, Event> waiting = new TreeMap<>(Event.ORDER);
  // Each with the number of its repeats.
  private final NavigableMap<Event, Long> repairs = new TreeMap<>(Event.ORDER);
  private @Nullable StoppageTimeline finished;
  private @Nullable Instant now;
  private long repeats;

  public TurbineLog(EventRules rules, Period period) {
    this(rules, new StoppageTimeline(rules, period));
  }

  private TurbineLog(EventRules rules, StoppageTimeline timeline) {
    this.rules = rules;
    this.timeline = timeline;
    pairs = new AlarmPairs(rules);
    hasOffRows = rules.layouts().stream().anyMatch(layout -> layout.state() != null);
  }

  /**
   * Takes the next event. Of two that differ only in their ends, the one with the later end counts.
   *
   * @throws IllegalArgumentException if it starts before {@link #latest}, and is not only a repair
   * @throws InputException past {@link #MAX_SIMULTANEOUS}. Neither refusal changes the state.
   */
  public void accept(Event event) {
    finished = null;
    Instant latest = latest();
    if (rules.isOnlyRepair(event) && !AlarmPairs.isOff(event)) {
      take(event);
    } else if (latest != null && event.start().isBefore(latest)) {
      throw new IllegalArgumentException(
          "Events must come in time order, but " + event.start() + " follows " + latest + ".");
    } else if (hasOffRows || pairs.latest() != null) {
      List<Event> held = pairs.held();
      if (held.size() >= MAX_SIMULTANEOUS
          && held.get(held.size() - MAX_SIMULTANEOUS).start().equals(event.start())) {
        throw tooMany(event);
      }
      pairs.accept(event, this::take);
    } else if (!AlarmPairs.isOff(event)) {
      take(event);
    }
  }

  private static InputException tooMany(Event event) {
    return new InputException(
        "turbine " + Text.quote(event.turbine()),
        "More than " + MAX_SIMULTANEOUS + " different events start at " + event.start() + ".",
        "Check that the catalogue names the right column for the start.");
  }

  private void take(Event event) {
    if (rules.isOnlyRepair(event)) {
      repairs.merge(event, 0L, (earlier, none) -> earlier + 1);
      if (repairs.size() > MAX_WAITING_REPAIRS) {
        Map.Entry<Event, Long> earliest = repairs.pollFirstEntry();
        repair(timeline, earliest.getKey(), earliest.getValue());
      }
      return;
    }
    if (now == null || event.start().isAfter(now)) {
      catchUp(timeline, event.start());
      waiting.clear();
      repeats = 0;
      repairs.keySet().removeIf(repair -> repair.start().isBefore(event.start()));
    }
    now = event.start();
    Event key = withoutEnd(event);
    Event known = waiting.get(key);
    if (known != null) {
      repeats++;
    } else if (waiting.size() == MAX_SIMULTANEOUS) {
      throw tooMany(event);
    }
    if (known == null
        || known.end() == null
        || (event.end() != null && event.end().isAfter(known.end()))) {
      waiting.put(key, event);
    }
  }

  /** Gives a timeline all that waits and lies before a time. */
  private void catchUp(StoppageTimeline target, Instant before) {
    Instant present = Objects.requireNonNullElse(now, Instant.MIN);
    repairBetween(target, Instant.MIN, present);
    if (now != null) {
      target.advance(now, waiting.values(), repeats);
      waiting.values().forEach(event -> rules.repairOf(event).ifPresent(target::repair));
    }
    repairBetween(target, present, before);
  }

  private void repairBetween(StoppageTimeline target, Instant from, Instant before) {
    repairs.forEach(
        (event, repeated) -> {
          if (!event.start().isBefore(from) && event.start().isBefore(before)) {
            repair(target, event, repeated);
          }
        });
  }

  private void repair(StoppageTimeline target, Event event, long repeated) {
    target.countRepair(event, repeated);
    rules.repairOf(event).ifPresent(target::repair);
  }

  /** Drops the repairs that wait at or after a time, so that they can be given afresh. */
  public void forgetRepairsFrom(Instant time) {
    finished = null;
    repairs.keySet().removeIf(repair -> !repair.start().isBefore(time));
  }

  /** Returns the start of the last event that is not only a repair, in the period or not. */
  public @Nullable Instant latest() {
    return pairs.latest() == null ? now : pairs.latest();
  }

  /** Returns the sums so far, with the stoppage in progress. More events may follow. */
  public LogTally tally() {
    return finished().tally();
  }

  /**
   * Returns the stoppages that are recent at a time.
   *
   * @param stillStopped whether a stop that began at a time, and has not ended, still holds
   */
  public TurbineFaults faults(Instant at, Predicate<Instant> stillStopped) {
    return finished().faults(at, stillStopped);
  }

  /** Returns the stoppages that one turbine's events make. Both are in time order. */
  public static List<ListedStoppage> stoppages(
      EventRules rules, Period period, List<Event> events) {
    TurbineLog log = new TurbineLog(rules, period);
    log.timeline.startListing();
    events.forEach(log::accept);
    return log.finish(log.pairs.joined()).listed();
  }

  /** Settles this log's own timeline, after these last events. */
  private StoppageTimeline finish(List<Event> last) {
    last.forEach(this::take);
    catchUp(timeline, Instant.MAX);
    timeline.finish();
    return timeline;
  }

  private StoppageTimeline finished() {
    if (finished == null) {
      TurbineLog ending = new TurbineLog(rules, timeline.copy());
      ending.waiting.putAll(waiting);
      ending.repairs.putAll(repairs);
      ending.now = now;
      ending.repeats = repeats;
      finished = ending.finish(pairs.joined());
    }
    return finished;
  }

  public void write(DataOutput out) throws IOException {
    EventStateFormat.writeVersion(out);
    timeline.write(out);
    EventStateFormat.writeList(waiting.values(), out, TurbineLog::writeEvent);
    out.writeLong(repeats);
    EventStateFormat.writeList(
        repairs.entrySet(),
        out,
        (repair, to) -> {
          writeEvent(repair.getKey(), to);
          to.writeLong(repair.getValue());
        });
    EventStateFormat.writeList(pairs.held(), out, TurbineLog::writeEvent);
  }

  /** Returns the log that {@link #write} saved. Events already summed are not matched anew. */
  public static TurbineLog read(EventRules rules, Period period, DataInput in) throws IOException {
    int version = EventStateFormat.readVersion(in);
    TurbineLog log = new TurbineLog(rules, period);
    log.timeline.readFrom(in, version);
    EventStateFormat.readList(in, TurbineLog::readEvent).forEach(log::take);
    log.repeats = in.readLong();
    if (version > 1) {
      EventStateFormat.readList(in, from -> Map.entry(readEvent(from), from.readLong()))
          .forEach(repair -> log.repairs.put(repair.getKey(), repair.getValue()));
      log.pairs.held().addAll(EventStateFormat.readList(in, TurbineLog::readEvent));
    }
    return log;
  }

  private static Event withoutEnd(Event e) {
    return new Event(
        e.turbine(), e.start(), null, e.code(), e.category(), e.status(), e.message(), e.logbook());
  }

  private static void writeEvent(Event event, DataOutput out) throws IOException {
    EventStateFormat.writeText(event.turbine(), out);
    EventStateFormat.writeTime(event.start(), out);
    EventStateFormat.writeTime(event.end(), out);
    for (String text : List.of(event.code(), event.category(), event.status(), event.message())) {
      EventStateFormat.writeText(text, out);
    }
    out.writeBoolean(event.logbook());
  }

  private static Event readEvent(DataInput in) throws IOException {
    return new Event(
        EventStateFormat.readText(in),
        Objects.requireNonNull(EventStateFormat.readTime(in)),
        EventStateFormat.readTime(in),
        EventStateFormat.readText(in),
        EventStateFormat.readText(in),
        EventStateFormat.readText(in),
        EventStateFormat.readText(in),
        in.readBoolean());
  }
}
