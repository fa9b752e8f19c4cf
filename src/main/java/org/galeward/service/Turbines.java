package org.galeward.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.Text;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.store.AlertTable;
import org.galeward.service.store.FarmTable;
import org.galeward.service.store.RecordedAssessment;
import org.galeward.service.store.TurbineCondition;
import org.galeward.service.store.TurbineId;
import org.galeward.service.store.TurbineTable;
import org.galeward.service.store.TurbineTable.Change;
import org.galeward.service.store.TurbineTable.State;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The current grades of each turbine, and how they moved. */
public final class Turbines {
  /** The name under which a farm's latest modes without a turbine are kept. */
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
      List<RecordedAssessment> assessments,
      String farm,
      boolean retired) {
    static Current of(
        Tile tile, String ruleBase, Instant gradedAt, List<RecordedAssessment> assessments) {
      return new Current(
          tile.name(),
          ruleBase,
          gradedAt,
          tile.dataAt(),
          tile.stale(),
          assessments,
          tile.farm(),
          tile.retired());
    }

    public TurbineId id() {
      return new TurbineId(farm, name);
    }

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
      String name,
      TurbineCondition condition,
      boolean stale,
      @Nullable Instant dataAt,
      String farm,
      boolean retired) {
    public TurbineId id() {
      return new TurbineId(farm, name);
    }
  }

  /** What tells whether a farm's turbines are stale. */
  record Freshness(Instant staleBefore, Set<String> retired) {
    Tile tile(TurbineId id, TurbineCondition condition, @Nullable Instant dataAt) {
      boolean isRetired = retired.contains(id.name());
      return new Tile(
          id.name(),
          condition,
          !isRetired && dataAt != null && dataAt.isBefore(staleBefore),
          Instant.EPOCH.equals(dataAt) ? null : dataAt,
          id.farm(),
          isRetired);
    }
  }

  private final Service service;

  Turbines(Service service) {
    this.service = service;
  }

  /**
   * Replaces what the stream had reported of each turbine, in one write. Of several reports, the
   * last counts.
   */
  public void streamed(List<StreamReport> reports) {
    streamed(handle -> reports);
  }

  void streamed(Function<Handle, List<StreamReport>> reports) {
    service.update(
        Caller.named(Service.OPERATOR),
        updates -> {
          Map<String, Map<String, StreamReport>> last = new TreeMap<>();
          for (StreamReport report : reports.apply(updates.handle())) {
            last.computeIfAbsent(report.farm(), farm -> new TreeMap<>())
                .put(report.turbine(), report);
          }
          last.forEach(
              (farm, byName) ->
                  updates
                      .creating(farm)
                      .regrading("stream")
                      .apply(
                          byName.keySet(),
                          (name, known) -> known.with(requireNonNull(byName.get(name)))));
          return last;
        });
  }

  /** Takes posted modes, riskiest first. Each replaces the one of its id on its turbine. */
  static void post(FarmUpdate farm, String cause, List<FailureMode> modes) {
    Map<String, List<FailureMode>> byTurbine =
        modes.stream()
            .collect(
                groupingBy(
                    mode -> Objects.requireNonNullElse(mode.turbine(), FARM),
                    TreeMap::new,
                    Collectors.toList()));
    farm.regrading(cause)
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

  /** Regrades whatever other rules graded, in every farm, and returns how many grades changed. */
  int regrade(Handle handle, String cause) {
    RuleBaseCache cache = service.cache();
    Map<String, List<String>> byFarm =
        new TurbineTable(handle)
                .gradedOtherwise(
                    cache.active(handle).id(), cache.strategiesHash(), cache.jobRulesHash())
                .stream()
                .collect(
                    groupingBy(
                        TurbineId::farm,
                        TreeMap::new,
                        Collectors.mapping(TurbineId::name, Collectors.toList())));
    int changed = 0;
    for (Map.Entry<String, List<String>> names : byFarm.entrySet()) {
      FarmTable.Farm farm = new FarmTable(handle).find(names.getKey()).orElseThrow();
      changed +=
          new Regrading(service, handle, farm, service.settingsOf(handle, farm), cause)
              .apply(names.getValue(), (name, known) -> known);
    }
    return changed;
  }

  /** Returns the time up to which a turbine's evidence runs. */
  static Optional<Instant> dataPresent(Handle handle, TurbineId id) {
    TurbineInputs known = TurbineInputs.of(state(handle, id));
    return JobKeeper.present(
        Stream.of(known.posted(), known.derived(), known.streamed())
            .flatMap(List::stream)
            .toList());
  }

  /**
   * Returns the posted scores that posting these modes would replace, or remove from the farm's own
   * list.
   */
  public List<FailureMode> replacedBy(List<FailureMode> modes) {
    Map<String, Set<String>> ids =
        modes.stream()
            .collect(
                groupingBy(
                    mode -> requireNonNullElse(mode.turbine(), FARM),
                    Collectors.mapping(FailureMode::id, toSet())));
    return service.read(handle -> new TurbineTable(handle).all(service.scope().filter())).stream()
        .filter(state -> ids.containsKey(state.name()))
        .flatMap(
            state ->
                state.posted().modes().stream()
                    .filter(
                        mode ->
                            state.name().equals(FARM)
                                || requireNonNull(ids.get(state.name())).contains(mode.id())))
        .toList();
  }

  /** Returns the time against which staleness is judged: now, or the end of the scored period. */
  public Instant present() {
    Instant to = service.settings().scoring().period().to();
    return to == null || to.isAfter(service.now()) ? service.now() : to;
  }

  Freshness freshness(FarmSettings farm, Instant at) {
    return new Freshness(at.minus(service.settings().staleAfter()), farm.rules().retiredBy(at));
  }

  private Function<TurbineId, Freshness> freshness(Handle handle) {
    Map<String, Freshness> byFarm = new HashMap<>();
    return id ->
        byFarm.computeIfAbsent(
            id.farm(),
            name -> {
              FarmTable.Farm farm = new FarmTable(handle).find(name).orElseThrow();
              // The example gets no new data, so its present stays the time of its latest.
              Instant loaded = farm.madeUp() && farm.sums() != null ? farm.sums().latest() : null;
              return freshness(
                  service.settingsOf(handle, farm), requireNonNullElse(loaded, present()));
            });
  }

  /** Returns all turbines by farm and name, and reads none of their modes. */
  public List<Tile> tiles() {
    return service.read(
        handle -> tiles(handle, new TurbineTable(handle).briefs(service.scope().filter())));
  }

  /** Returns the turbines that have become stale, or fresh, since they were last marked. */
  List<Tile> turned(Handle handle) {
    List<TurbineTable.Brief> crossed =
        new TurbineTable(handle).crossed(present().minus(service.settings().staleAfter()));
    List<Tile> tiles = tiles(handle, crossed);
    return IntStream.range(0, tiles.size())
        .filter(i -> tiles.get(i).stale() != crossed.get(i).knownStale())
        .mapToObj(tiles::get)
        .toList();
  }

  private List<Tile> tiles(Handle handle, List<TurbineTable.Brief> briefs) {
    Function<TurbineId, Freshness> freshness = freshness(handle);
    return briefs.stream()
        .map(
            brief ->
                freshness.apply(brief.id()).tile(brief.id(), brief.condition(), brief.latestAt()))
        .toList();
  }

  private List<Current> current(Handle handle, List<State> states) {
    Function<TurbineId, Freshness> freshness = freshness(handle);
    return states.stream()
        .map(
            state ->
                Current.of(
                    freshness
                        .apply(state.id())
                        .tile(state.id(), state.condition(), state.latestAt()),
                    state.ruleBase(),
                    state.gradedAt(),
                    state.graded().assessments()))
        .toList();
  }

  /** Returns each farm's turbines by name, after {@link #FARM} if it has such modes. */
  public List<Current> all() {
    return service.read(
        handle -> current(handle, new TurbineTable(handle).all(service.scope().filter())));
  }

  public Paging.Slice<Current> list(Paging paging) {
    TurbineId after = paging.cursor() == null ? null : TurbineId.ofKey(paging.cursor());
    return paging.slice(
        service.read(
            handle ->
                current(
                    handle,
                    new TurbineTable(handle)
                        .page(service.scope().filter(), after, paging.limit() + 1))),
        turbine -> turbine.id().key(),
        turbine -> turbine);
  }

  /** Returns false for one that was deleted, whose closed jobs remain. */
  public boolean has(TurbineId id) {
    return service.scope().filter().shows(id.farm())
        && service.database().read(handle -> new TurbineTable(handle).find(id).isPresent());
  }

  public Current find(String name) {
    return read(name, (handle, id) -> current(handle, List.of(state(handle, id))).get(0));
  }

  /** Reads about one turbine, once its scores are up to date. */
  <T> T read(String name, BiFunction<Handle, TurbineId, T> query) {
    Map.Entry<State, FarmTable.Farm> known =
        service
            .database()
            .read(
                handle -> {
                  TurbineId id = locate(handle, name);
                  return Map.entry(
                      state(handle, id), new FarmTable(handle).find(id.farm()).orElseThrow());
                });
    service.settling().beforeReading(known.getKey(), known.getValue());
    return service.database().read(handle -> query.apply(handle, known.getKey().id()));
  }

  /** A name alone is enough where one farm has it, or where the default farm does. */
  TurbineId locate(Handle handle, String name) {
    List<TurbineId> found = new TurbineTable(handle).named(service.scope().filter(), name);
    TurbineId usual = new TurbineId(TurbineId.DEFAULT_FARM, name);
    if (found.size() > 1 && !found.contains(usual)) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "Several farms have a turbine " + Text.quote(name) + ".",
          Fix.say(
              "Name the farm: "
                  + found.stream().map(TurbineId::farm).collect(joining(" or "))
                  + "."));
    }
    return found.contains(usual)
        ? usual
        : found.stream().findFirst().orElseThrow(() -> Refusal.unknownName("turbine", name));
  }

  static State state(Handle handle, TurbineId id) {
    return new TurbineTable(handle)
        .find(id)
        .orElseThrow(() -> Refusal.unknownName("turbine", id.name()));
  }

  /** Returns the alerts of a turbine, or of all, past and present, newest first. */
  public List<AlertTable.Entry> alerts(@Nullable String turbine, int limit) {
    return service
        .database()
        .read(
            handle ->
                new AlertTable(handle)
                    .newest(
                        service.scope().filter(),
                        turbine == null ? null : locate(handle, turbine),
                        limit));
  }

  /** Returns a turbine's changes, newest first. */
  public Paging.Slice<Change> history(String name, Paging paging) {
    long before = paging.before();
    return paging.slice(
        read(
            name, (handle, id) -> new TurbineTable(handle).history(id, before, paging.limit() + 1)),
        Change::seq,
        row -> row);
  }

  /** Returns the latest changes of grade, and the new alerts, newest first. */
  public List<Change> news(int limit) {
    return service.read(handle -> new TurbineTable(handle).news(service.scope().filter(), limit));
  }
}
