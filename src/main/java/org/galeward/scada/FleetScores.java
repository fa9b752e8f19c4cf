package org.galeward.scada;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.FleetTotals;
import org.galeward.scada.events.LogTally;
import org.galeward.scada.events.ModeTally;
import org.galeward.scada.events.Unmatched;
import org.galeward.scada.signals.NormalModel;

/** The scores of a whole fleet at one moment: the end of the period, or else of its data. */
public final class FleetScores {
  private final ScoringSettings scoring;
  private final SortedMap<String, TurbineState> turbines;
  private final Map<String, LogTally> tallies = new TreeMap<>();
  private final FleetContext present;

  public FleetScores(ScoringSettings scoring, Map<String, TurbineState> turbines) {
    this.scoring = scoring;
    this.turbines = new TreeMap<>(turbines);
    turbines.forEach((name, turbine) -> tallies.put(name, turbine.log().tally()));
    Map<String, TurbineSummary> summaries = new HashMap<>();
    turbines.forEach((name, turbine) -> summaries.put(name, TurbineSummary.of(turbine)));
    present = FleetContext.of(scoring, summaries);
  }

  public ScoringSettings scoring() {
    return scoring;
  }

  public FleetTotals totals() {
    return present.totals();
  }

  /** Returns the turbines that have data, by name. */
  public SortedMap<String, TurbineState> turbines() {
    return Collections.unmodifiableSortedMap(turbines);
  }

  /** Returns the scores of every mode on every turbine. */
  public List<FailureMode> scores() {
    return totals().turbines().stream().flatMap(name -> scores(name).stream()).toList();
  }

  /** Returns the scores of the turbines that have not been retired, which alone get jobs. */
  public List<FailureMode> scoresInService() {
    Set<String> retired = scoring.catalogue().events().retiredBy(present.now());
    return scores().stream().filter(mode -> !retired.contains(mode.turbine())).toList();
  }

  public List<FailureMode> scores(String name) {
    TurbineState known = turbines.get(name);
    return present.scores(
        scoring, name, known != null ? known : TurbineState.start(scoring, name, alert -> {}));
  }

  /** Returns what became of the events. */
  public Map<String, Long> eventCounts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (LogTally.Count count : LogTally.Count.values()) {
      counts.put(
          count.label(), tallies.values().stream().mapToLong(tally -> tally.count(count)).sum());
    }
    return counts;
  }

  /** Returns the counts of samples, and of the values left out. */
  public Map<String, Long> quality() {
    Map<String, Long> counts = new LinkedHashMap<>();
    turbines
        .values()
        .forEach(
            turbine ->
                turbine
                    .monitor()
                    .quality()
                    .forEach((kind, count) -> counts.merge(kind, count, Long::sum)));
    return counts;
  }

  /** Returns the fault stoppages that match no mode, the most costly first. */
  public List<Unmatched> unmatched() {
    Map<String, Unmatched> byMessage = new HashMap<>();
    for (LogTally tally : tallies.values()) {
      for (Unmatched one : tally.unmatched()) {
        byMessage.merge(
            one.message(),
            one,
            (a, b) ->
                new Unmatched(
                    a.message(), a.count() + b.count(), a.downtimeHours() + b.downtimeHours()));
      }
    }
    return byMessage.values().stream().sorted(Unmatched.ORDER).toList();
  }

  /** Returns the signs that events were mistyped, or cannot raise the jobs that they seem to. */
  public List<Problem> doubts(List<Event> events, Instant today) {
    List<Problem> doubts = new ArrayList<>();
    long open =
        tallies.values().stream().mapToLong(tally -> tally.count(LogTally.Count.OPEN_STOPS)).sum();
    if (open > 0 && !present.givesEnds()) {
      doubts.add(
          new Problem(
              "",
              "the logs have "
                  + Text.count(open, "stop")
                  + " and never give an end, so no turbine counts as still stopped.",
              "Export a period in which some stops ended."));
    }
    List<Event> repairs =
        events.stream().filter(scoring.catalogue().events()::isOnlyRepair).toList();
    repairs.stream()
        .filter(repair -> requireNonNull(turbines.get(repair.turbine())).latest() == null)
        .findFirst()
        .ifPresent(
            repair ->
                doubts.add(
                    new Problem(
                        "turbine " + Text.quote(repair.turbine()),
                        "only a repair names it.",
                        "Check its spelling.")));
    repairs.stream()
        .filter(repair -> repair.start().isAfter(today.plus(Duration.ofDays(1))))
        .findFirst()
        .ifPresent(
            repair ->
                doubts.add(
                    new Problem(
                        "turbine " + Text.quote(repair.turbine()),
                        "the repair of "
                            + Text.date(repair.start())
                            + " lies in the future, but counts as done.",
                        "Record a repair only after the work.")));
    return doubts;
  }

  /**
   * Returns the share of all fault downtime that the modes account for, or NaN if there is none.
   */
  public double matchedDowntimeShare() {
    double matched = totals().modes().values().stream().mapToDouble(ModeTally::downtimeHours).sum();
    return matched / (matched + unmatched().stream().mapToDouble(Unmatched::downtimeHours).sum());
  }

  /** Returns the drift model of each turbine that has one. */
  public Map<String, NormalModel> models() {
    Map<String, NormalModel> models = new TreeMap<>();
    turbines.forEach(
        (name, turbine) ->
            Optional.ofNullable(turbine.monitor().model())
                .ifPresent(model -> models.put(name, model)));
    return models;
  }
}
