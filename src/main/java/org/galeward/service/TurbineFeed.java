package org.galeward.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.input.feeds.FeedBatch;
import org.galeward.input.feeds.SignalFiles;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.output.format.Json;
import org.galeward.output.report.Documents;
import org.galeward.scada.FleetScores;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventRules;
import org.galeward.scada.events.FleetTotals;
import org.galeward.scada.events.LogDoubts;
import org.galeward.scada.signals.SignalLayout;
import org.galeward.service.store.ScadaTable;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Takes batches of events and signals, in any order, and keeps the fleet's scores up to date. */
public final class TurbineFeed {
  private static final int MAX_WARNINGS = 100;

  private final Service service;
  private final ScoringSettings scoring;
  private final String fingerprint;

  /** The options of a request, as its query gives them. */
  public record Query(@Nullable String zone, @Nullable String dates, @Nullable String turbine) {
    public static final Query NONE = new Query(null, null, null);
  }

  TurbineFeed(Service service) {
    this.service = service;
    scoring = service.settings().scoring();
    fingerprint = ScoringFingerprint.of(scoring);
  }

  /** Stores a batch of a log, whole or not at all, and rescores the fleet. */
  public Answer events(Caller caller, byte[] body, Query query) {
    List<Problem> warnings = new ArrayList<>();
    EventRules rules = scoring.catalogue().events();
    List<Event> events = read(body, query, upload -> upload.events(rules.layouts(), warnings::add));
    requireLines(events.size(), body);
    warnings.addAll(LogDoubts.ofEvents(rules, events));
    Map<String, List<Event>> logs =
        events.stream().collect(groupingBy(Event::turbine, TreeMap::new, Collectors.toList()));
    return service
        .writes()
        .once(
            caller,
            route("events", query),
            body,
            handle ->
                take(
                    handle,
                    logs.keySet(),
                    events.size(),
                    warnings,
                    (state, name) -> state.addEvents(name, requireNonNull(logs.get(name)))));
  }

  /** A table that lost its line ends on the way is all header, and would be taken as empty. */
  private static void requireLines(long rows, byte[] body) {
    if (rows == 0
        && IntStream.range(0, body.length).noneMatch(i -> body[i] == '\n' || body[i] == '\r')) {
      throw new InputException(
          "the request",
          "the body is one line, so it has no rows.",
          "With curl, send a file by --data-binary, since -d strips its line ends.");
    }
  }

  /** Stores a batch of signals, whole or not at all, and rescores the fleet. */
  public Answer signals(Caller caller, byte[] body, Query query) {
    SignalLayout layout = scoring.catalogue().signals().layout();
    if (layout.names().isEmpty()) {
      throw new Refusal(
          409,
          "The catalogue watches no signal, so none would be kept. Start the service with a --catalogue that does.");
    }
    List<Problem> warnings = new ArrayList<>();
    try (SignalFiles signals = read(body, query, upload -> upload.signals(layout, warnings::add))) {
      long rows = requireNonNull(signals.counts().get("rows"));
      requireLines(rows, body);
      return service
          .writes()
          .once(
              caller,
              route("signals", query),
              body,
              handle ->
                  take(
                      handle,
                      signals.turbines(),
                      rows,
                      warnings,
                      (state, name) -> state.addSignals(name, signals)));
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

  private static String route(String kind, Query query) {
    return "/v1/scada/"
        + kind
        + new String(
            Json.bytes(
                Json.object(
                    "zone", query.zone(), "dates", query.dates(), "turbine", query.turbine())),
            UTF_8);
  }

  private <T> T read(byte[] body, Query query, Function<FeedBatch, T> reader) {
    try {
      return reader.apply(
          new FeedBatch(
              Source.of("the request", body),
              TimeOptions.parse(query.zone(), query.dates()),
              query.turbine(),
              service.now()));
    } catch (InputException e) {
      throw new InputException(e.problems().stream().map(TurbineFeed::forQuery).toList());
    }
  }

  /** The readers name options as the command line spells them. */
  private static Problem forQuery(Problem problem) {
    String fix =
        problem
            .fix()
            .replace(", or pass --skip-invalid", "")
            .replaceAll("--(zone|dates) ", "?$1=")
            .replaceAll("--(zone|dates)", "?$1")
            .replace("zone=+", "zone=%2B");
    return new Problem(problem.place().replaceFirst("^--", ""), problem.cause(), fix);
  }

  private FleetState load(Handle handle) {
    return new FleetState(new ScadaTable(handle), scoring, fingerprint);
  }

  private Answer take(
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
    List<Object> doubts =
        Stream.of(totals.warnings(), LogDoubts.ofNames(totals.turbines()), warnings)
            .flatMap(List::stream)
            .limit(MAX_WARNINGS)
            .<Object>map(problem -> Documents.problem(forQuery(problem)))
            .toList();
    return Answer.of(
        200,
        Json.object(
            "rows",
            rows,
            "new",
            fresh,
            "repeated",
            rows - fresh,
            "replayed",
            state.replayed(),
            "turbines",
            List.copyOf(turbines),
            "warnings",
            doubts));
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
