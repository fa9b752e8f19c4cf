package org.galeward.scada;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.galeward.fmea.FailureMode;
import org.galeward.scada.events.FleetTotals;
import org.galeward.scada.events.ModeTally;
import org.galeward.scada.events.Tally;
import org.galeward.scada.events.Unmatched;
import org.galeward.scada.signals.NormalModel;

/** The scores of a whole fleet at one moment: the end of the period, or else of its data. */
public final class Fleet {
  private final Scoring scoring;
  private final SortedMap<String, Turbine> turbines;
  private final Map<String, Tally> tallies = new TreeMap<>();
  private final Present present;

  public Fleet(Scoring scoring, Map<String, Turbine> turbines) {
    this.scoring = scoring;
    this.turbines = new TreeMap<>(turbines);
    turbines.forEach((name, turbine) -> tallies.put(name, turbine.log().tally()));
    Map<String, Summary> summaries = new HashMap<>();
    turbines.forEach((name, turbine) -> summaries.put(name, Summary.of(turbine)));
    present = Present.of(scoring, summaries);
  }

  public Scoring scoring() {
    return scoring;
  }

  public FleetTotals totals() {
    return present.totals();
  }

  /** Returns the turbines that have data, by name. */
  public SortedMap<String, Turbine> turbines() {
    return Collections.unmodifiableSortedMap(turbines);
  }

  /** Returns the scores of every mode on every turbine. */
  public List<FailureMode> scores() {
    return totals().turbines().stream().flatMap(name -> scores(name).stream()).toList();
  }

  public List<FailureMode> scores(String name) {
    Turbine known = turbines.get(name);
    return present.scores(
        scoring, name, known != null ? known : Turbine.start(scoring, name, alert -> {}));
  }

  /** Returns what became of the events. */
  public Map<String, Long> eventCounts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Tally.Count count : Tally.Count.values()) {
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
    for (Tally tally : tallies.values()) {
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
