package org.galeward.scada.events;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Joins the row at which an alarm goes on to the row at which it goes off.
 *
 * <p>An off row ends the latest on row of its turbine and code. An on row that another follows lost
 * its off row, and stays open. Where a log comes in batches, the events from the first open stop
 * onwards are held back here, since a timeline must know a stop's end when it starts.
 */
public final class AlarmPairs {
  /** The status of an event that is only an off row. */
  public static final String OFF = "(off row)";

  /** A stop waits for its off row during at least this many events of its turbine. */
  static final int PATIENCE = 1_000;

  private final EventRules rules;
  private List<Event> held = new ArrayList<>();

  AlarmPairs(EventRules rules) {
    this.rules = rules;
  }

  public static boolean isOff(Event event) {
    return event.status().equals(OFF);
  }

  /**
   * Returns events, which are in time order, with their ends. Off rows that ended nothing remain.
   */
  public static List<Event> join(List<Event> events) {
    Joining joining = new Joining();
    for (int from = 0, to = 0; from < events.size(); from = to) {
      while (to < events.size() && events.get(to).start().equals(events.get(from).start())) {
        to++;
      }
      joining.take(events.subList(from, to));
    }
    return joining.joined;
  }

  private record Alarm(String turbine, String code, String message) {
    static Alarm of(Event event) {
      return new Alarm(
          event.turbine(),
          event.code().isEmpty() ? event.category() : event.code(),
          event.message());
    }

    /** An off row may word its message in another way. Only a code can show that it is the same. */
    static Alarm byCode(Event event) {
      return event.code().isEmpty() ? of(event) : new Alarm(event.turbine(), event.code(), "");
    }
  }

  private static final class Joining {
    final List<Event> joined = new ArrayList<>();
    // Where each alarm's latest on row is, with its repeats.
    private final Map<Alarm, List<Integer>> open = new HashMap<>();
    private final Map<Alarm, Alarm> latestOfCode = new HashMap<>();

    /** At one instant, an alarm that is on goes off first, and one that is off goes on first. */
    void take(List<Event> simultaneous) {
      List<Event> offs =
          simultaneous.stream()
              .filter(AlarmPairs::isOff)
              .distinct()
              .sorted(Event.ORDER)
              .collect(Collectors.toCollection(ArrayList::new));
      List<Event> ons =
          simultaneous.stream().filter(event -> !isOff(event)).sorted(Event.ORDER).toList();
      offs.removeIf(this::ends);
      ons.forEach(on -> open.remove(Alarm.of(on)));
      for (Event on : ons) {
        open.computeIfAbsent(Alarm.of(on), alarm -> new ArrayList<>()).add(joined.size());
        latestOfCode.put(Alarm.byCode(on), Alarm.of(on));
        joined.add(on);
      }
      ons.stream()
          .filter(on -> on.end() != null || on.logbook())
          .forEach(on -> open.remove(Alarm.of(on)));
      offs.removeIf(this::ends);
      joined.addAll(offs);
    }

    private boolean ends(Event off) {
      List<Integer> ons =
          open.remove(
              open.containsKey(Alarm.of(off))
                  ? Alarm.of(off)
                  : latestOfCode.get(Alarm.byCode(off)));
      if (ons != null) {
        ons.forEach(at -> joined.set(at, endedAt(joined.get(at), off.start())));
      }
      return ons != null;
    }
  }

  private static Event endedAt(Event on, Instant end) {
    return new Event(
        on.turbine(), on.start(), end, on.code(), on.category(), on.status(), on.message(), false);
  }

  /** Takes the next event, and hands on those before it that no off row can change. */
  void accept(Event event, Consumer<Event> settled) {
    Instant latest = latest();
    if (latest != null
        && event.start().isAfter(latest)
        && (held.size() > 2 * PATIENCE
            || isOff(held.get(held.size() - 1))
            || !mayEnd(held.get(0)))) {
      List<Event> joined = joined();
      int first = Math.max(0, joined.size() - PATIENCE);
      while (first < joined.size() && !mayEnd(joined.get(first))) {
        first++;
      }
      joined.subList(0, first).forEach(settled);
      held = new ArrayList<>(joined.subList(first, joined.size()));
    }
    held.add(event);
  }

  private boolean mayEnd(Event event) {
    return event.end() == null && !event.logbook() && rules.isStop(endedAt(event, event.start()));
  }

  /** Returns the events that are held back, as they stand. */
  List<Event> joined() {
    return join(held).stream().filter(event -> !isOff(event)).toList();
  }

  List<Event> held() {
    return held;
  }

  @Nullable Instant latest() {
    return held.isEmpty() ? null : held.get(held.size() - 1).start();
  }
}
