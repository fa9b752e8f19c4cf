package org.galeward.service;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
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
import org.galeward.scada.FleetContext;
import org.galeward.scada.ScoreHistory;
import org.galeward.scada.TurbineSummary;
import org.galeward.scada.events.Period;
import org.galeward.service.store.ScadaTable;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Answers about the past, by running stored data again. It writes nothing, and so sends nothing.
 */
public final class Lookback {
  public static final long MAX_FLEET_ROWS = 20_000_000;

  /** Each replay holds a connection, and the writes must always find one. */
  private static final int AT_ONCE = 2;

  private static final int WAIT_SECONDS = 20;
  private static final double RISK_STEP = 0.002;

  /** A mode from one time of its data on. */
  public record RiskPoint(Instant time, double risk, String grade, Health.Alert alert) {}

  private record Remembered(List<Object> key, PastFleet fleet) {}

  private final Service service;
  private final Semaphore turns = new Semaphore(AT_ONCE, true);
  private volatile @Nullable Remembered last;

  Lookback(Service service) {
    this.service = service;
  }

  /** Returns no signals for a turbine whose data the service does not hold. */
  public ModeSignals signals(String turbine, String mode, Period period) {
    service.turbines().find(turbine).mode(mode);
    return inTurn(
        () ->
            service
                .database()
                .read(
                    handle ->
                        service
                            .feed()
                            .fleetOf(handle, turbine)
                            .map(fleet -> ModeSignals.of(handle, fleet, turbine, mode, period))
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
                .database()
                .read(
                    handle -> {
                      service
                          .feed()
                          .fleetOf(handle, turbine)
                          .ifPresent(fleet -> replay(handle, fleet, turbine, take));
                      return lines;
                    }));
  }

  private static void replay(
      Handle handle,
      StoredFleet fleet,
      String turbine,
      BiConsumer<Instant, List<FailureMode>> take) {
    StoredData data = StoredData.of(handle, fleet);
    Map<String, TurbineSummary> summaries = new HashMap<>();
    for (ScadaTable.Checkpoint checkpoint : data.table().checkpoints(fleet.madeUp())) {
      fleet
          .resume(checkpoint, alert -> {})
          .ifPresent(state -> summaries.put(checkpoint.turbine(), TurbineSummary.of(state)));
    }
    ScoreHistory history =
        new ScoreHistory(
            fleet.scoring(),
            FleetContext.of(fleet.scoring(), summaries),
            turbine,
            data.events(turbine, Period.ALL),
            take);
    data.samples(turbine, new Period(null, fleet.scoring().period().to()), history);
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
            service.database().read(handle -> new ScadaTable(handle).version()));
    Remembered known = last;
    if (known != null && known.key().equals(key)) {
      return known.fleet();
    }
    PastFleet fleet =
        inTurn(
            () -> {
              if (service
                  .database()
                  .read(handle -> new ScadaTable(handle).holdsOver(MAX_FLEET_ROWS))) {
                throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "The store holds over "
                        + MAX_FLEET_ROWS
                        + " rows, which is too many to run again for a page.",
                    Fix.say("Each turbine's own page still shows its past."));
              }
              return PastFleet.of(service, at);
            });
    last = new Remembered(key, fleet);
    return fleet;
  }

  private <T> T inTurn(Supplier<T> work) {
    try {
      if (turns.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
        try {
          return work.get();
        } finally {
          turns.release();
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
