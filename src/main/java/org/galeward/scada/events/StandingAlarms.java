package org.galeward.scada.events;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds stops that seem to be only alarms which stay on while the turbine runs. */
public final class StandingAlarms {
  private static final Duration LONG = Duration.ofDays(14);
  private static final Duration VERY_LONG = Duration.ofDays(120);
  private static final Duration DAY = Duration.ofDays(1);
  private static final int DAYS_WITH_TRIPS = 2;

  private StandingAlarms() {}

  /**
   * Returns the faults that last for months, or for weeks while other faults come and go. A turbine
   * that trips was running. One that is reported running again ends the fault, which does no harm.
   */
  public static List<Event> among(EventRules rules, List<Event> events) {
    List<Event> suspects =
        events.stream()
            .filter(event -> lasts(event, LONG) && isFault(rules, event))
            .distinct()
            .toList();
    if (suspects.isEmpty()) {
      return List.of();
    }
    Map<String, NavigableSet<Instant>> trips =
        starts(events, event -> isFault(rules, event) && !lasts(event, LONG));
    Map<String, NavigableSet<Instant>> runs = starts(events, rules.kinds().running()::matches);
    return suspects.stream()
        .filter(stop -> daysWith(runs, stop, Duration.ZERO) == 0)
        .filter(stop -> lasts(stop, VERY_LONG) || daysWith(trips, stop, DAY) == DAYS_WITH_TRIPS)
        .toList();
  }

  private static boolean isFault(EventRules rules, Event event) {
    return !event.logbook()
        && !rules.kinds().running().matches(event)
        && !rules.isRepair(event)
        && rules.isStop(event)
        && rules.isFault(event);
  }

  private static boolean lasts(Event event, Duration length) {
    return event.end() != null && !event.end().isBefore(event.start().plus(length));
  }

  private static Map<String, NavigableSet<Instant>> starts(
      List<Event> events, Predicate<Event> test) {
    return events.stream()
        .filter(test)
        .collect(
            groupingBy(
                Event::turbine,
                Collectors.mapping(Event::start, Collectors.toCollection(TreeSet::new))));
  }

  private static int daysWith(
      Map<String, NavigableSet<Instant>> starts, Event stop, Duration after) {
    NavigableSet<Instant> own = starts.getOrDefault(stop.turbine(), new TreeSet<>());
    int days = 0;
    for (Instant time = own.higher(stop.start().plus(after));
        time != null && time.isBefore(requireNonNull(stop.end())) && days < DAYS_WITH_TRIPS;
        time = own.higher(time.plus(DAY))) {
      days++;
    }
    return days;
  }
}
