package org.galeward.service;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.Health;
import org.galeward.scada.ScoreHistory;
import org.galeward.scada.events.Period;
import org.galeward.scada.signals.TurbineMonitor;
import org.galeward.service.store.CheckpointTable;
import org.galeward.service.store.FarmTable;
import org.galeward.service.store.TurbineId;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Answers about the past, by running stored data again. It writes nothing, and so sends nothing.
 */
public final class Lookback {

  /** Each replay holds a connection, and the writes must always find one. */
  private static final int AT_ONCE = 2;

  private static final int WAIT_SECONDS = 20;
  private static final double RISK_STEP = 0.002;

  /** A mode from one time of its data on. */
  public record RiskPoint(Instant time, double risk, String grade, Health.Alert alert) {}

  private record Remembered(List<Object> key, PastFleet fleet) {}

  /** What one instance's callers share. */
  static final class Memory {
    private final Semaphore turns = new Semaphore(AT_ONCE, true);
    private volatile @Nullable Remembered last;
  }

  private final Service service;
  private final Memory memory;

  Lookback(Service service, Memory memory) {
    this.service = service;
    this.memory = memory;
  }

  /** Returns no signals for a turbine whose data the service does not hold. */
  public ModeSignals signals(String turbine, String mode, Period period) {
    service.turbines().find(turbine).mode(mode);
    return inTurn(
        () ->
            service
                .turbines()
                .read(
                    turbine,
                    (handle, id) ->
                        new CheckpointTable(handle)
                            .find(id)
                            .map(
                                checkpoint ->
                                    ModeSignals.of(
                                        handle,
                                        service.settingsOf(handle, id.farm()).scoring(),
                                        checkpoint,
                                        mode,
                                        period))
                            .orElse(ModeSignals.NONE)));
  }

  /**
   * Returns each mode's risk through the time of the turbine's stored data, by id and oldest first.
   */
  public Map<String, List<RiskPoint>> risks(String turbine) {
    CompiledRuleBase ruleBase = service.ruleBases().active();
    Map<String, List<RiskPoint>> lines = new LinkedHashMap<>();
    BiConsumer<Instant, List<FailureMode>> take =
        (time, modes) ->
            modes.forEach(
                mode ->
                    extend(
                        lines.computeIfAbsent(mode.id(), id -> new ArrayList<>()),
                        time,
                        ruleBase.grade(mode)));
    return inTurn(
        () ->
            service
                .turbines()
                .read(
                    turbine,
                    (handle, id) -> {
                      new CheckpointTable(handle)
                          .find(id)
                          .ifPresent(checkpoint -> replay(handle, checkpoint, take));
                      return lines;
                    }));
  }

  private void replay(
      Handle handle,
      CheckpointTable.Checkpoint checkpoint,
      BiConsumer<Instant, List<FailureMode>> take) {
    TurbineId id = checkpoint.turbine();
    FarmTable.Farm farm = new FarmTable(handle).find(id.farm()).orElseThrow();
    FarmSettings settings = service.settingsOf(handle, farm);
    StoredData data = StoredData.of(handle, settings.scoring());
    TurbineMonitor monitor = data.monitorBy(checkpoint, StoredData.BEGINNING, alert -> {});
    monitor.forgetWaitingRepairs();
    ScoreHistory history =
        new ScoreHistory(
            settings.scoring(),
            settings.context(handle, id.farm(), farm.sums()),
            id.name(),
            monitor,
            data.events(id, null),
            take);
    data.samples(id, monitor, null, history);
    history.finish();
  }

  private static void extend(List<RiskPoint> line, Instant time, GradedMode graded) {
    RiskPoint point =
        new RiskPoint(
            time,
            graded.risk(),
            graded.grade().name(),
            requireNonNull(graded.mode().evidence()).condition().alert());
    RiskPoint before = line.isEmpty() ? null : line.get(line.size() - 1);
    if (before == null
        || before.alert() != point.alert()
        || !before.grade().equals(point.grade())
        || Math.abs(before.risk() - point.risk()) >= RISK_STEP) {
      line.add(point);
    }
  }

  /** Returns the fleet at a time, or at its present if that is earlier. */
  public PastFleet asOf(Instant time) {
    Instant present = service.turbines().present();
    Instant at = time.isAfter(present) ? present : time;

    List<Object> key =
        List.of(
            at,
            service.ruleBases().active().id(),
            service.readAsStored(
                handle ->
                    new FarmTable(handle)
                        .all(service.scope().filter()).stream()
                            .map(
                                farm ->
                                    List.of(
                                        farm.name(),
                                        farm.scoredAs(),
                                        new CheckpointTable(handle).digest(farm.name())))
                            .toList()));
    Remembered known = memory.last;
    if (known != null && known.key().equals(key)) {
      return known.fleet();
    }
    PastFleet fleet = inTurn(() -> PastFleet.of(service, at));
    memory.last = new Remembered(key, fleet);
    return fleet;
  }

  private <T> T inTurn(Supplier<T> work) {
    try {
      if (memory.turns.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
        try {
          return work.get();
        } finally {
          memory.turns.release();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new Refusal(
        Refusal.Reason.BUSY,
        "The service is busy running other stored data again.",
        Fix.say("Try again shortly."));
  }
}
