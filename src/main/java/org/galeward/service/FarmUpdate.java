package org.galeward.service;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.galeward.fmea.FailureMode;
import org.galeward.scada.FleetContext;
import org.galeward.scada.FleetSums;
import org.galeward.scada.TurbineState;
import org.galeward.scada.events.TurbineLog;
import org.galeward.scada.signals.TurbineMonitor;
import org.galeward.service.store.CheckpointTable;
import org.galeward.service.store.CheckpointTable.Checkpoint;
import org.galeward.service.store.FarmTable;
import org.galeward.service.store.TurbineId;
import org.galeward.service.store.TurbineTable;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * One write's changes to one farm.
 *
 * <p>Every turbine's scores depend a little on the farm's sums and its present. Yet a write scores
 * only the turbines that it touched, so its cost does not grow with the farm. If it moved the sums
 * it raises the farm's version, and {@link Settling} scores the others before anybody reads them.
 */
final class FarmUpdate {
  /** How many rows of signals one write replays, beyond those that it brought. */
  static final int BUDGET = 20_000;

  static final int BATCH = 200;

  private final Service service;
  private final Handle handle;
  private final FarmTable.Farm farm;
  private FarmSettings settings;
  private final CheckpointTable checkpoints;
  private final Set<String> touched = new TreeSet<>();
  private @Nullable StoredData data;
  private @Nullable FleetSums sums;
  private long version;
  private long corrected;
  private long budget = BUDGET;
  private boolean moved;
  private boolean correcting;
  private boolean leftPending;
  private int madeOtherwise;

  FarmUpdate(Service service, Handle handle, FarmTable.Farm farm) {
    this.service = service;
    this.handle = handle;
    this.farm = farm;
    settings = service.settingsOf(handle, farm);
    checkpoints = new CheckpointTable(handle);
    sums = farm.sums();
    version = farm.version();
    corrected = farm.corrected();
    if (!farm.scoredAs().equals(settings.hash())) {
      adopt();
    }
  }

  /** Changes the farm's catalogue or its retired turbines. */
  void choose(FarmTable.Choices choices) {
    new FarmTable(handle).choose(farm.name(), choices);
    settings = service.settingsOf(handle, farm.name());
    adopt();
  }

  private void adopt() {
    madeOtherwise =
        checkpoints.markMadeOtherwise(farm.name(), settings.logHash(), settings.signalHash());
    leftPending = true;
    sumAfresh();
    // This gives any newly watched signal its number, which a reader could not.
    data = StoredData.of(handle, settings.scoring());
  }

  Handle handle() {
    return handle;
  }

  FarmTable.Farm farm() {
    return farm;
  }

  FarmSettings settings() {
    return settings;
  }

  TurbineId id(String name) {
    return new TurbineId(farm.name(), name);
  }

  StoredData data() {
    if (data == null) {
      data = StoredData.of(handle, settings.scoring());
    }
    return data;
  }

  /** Returns how many turbines must be replayed because the farm's settings have changed. */
  int madeOtherwise() {
    return madeOtherwise;
  }

  /** Returns whether there is work for later writes that this one's caller should wait for. */
  boolean isUnfinished() {
    return leftPending || correcting;
  }

  /** Makes this write a correction: a job whose cause it takes away is cleared at once. */
  void correct() {
    correcting = true;
    moved = true;
  }

  void sumAfresh() {
    sums = null;
    moved = true;
  }

  /** Returns whether any turbine's replay may still take rows in this write. */
  boolean hasBudget() {
    return budget > 0;
  }

  TurbineReplay replay(String name) {
    return new TurbineReplay(
        handle, settings, data(), checkpoints.find(id(name)).orElse(Checkpoint.blank(id(name))));
  }

  /** Runs a turbine's replay as far as the budget allows, and saves it. */
  void save(TurbineReplay replay, long newRows) {
    Checkpoint after = replay.advance(Math.max(0, budget) + newRows);
    budget -= Math.max(0, replay.rowsRead() - newRows);
    checkpoints.put(after);
    String name = after.turbine().name();
    if (after.pending()) {
      leftPending = true;
      moved = true;
      return;
    }
    FleetSums old = replay.before().known().sums();
    FleetSums own = requireNonNull(after.known().sums());
    FleetSums before = sums;
    if (before != null) {
      sums =
          old == null
              ? before.plus(own, settings.listed().contains(name))
              : before.replacing(old, own).orElse(null);
    }
    moved |= before == null || !before.equals(sums) || replay.before().pending();
    // The others are scored against this turbine's part of a correction only now.
    correcting |= replay.before().pending() && farm.correcting();
    touched.add(name);
  }

  /**
   * Saves the farm's sums, and scores the turbines that were touched. A correction leaves all
   * scoring to {@link Settling}.
   */
  FleetContext commit() {
    FleetSums all = sums != null ? sums : summed();
    sums = all;
    if (moved) {
      version++;
      corrected = correcting ? version : corrected;
      new FarmTable(handle).put(farm.name(), settings.hash(), all, version, corrected);
      moved = false;
    }
    if (!correcting) {
      score(List.copyOf(touched));
    }
    touched.clear();
    return context();
  }

  /**
   * Saves the sums alone, and leaves the turbines that were touched for {@link Settling} to score.
   */
  FleetContext commitUnscored() {
    moved |= !touched.isEmpty();
    touched.clear();
    return commit();
  }

  private FleetSums summed() {
    Set<String> listed = settings.listed();
    FleetSums[] all = {FleetSums.NONE};
    checkpoints.eachSum(
        farm.name(), (id, own) -> all[0] = all[0].plus(own, listed.contains(id.name())));
    return all[0];
  }

  private FleetContext context() {
    return settings.context(handle, farm.name(), sums);
  }

  /** Returns the turbines whose scores may have been moved by others' data. */
  List<String> behind() {
    Map<String, Long> scored = new TreeMap<>(new TurbineTable(handle).scored(farm.name()));
    Stream.concat(
            checkpoints.turbines(farm.name()).stream().map(TurbineId::name),
            context().totals().turbines().stream())
        .forEach(name -> scored.putIfAbsent(name, -1L));
    scored.values().removeIf(at -> at >= version);
    return List.copyOf(scored.keySet());
  }

  /** Scores some turbines from their checkpoints, and grades them. */
  void score(List<String> names) {
    FleetContext context = context();
    for (int start = 0; start < names.size(); start += BATCH) {
      Map<String, UnaryOperator<TurbineInputs>> changes = new TreeMap<>();
      for (String name : names.subList(start, Math.min(names.size(), start + BATCH))) {
        scoring(name, context).ifPresent(change -> changes.put(name, change));
      }
      regrading(farm.madeUp() ? ExampleFarm.CAUSE : "scada").rescore(changes, version, corrected);
    }
  }

  /** Returns nothing for a turbine that keeps its scores until its replay is whole. */
  private Optional<UnaryOperator<TurbineInputs>> scoring(String name, FleetContext context) {
    Checkpoint checkpoint = checkpoints.find(id(name)).orElse(null);
    if (checkpoint == null) {
      // One that the catalogue lists, but that never sent data, is as stale as can be.
      List<FailureMode> modes =
          context.totals().daysByTurbine().containsKey(name)
              ? context.scores(
                  settings.scoring(),
                  name,
                  TurbineState.start(settings.scoring(), name, alert -> {}))
              : List.of();
      return Optional.of(known -> known.withDerived(modes, modes.isEmpty() ? null : Instant.EPOCH));
    }
    TurbineLog log =
        checkpoint.pending() ? null : data().log(id(name), checkpoint.logState()).orElse(null);
    TurbineMonitor monitor =
        log == null
            ? null
            : data().monitor(id(name), checkpoint.signalState(), alert -> {}).orElse(null);
    if (log == null || monitor == null) {
      if (!checkpoint.pending()) {
        checkpoints.markPending(id(name));
      }
      return Optional.empty();
    }
    List<FailureMode> modes =
        context.scores(
            settings.scoring(), name, new TurbineState(settings.scoring(), log, monitor));
    return Optional.of(known -> known.withDerived(modes, checkpoint.dataAt()));
  }

  Regrading regrading(String cause) {
    return new Regrading(service, handle, farm, settings, cause);
  }
}
