package org.galeward.service;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.assess.RuleBaseImpact;
import org.galeward.fmea.FailureMode;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.store.AlertTable;
import org.galeward.service.store.RecordedAssessment;
import org.galeward.service.store.ScadaTable;
import org.galeward.service.store.TurbineCondition;
import org.galeward.service.store.TurbineTable;
import org.galeward.service.store.TurbineTable.Change;
import org.galeward.service.store.TurbineTable.State;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The current grades of each turbine, and how they moved. */
public final class Turbines {
  /** The name under which the latest modes without a turbine are kept. */
  public static final String FARM = "";

  /**
   * A turbine as it stands.
   *
   * @param dataAt the time of its latest SCADA data; null if it has only posted scores
   * @param stale whether its feed has stopped, so that its grades may be out of date
   * @param assessments riskiest first
   */
  public record Current(
      String name,
      String ruleBase,
      Instant gradedAt,
      @Nullable Instant dataAt,
      boolean stale,
      List<RecordedAssessment> assessments) {
    public List<FailureMode> modes() {
      return LazyLists.map(assessments, RecordedAssessment::mode);
    }

    public FailureMode mode(String id) {
      return modes().stream()
          .filter(mode -> mode.id().equals(id))
          .findFirst()
          .orElseThrow(() -> Refusal.notFound("failure mode", id));
    }
  }

  /** A turbine at a glance. */
  public record Tile(
      String name, TurbineCondition condition, boolean stale, @Nullable Instant dataAt) {}

  private final Service service;
  private final RuleBaseCache cache;

  Turbines(Service service, RuleBaseCache cache) {
    this.service = service;
    this.cache = cache;
  }

  private Regrading regrading(Handle handle, String cause) {
    return new Regrading(service, cache, handle, cause);
  }

  /** Replaces the modes that were derived from each turbine's data. */
  public void rescore(
      Handle handle,
      String cause,
      Map<String, List<FailureMode>> scores,
      Map<String, Instant> latestData) {
    regrading(handle, cause)
        .apply(
            scores.keySet(),
            (name, known) ->
                known.withDerived(requireNonNull(scores.get(name)), dataAt(latestData.get(name))));
  }

  /**
   * Replaces what the stream had reported of each turbine, in one write. Of several reports, the
   * last counts.
   */
  public void streamed(List<StreamReport> reports) {
    streamed(handle -> reports);
  }

  void streamed(Function<Handle, List<StreamReport>> reports) {
    service
        .database()
        .write(
            handle -> {
              Map<String, StreamReport> last = new TreeMap<>();
              reports.apply(handle).forEach(report -> last.put(report.turbine(), report));
              return regrading(handle, "stream")
                  .apply(
                      last.keySet(), (name, known) -> known.with(requireNonNull(last.get(name))));
            });
  }

  /** A turbine that the catalogue lists, but that never sent data, is as stale as can be. */
  private static Instant dataAt(@Nullable Instant latest) {
    return latest == null ? Instant.EPOCH : Instant.ofEpochMilli(latest.toEpochMilli());
  }

  /** Takes posted modes, riskiest first. Each replaces the one of its id on its turbine. */
  void post(Handle handle, String cause, List<FailureMode> modes) {
    Map<String, List<FailureMode>> byTurbine =
        modes.stream()
            .collect(
                groupingBy(
                    mode -> Objects.requireNonNullElse(mode.turbine(), FARM),
                    TreeMap::new,
                    Collectors.toList()));
    regrading(handle, cause)
        .apply(
            byTurbine.keySet(),
            (name, known) -> {
              Map<String, FailureMode> byId = new TreeMap<>();
              requireNonNull(byTurbine.get(name))
                  .forEach(mode -> byId.putIfAbsent(mode.id(), mode));
              if (!name.equals(FARM)) {
                known.posted().forEach(mode -> byId.putIfAbsent(mode.id(), mode));
              }
              return known.withPosted(List.copyOf(byId.values()));
            });
  }

  /** Regrades whatever other rules graded, and returns how many grades changed. */
  int regrade(Handle handle, String cause) {
    return regrading(handle, cause)
        .apply(
            new TurbineTable(handle)
                .gradedOtherwise(
                    cache.active(handle).id(), cache.strategiesHash(), cache.jobRulesHash()),
            (name, known) -> known);
  }

  /** Drops the scores that a turbine's stored data gave it. */
  void dropDerived(Handle handle, String cause, String name) {
    regrading(handle, cause)
        .apply(List.of(name), (same, known) -> known.withDerived(List.of(), null));
  }

  /** Returns the time up to which a turbine's evidence runs. */
  Optional<Instant> dataPresent(Handle handle, String name) {
    TurbineInputs known = TurbineInputs.of(state(handle, name));
    return JobKeeper.present(
        Stream.of(known.posted(), known.derived(), known.streamed())
            .flatMap(List::stream)
            .toList());
  }

  RuleBaseImpact impact(Handle handle, CompiledRuleBase before, CompiledRuleBase after) {
    List<RuleBaseImpact.Regraded> changed = new ArrayList<>();
    int tried = 0;
    for (State state : everyRow(handle)) {
      TurbineInputs known = TurbineInputs.of(state);
      List<FailureMode> old = known.merged(before);
      List<FailureMode> next = known.merged(after);
      tried += old.size();
      IntStream.range(0, old.size())
          .mapToObj(
              i -> new RuleBaseImpact.Regraded(before.grade(old.get(i)), after.grade(next.get(i))))
          .filter(both -> !both.before().grade().equals(both.after().grade()))
          .forEach(changed::add);
    }
    return new RuleBaseImpact(
        before, after, RuleBaseImpact.of(before, after, List.of()).rules(), changed, tried);
  }

  private static List<State> everyRow(Handle handle) {
    TurbineTable table = new TurbineTable(handle);
    return Stream.concat(table.find(FARM).stream(), table.page(FARM, Integer.MAX_VALUE).stream())
        .toList();
  }

  /** Returns the time against which staleness is judged: now, or the end of the scored period. */
  public Instant present() {
    Instant to = service.settings().scoring().period().to();
    return to == null || to.isAfter(service.now()) ? service.now() : to;
  }

  /** The example gets no new data, so its present stays the time of its latest. */
  private Function<String, Instant> presents(Handle handle) {
    Map<String, Instant> madeUp = new ScadaTable(handle).latest(true);
    Instant loaded = madeUp.values().stream().max(Comparator.naturalOrder()).orElse(Instant.EPOCH);
    Instant present = present();
    return name -> madeUp.containsKey(name) ? loaded : present;
  }

  Tile tile(String name, TurbineCondition condition, @Nullable Instant dataAt, Instant present) {
    boolean stale =
        dataAt != null && dataAt.plus(service.settings().staleAfter()).isBefore(present);
    return new Tile(name, condition, stale, Instant.EPOCH.equals(dataAt) ? null : dataAt);
  }

  /** Returns all turbines by name, and reads none of their modes. */
  public List<Tile> tiles() {
    return service.database().read(handle -> tiles(handle, (brief, tile) -> true));
  }

  /** Returns the turbines that have become stale, or fresh, since they were last marked. */
  List<Tile> turned(Handle handle) {
    return tiles(handle, (brief, tile) -> tile.stale() != brief.knownStale());
  }

  private List<Tile> tiles(Handle handle, BiPredicate<TurbineTable.Brief, Tile> wanted) {
    Function<String, Instant> presents = presents(handle);
    List<Tile> tiles = new ArrayList<>();
    for (TurbineTable.Brief brief : new TurbineTable(handle).briefs()) {
      Tile tile =
          tile(
              brief.name(),
              brief.condition(),
              TurbineInputs.latest(brief.dataAt(), brief.streamedAt()),
              presents.apply(brief.name()));
      if (wanted.test(brief, tile)) {
        tiles.add(tile);
      }
    }
    return tiles;
  }

  private List<Current> current(Function<Handle, List<State>> query) {
    return service
        .database()
        .read(
            handle -> {
              Function<String, Instant> presents = presents(handle);
              return query.apply(handle).stream()
                  .map(state -> current(state, presents.apply(state.name())))
                  .toList();
            });
  }

  private Current current(State state, Instant present) {
    Tile tile =
        tile(
            state.name(),
            state.condition(),
            TurbineInputs.latest(state.dataAt(), state.streamedAt()),
            present);
    return new Current(
        state.name(),
        state.ruleBase(),
        state.gradedAt(),
        tile.dataAt(),
        tile.stale(),
        state.graded().assessments());
  }

  /** Returns all turbines by name, after {@link #FARM} if there are such modes. */
  public List<Current> all() {
    return current(Turbines::everyRow);
  }

  public Paging.Slice<Current> list(Paging paging) {
    String after = Objects.requireNonNullElse(paging.cursor(), FARM);
    return paging.slice(
        current(handle -> new TurbineTable(handle).page(after, paging.limit() + 1)),
        Current::name,
        row -> row);
  }

  public Current find(String name) {
    return current(handle -> List.of(state(handle, name))).get(0);
  }

  static State state(Handle handle, String name) {
    return new TurbineTable(handle).find(name).orElseThrow(() -> Refusal.notFound("turbine", name));
  }

  /** Returns the alerts of a turbine, or of all, past and present, newest first. */
  public List<AlertTable.Entry> alerts(@Nullable String turbine, int limit) {
    return service
        .database()
        .read(
            handle ->
                new AlertTable(handle)
                    .newest(turbine == null ? null : state(handle, turbine).name(), limit));
  }

  /** Returns a turbine's changes, newest first. */
  public Paging.Slice<Change> history(String name, Paging paging) {
    long before = paging.before();
    return paging.slice(
        service
            .database()
            .read(
                handle ->
                    new TurbineTable(handle)
                        .history(state(handle, name).name(), before, paging.limit() + 1)),
        Change::seq,
        row -> row);
  }

  /** Returns the fleet's latest changes of grade and its new alerts, newest first. */
  public List<Change> news(int limit) {
    return service.database().read(handle -> new TurbineTable(handle).news(limit));
  }
}
