package org.galeward.scada.events;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.Evidence.Basis;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Health;
import org.galeward.fmea.Scores;

/**
 * Derives a turbine's scores from its tally and the fleet's. docs/method/event-scoring.md has the
 * maths.
 */
public final class EventScores {
  private static final double DAYS_PER_YEAR = 365.25;

  private record Score(double value, Basis basis) {}

  private EventScores() {}

  /**
   * Returns each of the catalogue's modes, in its order, with scores and evidence.
   *
   * @param fleet may be older than the tally
   * @param at the fleet's present
   * @param healthOfMode what the signals say of the mode with this id
   */
  public static List<FailureMode> of(
      EventRules rules,
      FleetTotals fleet,
      String turbine,
      LogTally tally,
      Instant at,
      TurbineFaults faults,
      Function<String, Health> healthOfMode) {
    EventMethod method = rules.method();
    double days = fleet.observedDays(turbine);
    double turbineDays = Math.max(fleet.turbineDays(), Math.max(days, method.minObservedDays()));
    List<FailureMode> scored = new ArrayList<>();
    for (ModeEntry mode : rules.modes()) {
      ModeTally own = tally.mode(mode.id());
      // Totals that lag behind must not hide what this turbine has already had.
      ModeTally all =
          fleet.mode(mode.id()).stoppages() < own.stoppages() ? own : fleet.mode(mode.id());
      Health health = healthOfMode.apply(mode.id());
      Score severity = severity(method, mode, all);
      Score unraised = occurrence(method, mode, own, days, all, turbineDays);
      Score occurrence = raised(method, unraised, health);
      Score detection = detection(method, mode, all);
      scored.add(
          new FailureMode(
              mode.id(),
              turbine,
              mode.assembly(),
              mode.name(),
              new Scores(severity.value, occurrence.value, detection.value),
              new Evidence(
                  severity.basis,
                  occurrence.basis,
                  detection.basis,
                  own.stoppages(),
                  own.downtimeHours(),
                  days,
                  all.stoppages(),
                  all.warned(),
                  health,
                  at,
                  faults.mode(mode.id()),
                  occurrence.equals(unraised) ? Double.NaN : unraised.value,
                  scored.isEmpty() ? faults.unmatched() : List.of())));
    }
    return List.copyOf(scored);
  }

  private static Score severity(EventMethod method, ModeEntry mode, ModeTally all) {
    if (mode.severity() != null) {
      return new Score(mode.severity(), Basis.CATALOGUE);
    }
    return all.downtimeMillis() > 0
        ? new Score(method.severity(all.downtimeHours() / all.timed()), Basis.MEASURED)
        : new Score(method.defaults().severity(), Basis.DEFAULT);
  }

  private static Score occurrence(
      EventMethod method,
      ModeEntry mode,
      ModeTally own,
      double days,
      ModeTally all,
      double turbineDays) {
    Double given = mode.priorPerYear();
    if (given == null && all.stoppages() == 0) {
      return new Score(method.defaults().occurrence(), Basis.DEFAULT);
    }
    double prior =
        given != null
            ? given / DAYS_PER_YEAR
            : (all.stoppages() + method.priorStoppages()) / turbineDays;
    return new Score(
        method.occurrence((own.stoppages() + 1) / (days + 1 / prior)),
        given != null && own.stoppages() == 0 ? Basis.CATALOGUE : Basis.MEASURED);
  }

  private static Score raised(EventMethod method, Score occurrence, Health health) {
    double floor =
        switch (health.alert()) {
          case LIMIT -> method.limitOccurrence();
          case DRIFT -> method.driftOccurrence();
          case NONE -> 0;
        };
    return floor >= occurrence.value ? new Score(floor, Basis.MEASURED) : occurrence;
  }

  private static Score detection(EventMethod method, ModeEntry mode, ModeTally all) {
    if (mode.detection() != null) {
      return new Score(mode.detection(), Basis.CATALOGUE);
    }
    return all.warningsSeen()
        ? new Score(10 - 9.0 * (all.warned() + 1) / (all.stoppages() + 2), Basis.MEASURED)
        : new Score(method.defaults().detection(), Basis.DEFAULT);
  }
}
