package org.galeward.scada;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.galeward.fmea.FailureMode;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.FleetTotals;
import org.galeward.scada.events.TurbineLog;
import org.galeward.scada.signals.SampleSink;
import org.galeward.scada.signals.TurbineMonitor;

/**
 * Runs one turbine's data again, and scores it at even steps of the data's own time. Its stoppages
 * and signals count as they stood then. The fleet's totals are today's, which are the best known.
 */
public final class ScoreHistory implements SampleSink {
  private static final int MAX_STEPS = 1_000;

  private final ScoringSettings scoring;
  private final FleetContext fleet;
  private final String name;
  private final TurbineState turbine;
  private final Deque<Event> events;
  private final BiConsumer<Instant, List<FailureMode>> scores;
  private final Instant start;
  private final Duration step;
  private Instant next;

  /**
   * Takes all of the turbine's events, in time order. The samples that the monitor lacks follow.
   */
  public ScoreHistory(
      ScoringSettings scoring,
      FleetContext fleet,
      String name,
      TurbineMonitor monitor,
      List<Event> events,
      BiConsumer<Instant, List<FailureMode>> scores) {
    this.scoring = scoring;
    this.fleet = fleet;
    this.name = name;
    this.scores = scores;
    this.events = new ArrayDeque<>(events);
    turbine =
        new TurbineState(
            scoring, new TurbineLog(scoring.catalogue().events(), scoring.period()), monitor);
    start = requireNonNullElse(fleet.totals().from(), fleet.now());
    step = Duration.ofDays(Duration.between(start, fleet.now()).toDays() / MAX_STEPS + 1);
    next = requireNonNullElse(monitor.last(), start).truncatedTo(ChronoUnit.DAYS).plus(step);
  }

  @Override
  public void accept(long epochSecond, double[] values) {
    Instant time = Instant.ofEpochSecond(epochSecond);
    scoreUpTo(time);
    logBefore(time.plusSeconds(1));
    turbine.accept(epochSecond, values);
  }

  /** Scores the steps that are left, and then the present. */
  public void finish() {
    scoreUpTo(fleet.now());
    logBefore(Instant.MAX);
    scores.accept(fleet.now(), fleet.scores(scoring, name, turbine));
  }

  private void scoreUpTo(Instant time) {
    for (; !next.isAfter(time) && next.isBefore(fleet.now()); next = next.plus(step)) {
      logBefore(next);
      if (turbine.latest() != null) {
        scores.accept(next, fleetAt(next).scores(scoring, name, turbine));
      }
    }
  }

  private void logBefore(Instant time) {
    while (!events.isEmpty() && events.getFirst().start().isBefore(time)) {
      turbine.accept(events.removeFirst());
    }
  }

  private FleetContext fleetAt(Instant time) {
    FleetTotals today = fleet.totals();
    double days =
        Math.min(
            today.observedDays(name), Math.max(1, Duration.between(start, time).toHours() / 24.0));
    return new FleetContext(
        new FleetTotals(
            start,
            time,
            days,
            Map.of(),
            today.turbineDays(),
            today.minTurbineDays(),
            today.modes()),
        time,
        fleet.givesEnds(),
        fleet.hasSignals());
  }
}
