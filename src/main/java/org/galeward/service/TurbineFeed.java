package org.galeward.service;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.input.feeds.FeedBatch;
import org.galeward.input.feeds.FeedKind;
import org.galeward.input.feeds.SignalFiles;
import org.galeward.input.source.Source;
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
  private final StoredFleet real;
  private final StoredFleet example;

  TurbineFeed(Service service) {
    this.service = service;
    scoring = service.settings().scoring();
    real = StoredFleet.of(scoring, false);
    example = StoredFleet.of(MadeUpFleet.scoring(), true);
  }

  List<StoredFleet> fleets() {
    return List.of(real, example);
  }

  /** Returns nothing for a turbine of which the store holds no data. */
  Optional<StoredFleet> fleetOf(Handle handle, String turbine) {
    return new ScadaTable(handle).isMadeUp(turbine).map(madeUp -> madeUp ? example : real);
  }

  /**
   * Tells whether a file is a log or signals, and whether this service's catalogue reads it, or
   * only a shipped one.
   */
  public Optional<FeedKind> recognise(Source source) {
    return FeedKind.of(source, scoring.catalogue());
  }

  /** Puts first, among a batch's faults, that it is for another route or another catalogue. */
  private <T> T reading(FeedBatch batch, boolean signals, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InputException e) {
      Problem misfit =
          recognise(batch.source())
              .flatMap(kind -> kind.misfit(batch.source().name(), signals))
              .orElseThrow(() -> e);
      throw new InputException(Stream.concat(Stream.of(misfit), e.problems().stream()).toList());
    }
  }

  /** Stores a batch of a log, whole or not at all, and rescores the fleet. */
  public <A> A events(Caller<Intake, A> caller, FeedBatch batch) {
    List<Problem> warnings = new ArrayList<>();
    EventRules rules = scoring.catalogue().events();
    List<Event> events = reading(batch, false, () -> batch.events(rules.layouts(), warnings::add));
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
          recognise(batch.source())
              .filter(FeedKind::signals)
              .map(FeedKind::fix)
              .orElse(
                  Fix.say("Start the service with a ")
                      .and(Fix.name(Setting.CATALOGUE))
                      .and(" that does.")));
    }
    List<Problem> warnings = new ArrayList<>();
    try (SignalFiles signals = reading(batch, true, () -> batch.signals(layout, warnings::add))) {
      long rows = requireNonNull(signals.counts().get("rows"));
      ToIntBiFunction<FleetState, String> adding =
          (state, name) -> state.addSignals(name, sink -> signals.rows(name, sink));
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
              if (!new ScadaTable(handle).latest(true).isEmpty()) {
                change(handle, example, state -> {});
              }
              return change(handle, real, state -> {}).replayed();
            });
  }

  /** Adds and removes some repairs of one turbine, within another write. */
  void amend(Handle handle, String turbine, List<Event> added, List<Event> removed) {
    StoredFleet fleet = fleetOf(handle, turbine).orElse(null);
    if (fleet != null && !added.isEmpty()) {
      change(handle, fleet, state -> state.addEvents(turbine, added));
    }
    if (fleet != null && !removed.isEmpty()) {
      change(handle, fleet, state -> state.removeEvents(turbine, removed));
    }
  }

  void loadExample(Handle handle, MadeUpFleet made) {
    change(
        handle,
        example,
        state -> {
          for (String name : MadeUpFleet.NAMES) {
            state.addEvents(name, made.events(name));
            state.addSignals(name, sink -> made.signals(name, sink));
          }
        });
  }

  private FleetState change(Handle handle, StoredFleet fleet, Consumer<FleetState> work) {
    FleetState state = new FleetState(handle, fleet);
    work.accept(state);
    rescore(handle, fleet, state);
    return state;
  }

  private Intake take(
      Handle handle,
      Collection<String> turbines,
      long rows,
      List<Problem> warnings,
      ToIntBiFunction<FleetState, String> adding) {
    service.example().makeWayFor(handle, turbines);
    FleetState state = new FleetState(handle, real);
    long fresh = 0;
    for (String name : turbines) {
      fresh += adding.applyAsInt(state, name);
    }
    FleetTotals totals = rescore(handle, real, state);
    List<Problem> doubts =
        Stream.of(totals.warnings(), LogDoubts.ofNames(totals.turbines()), warnings)
            .flatMap(List::stream)
            .limit(MAX_WARNINGS)
            .toList();
    return new Intake(rows, fresh, state.replayed(), List.copyOf(turbines), doubts);
  }

  private FleetTotals rescore(Handle handle, StoredFleet stored, FleetState state) {
    FleetScores fleet = state.save();
    Map<String, List<FailureMode>> scores = new TreeMap<>();
    if (!stored.madeUp()) {
      // A turbine that only a catalogue listed loses its scores when it leaves the fleet.
      new ScadaTable(handle).scored().forEach(name -> scores.put(name, List.of()));
    }
    fleet.totals().turbines().forEach(name -> scores.put(name, fleet.scores(name)));
    service
        .turbines()
        .rescore(handle, stored.madeUp() ? ExampleFarm.CAUSE : "scada", scores, state.latest());
    return fleet.totals();
  }
}
