package org.galeward.scada.events;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/**
 * The fleet's sums, through which one turbine's stoppage moves every turbine's scores a little.
 *
 * @param from the start of the observed period; null if nothing gives one
 * @param days the period's length, raised to the catalogue's minimum
 * @param daysByTurbine how much of it each turbine was in service
 * @param minTurbineDays the least that needs no warning
 */
public record FleetTotals(
    @Nullable Instant from,
    @Nullable Instant to,
    double days,
    Map<String, Double> daysByTurbine,
    double turbineDays,
    double minTurbineDays,
    Map<String, ModeTally> modes) {
  public FleetTotals {
    daysByTurbine = Collections.unmodifiableMap(new TreeMap<>(daysByTurbine));
    modes = Collections.unmodifiableMap(new TreeMap<>(modes));
  }

  /** Sums the tallies. An open side of the period closes at the first or last event's start. */
  public static FleetTotals of(EventRules rules, Period period, Map<String, LogTally> byTurbine) {
    return of(rules, period, byTurbine, Period.ALL);
  }

  /** Sums the tallies. An open side of the period closes at the first or last of any data. */
  public static FleetTotals of(
      EventRules rules, Period period, Map<String, LogTally> byTurbine, Period samples) {
    Map<String, ModeTally> modes = new TreeMap<>();
    byTurbine
        .values()
        .forEach(
            tally -> tally.modes().forEach((id, sum) -> modes.merge(id, sum, ModeTally::plus)));
    Set<String> listed = rules.fleet().stream().map(InService::turbine).collect(toSet());
    List<String> unlisted =
        byTurbine.keySet().stream().filter(name -> !listed.contains(name)).toList();
    Stream<@Nullable Instant> times =
        Stream.concat(
            byTurbine.values().stream().flatMap(tally -> Stream.of(tally.first(), tally.last())),
            Stream.of(samples.from(), samples.to()));
    FleetTotals totals =
        ofSums(
            rules,
            period,
            times,
            modes,
            unlisted.size(),
            name -> Optional.ofNullable(byTurbine.get(name)).map(tally -> tally.first() != null));
    Map<String, Double> daysByTurbine = new TreeMap<>(totals.daysByTurbine);
    unlisted.forEach(name -> daysByTurbine.put(name, totals.days));
    return new FleetTotals(
        totals.from,
        totals.to,
        totals.days,
        daysByTurbine,
        totals.turbineDays,
        totals.minTurbineDays,
        modes);
  }

  /**
   * Returns totals that name only the catalogue's turbines, and so cost the same however many
   * others there are.
   *
   * @param edges times of data, among them the first and the last
   * @param hasEvents whether a listed turbine has events in the period; empty if it has no data at
   *     all
   */
  public static FleetTotals ofSums(
      EventRules rules,
      Period period,
      Stream<@Nullable Instant> edges,
      Map<String, ModeTally> modes,
      int unlisted,
      Function<String, Optional<Boolean>> hasEvents) {
    List<Instant> times = edges.filter(Objects::nonNull).sorted().toList();
    Instant from = period.from() != null || times.isEmpty() ? period.from() : times.get(0);
    Instant to = period.to() != null || times.isEmpty() ? period.to() : times.get(times.size() - 1);
    double least = rules.method().minObservedDays();
    double days = from == null || to == null ? least : Math.max(least, daysBetween(from, to));
    Map<String, Double> daysByTurbine = new TreeMap<>();
    for (InService listed : rules.fleet()) {
      double served = from == null || to == null ? days : served(listed.period(), from, to);
      if (served >= 0) {
        daysByTurbine.put(listed.turbine(), Math.max(least, served));
      } else {
        hasEvents
            .apply(listed.turbine())
            .ifPresent(seen -> daysByTurbine.put(listed.turbine(), seen ? least : 0));
      }
    }
    double turbineDays =
        unlisted * days + daysByTurbine.values().stream().mapToDouble(Double::doubleValue).sum();
    return new FleetTotals(
        from, to, days, daysByTurbine, turbineDays, rules.method().minTurbineDays(), modes);
  }

  // Negative if the turbine was not in service at any time in the period.
  private static double served(Period service, Instant from, Instant to) {
    Instant start = service.from() != null && service.from().isAfter(from) ? service.from() : from;
    Instant end = service.to() != null && service.to().isBefore(to) ? service.to() : to;
    return start.isBefore(end) || service.contains(from)
        ? Math.max(0, daysBetween(start, end))
        : -1;
  }

  private static double daysBetween(Instant from, Instant to) {
    return (to.toEpochMilli() - from.toEpochMilli()) / EventMethod.DAY;
  }

  /** Returns the turbines of the input, and the catalogue's that were in service, sorted. */
  public List<String> turbines() {
    return List.copyOf(daysByTurbine.keySet());
  }

  /** Returns a turbine's observed days; the whole period if these totals do not know it yet. */
  public double observedDays(String turbine) {
    return daysByTurbine.getOrDefault(turbine, days);
  }

  public ModeTally mode(String id) {
    return modes.getOrDefault(id, ModeTally.NONE);
  }

  public List<Problem> warnings() {
    if (turbineDays >= minTurbineDays) {
      return List.of();
    }
    return List.of(
        new Problem(
            "",
            String.format(
                Locale.ROOT,
                "The fleet has only %s turbine-days of data, and under %.0f the occurrence scores are"
                    + " rough.",
                Text.fixed(turbineDays, 1),
                minTurbineDays),
            "Add a longer log or more turbines, or give prior rates in the catalogue."));
  }
}
