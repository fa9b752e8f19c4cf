package org.galeward.assess;

import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Progress;
import org.galeward.fmea.Setting;
import org.galeward.input.feeds.SignalFiles;
import org.galeward.plumbing.ParallelBatches;
import org.galeward.scada.Catalogue;
import org.galeward.scada.FleetScores;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.TurbineState;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.ModeEntry;
import org.galeward.scada.signals.AlertEpisode;
import org.galeward.scada.signals.Backtest;
import org.jspecify.annotations.Nullable;

/**
 * A fleet's whole history, run through the scoring.
 *
 * @param alerts each turbine's alerts, both those that ended and those in force
 */
public record FleetRun(FleetScores fleet, Map<String, List<AlertEpisode>> alerts) {
  private record Ran(String name, TurbineState turbine, List<AlertEpisode> alerts) {}

  /** Runs events, which are in time order, and any signals. */
  public static FleetRun of(
      ScoringSettings scoring,
      List<Event> events,
      @Nullable SignalFiles signals,
      Progress progress) {
    Map<String, List<Event>> logs = events.stream().collect(groupingBy(Event::turbine));
    Set<String> measured = signals == null ? Set.of() : Set.copyOf(signals.turbines());
    List<String> names =
        Stream.concat(logs.keySet().stream(), measured.stream()).distinct().sorted().toList();
    Map<String, TurbineState> turbines = new HashMap<>();
    Map<String, List<AlertEpisode>> alerts = new HashMap<>();
    ParallelBatches.inOrder(
        names.size(),
        index -> {
          String name = names.get(index);
          List<AlertEpisode> episodes = new ArrayList<>();
          TurbineState turbine = TurbineState.start(scoring, name, episodes::add);
          logs.getOrDefault(name, List.of()).forEach(turbine::accept);
          if (signals != null && measured.contains(name)) {
            signals.replay(name, turbine);
          }
          episodes.addAll(turbine.monitor().open());
          return new Ran(name, turbine, episodes);
        },
        ran -> {
          turbines.put(ran.name(), ran.turbine());
          alerts.put(ran.name(), ran.alerts());
          progress.report("Scoring", turbines.size(), names.size());
        });
    return new FleetRun(new FleetScores(scoring, turbines), alerts);
  }

  /** Holds the alerts against failures. One that matches no mode counts, as not warned of. */
  public Backtest backtest(List<Event> failures) {
    Catalogue catalogue = fleet.scoring().catalogue();
    Instant from = Objects.requireNonNullElse(fleet.scoring().period().from(), Instant.MIN);
    Map<String, List<Backtest.Span>> monitored = new HashMap<>();
    fleet.turbines().forEach((name, turbine) -> monitored.put(name, monitoredFrom(from, turbine)));
    if (monitored.values().stream().allMatch(List::isEmpty)) {
      throw new InputException(
          "",
          "no turbine has signals after its training period and a model to judge them by, so there is nothing to test.",
          Fix.say("Pass another ").and(Fix.name(Setting.TRAIN_TO)).and(", or more data."));
    }
    List<Backtest.Failure> known =
        failures.stream()
            .map(
                event ->
                    new Backtest.Failure(
                        event.turbine(),
                        catalogue
                            .events()
                            .causeOf(event)
                            .map(ModeEntry::id)
                            .orElse(event.category().isEmpty() ? event.code() : event.category()),
                        event.start()))
            .toList();
    return Backtest.ofSpans(catalogue.signals(), alerts, monitored, known);
  }

  private static List<Backtest.Span> monitoredFrom(Instant from, TurbineState turbine) {
    return turbine.monitor().monitoredSpans().stream()
        .filter(span -> span.to().isAfter(from))
        .map(span -> span.from().isBefore(from) ? new Backtest.Span(from, span.to()) : span)
        .toList();
  }
}
