package org.galeward.scada.signals;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Sets alerts against the failures that happened.
 *
 * @param outcomes each failure of a monitored turbine inside its span, of a watched mode or not
 * @param alerts the alerts, merged by turbine and mode
 * @param turbineYears the monitored time, in years of 365.25 days
 */
public record Backtest(List<Outcome> outcomes, List<Alert> alerts, double turbineYears) {
  /** The time in which a turbine was monitored, with both its ends. */
  public record Span(Instant from, Instant to) {
    public Span {
      if (to.isBefore(from)) {
        throw new IllegalArgumentException(
            "The span ends at " + to + ", before its start at " + from + ".");
      }
    }

    /** Returns the span from the first of these, which are in order, to the last; null if none. */
    public static @Nullable Span around(List<Span> spans) {
      return spans.isEmpty()
          ? null
          : new Span(spans.get(0).from(), spans.get(spans.size() - 1).to());
    }

    public double days() {
      return between(from, to);
    }
  }

  /** A failure that happened. */
  public record Failure(String turbine, String mode, Instant time) {}

  /**
   * A failure, and how early it was warned of.
   *
   * @param leadDays from the first moment of the warning window with an alert in force; NaN if none
   */
  public record Outcome(Failure failure, double leadDays) {
    public boolean warned() {
      return !Double.isNaN(leadDays);
    }
  }

  /**
   * Episodes of one mode that lie close together.
   *
   * @param end null if it was still in force when the data ended
   * @param followed whether it warned of a failure; if not, it is false
   */
  public record Alert(
      String turbine,
      String mode,
      List<String> signals,
      Instant start,
      @Nullable Instant end,
      double peak,
      boolean followed) {
    public Alert {
      signals = List.copyOf(signals);
    }

    /** Returns {@code true} or {@code false}. */
    public String verdict() {
      return String.valueOf(followed);
    }
  }

  public Backtest {
    outcomes = List.copyOf(outcomes);
    alerts = List.copyOf(alerts);
  }

  /**
   * Judges alerts, given in any order.
   *
   * @param byTurbine each turbine's episodes, those still open included
   */
  public static Backtest of(
      SignalRules rules,
      Map<String, List<AlertEpisode>> byTurbine,
      Map<String, Span> monitored,
      List<Failure> failures) {
    Map<String, List<Span>> spans = new HashMap<>();
    monitored.forEach((turbine, span) -> spans.put(turbine, List.of(span)));
    return ofSpans(rules, byTurbine, spans, failures);
  }

  /**
   * The same, for turbines with pauses between their spans, which are in order. A failure in a
   * pause counts if its warning window reaches a span, since a failure is a common cause of a
   * pause.
   */
  public static Backtest ofSpans(
      SignalRules rules,
      Map<String, List<AlertEpisode>> byTurbine,
      Map<String, List<Span>> monitored,
      List<Failure> failures) {
    double window = rules.get(SignalConstant.WARNING_DAYS);
    Map<String, List<Failure>> failuresOf =
        failures.stream()
            .distinct()
            .sorted(Comparator.comparing(Failure::time).thenComparing(Failure::mode))
            .collect(Collectors.groupingBy(Failure::turbine));
    List<Outcome> outcomes = new ArrayList<>();
    List<Alert> alerts = new ArrayList<>();
    double days = 0;
    for (Map.Entry<String, List<Span>> entry : new TreeMap<>(monitored).entrySet()) {
      List<Span> spans = entry.getValue();
      Span span = Span.around(spans);
      if (span == null) {
        continue;
      }
      days += spans.stream().mapToDouble(Span::days).sum();
      List<AlertEpisode> episodes =
          byTurbine.getOrDefault(entry.getKey(), List.of()).stream()
              .filter(
                  episode ->
                      !episode.start().isAfter(span.to()) && !end(episode).isBefore(span.from()))
              .sorted(Comparator.comparing(AlertEpisode::start).thenComparing(AlertEpisode::mode))
              .toList();
      Set<AlertEpisode> warnings = new HashSet<>();
      for (Failure failure : failuresOf.getOrDefault(entry.getKey(), List.of())) {
        if (!failure.time().isAfter(span.to()) && couldBeWarnedOf(failure, spans, window)) {
          outcomes.add(judge(failure, episodes, window, warnings));
        }
      }
      for (List<AlertEpisode> group : merge(episodes, rules.get(SignalConstant.MERGE_DAYS))) {
        alerts.add(alert(entry.getKey(), group, warnings));
      }
    }
    return new Backtest(outcomes, alerts, days / 365.25);
  }

  private static boolean couldBeWarnedOf(Failure failure, List<Span> spans, double window) {
    return spans.stream()
        .anyMatch(
            span ->
                !failure.time().isBefore(span.from())
                    && between(span.to(), failure.time()) <= window);
  }

  private static Outcome judge(
      Failure failure, List<AlertEpisode> episodes, double window, Set<AlertEpisode> warnings) {
    List<AlertEpisode> before =
        episodes.stream()
            .filter(episode -> episode.mode().equals(failure.mode()))
            .filter(
                episode ->
                    episode.start().isBefore(failure.time())
                        && between(end(episode), failure.time()) <= window)
            .toList();
    warnings.addAll(before);
    return new Outcome(
        failure,
        before.isEmpty()
            ? Double.NaN
            : Math.min(window, between(before.get(0).start(), failure.time())));
  }

  private static List<List<AlertEpisode>> merge(List<AlertEpisode> episodes, double apart) {
    List<List<AlertEpisode>> groups = new ArrayList<>();
    Map<String, List<AlertEpisode>> latest = new HashMap<>();
    Map<String, Instant> ends = new HashMap<>();
    for (AlertEpisode episode : episodes) {
      List<AlertEpisode> group = latest.get(episode.mode());
      if (group == null
          || between(ends.getOrDefault(episode.mode(), Instant.MIN), episode.start()) >= apart) {
        group = new ArrayList<>();
        groups.add(group);
        latest.put(episode.mode(), group);
      }
      group.add(episode);
      ends.merge(episode.mode(), end(episode), (a, b) -> a.isAfter(b) ? a : b);
    }
    return groups;
  }

  private static Alert alert(String turbine, List<AlertEpisode> group, Set<AlertEpisode> warnings) {
    Instant end = Collections.max(group.stream().map(Backtest::end).toList());
    return new Alert(
        turbine,
        group.get(0).mode(),
        group.stream().map(AlertEpisode::signal).distinct().sorted().toList(),
        group.get(0).start(),
        end.equals(Instant.MAX) ? null : end,
        group.stream().mapToDouble(AlertEpisode::peak).max().orElseThrow(),
        group.stream().anyMatch(warnings::contains));
  }

  private static Instant end(AlertEpisode episode) {
    return Objects.requireNonNullElse(episode.end(), Instant.MAX);
  }

  private static double between(Instant from, Instant to) {
    return (double) (to.getEpochSecond() - from.getEpochSecond()) / SampleClock.DAY;
  }

  public int failures() {
    return outcomes.size();
  }

  public int warned() {
    return (int) outcomes.stream().filter(Outcome::warned).count();
  }

  public int falseAlerts() {
    return (int) alerts.stream().filter(alert -> !alert.followed()).count();
  }

  /** Returns NaN if nothing was monitored. */
  public double falsePerTurbineYear() {
    return turbineYears > 0 ? falseAlerts() / turbineYears : Double.NaN;
  }
}
