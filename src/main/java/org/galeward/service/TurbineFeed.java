package org.galeward.service;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.input.feeds.FeedBatch;
import org.galeward.input.feeds.SignalFiles;
import org.galeward.scada.FleetScores;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventRules;
import org.galeward.scada.events.FleetTotals;
import org.galeward.scada.events.LogDoubts;
import org.galeward.scada.signals.SignalLayout;
import org.galeward.service.store.ScadaTable;
import org.jdbi.v3.core.Handle;

/** Takes batches of events and signals, in any order, and keeps the fleet's scores up to date. */
public final class TurbineFeed {
  private static final int MAX_WARNINGS = 100;

  /**
   * What came of a batch.
   *
   * @param fresh how many of its rows the store did not have
   * @param replayed how many times a turbine's stored data had to be read again
   */
  public record Intake(
      long rows, long fresh, int replayed, List<String> turbines, List<Problem> warnings) {}

  private final Service service;
  private final ScoringSettings scoring;
  private final String fingerprint;

  TurbineFeed(Service service) {
    this.service = service;
    scoring = service.settings().scoring();
    fingerprint = ScoringFingerprint.of(scoring);
  }

  /** Stores a batch of a log, whole or not at all, and rescores the fleet. */
  public <A> A events(Caller<Intake, A> caller, FeedBatch batch) {
    List<Problem> warnings = new ArrayList<>();
    EventRules rules = scoring.catalogue().events();
    List<Event> events = batch.events(rules.layouts(), warnings::add);
    warnings.addAll(LogDoubts.ofEvents(rules, events));
    Map<String, List<Event>> logs =
        events.stream().collect(groupingBy(Event::turbine, TreeMap::new, Collectors.toList()));
    ToIntBiFunction<FleetState, String> adding =
        (state, name) -> state.addEvents(name, requireNonNull(logs.get(name)));
    return service.write(
        caller, handle -> take(handle, logs.keySet(), events.size(), warnings, adding));
  }

  /** Stores a batch of signals, whole or not at all, and rescores the fleet. */
  public <A> A signals(Caller<Intake, A> caller, FeedBatch batch) {
    SignalLayout layout = scoring.catalogue().signals().layout();
    if (layout.names().isEmpty()) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "The catalogue watches no signal, so none would be kept.",
          Fix.say("Start the service with a ").and(Fix.name(Setting.CATALOGUE)).and(" that does."));
    }
    List<Problem> warnings = new ArrayList<>();
    try (SignalFiles signals = batch.signals(layout, warnings::add)) {
      long rows = requireNonNull(signals.counts().get("rows"));
      ToIntBiFunction<FleetState, String> adding = (state, name) -> state.addSignals(name, signals);
      return service.write(
          caller, handle -> take(handle, signals.turbines(), rows, warnings, adding));
    }
  }

  /**
   * Rescores the fleet under this instance's settings. Returns how many turbines were replayed,
   * because their checkpoints were made with other settings or cannot be read.
   */
  public int refresh() {
    return service
        .database()
        .write(
            handle -> {
              FleetState state = load(handle);
              rescore(handle, state);
              return state.replayed();
            });
  }

  private FleetState load(Handle handle) {
    return new FleetState(new ScadaTable(handle), scoring, fingerprint);
  }

  private Intake take(
      Handle handle,
      Collection<String> turbines,
      long rows,
      List<Problem> warnings,
      ToIntBiFunction<FleetState, String> adding) {
    FleetState state = load(handle);
    long fresh = 0;
    for (String name : turbines) {
      fresh += adding.applyAsInt(state, name);
    }
    FleetTotals totals = rescore(handle, state);
    List<Problem> doubts =
        Stream.of(totals.warnings(), LogDoubts.ofNames(totals.turbines()), warnings)
            .flatMap(List::stream)
            .limit(MAX_WARNINGS)
            .toList();
    return new Intake(rows, fresh, state.replayed(), List.copyOf(turbines), doubts);
  }

  private FleetTotals rescore(Handle handle, FleetState state) {
    FleetScores fleet = state.save();
    Map<String, List<FailureMode>> scores = new TreeMap<>();
    // A turbine that only a catalogue listed loses its scores when it leaves the fleet.
    new ScadaTable(handle).scored().forEach(name -> scores.put(name, List.of()));
    fleet.totals().turbines().forEach(name -> scores.put(name, fleet.scores(name)));
    service.turbines().rescore(handle, scores, state.latest());
    return fleet.totals();
  }
}
