package org.galeward.service;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.galeward.fmea.Text;
import org.galeward.scada.FleetContext;
import org.galeward.service.store.CheckpointTable;
import org.galeward.service.store.FarmFilter;
import org.galeward.service.store.FarmTable;
import org.galeward.service.store.StoreUnavailableException;
import org.galeward.service.store.TurbineId;
import org.galeward.service.store.TurbineTable;
import org.jdbi.v3.core.Handle;

/**
 * Does what writes left for later: pending replays, and then the scores that other turbines' data
 * has moved. It works in short writes, so others go on between them, and a restart finds where it
 * was.
 */
final class Settling {
  /** How long a request waits for its replay, before it leaves the rest to the background. */
  static final Duration PATIENCE = Duration.ofSeconds(25);

  /** The background spends at most one part in this many on scores that nobody has asked for. */
  private static final int DUTY = 20;

  private static final long REPORT_NANOS = Duration.ofSeconds(10).toNanos();

  /** Runs one step, in a write of its own or within one that is under way. */
  interface Steps {
    <T> T run(Function<Handle, T> step);
  }

  private final Service service;
  private final Map<String, Lock> turns = new ConcurrentHashMap<>();

  /** The farms that a file is being loaded into, once for each file. */
  private final Collection<String> loading = new ConcurrentLinkedQueue<>();

  private long restUntil = System.nanoTime();
  private long reported = System.nanoTime();

  Settling(Service service) {
    this.service = service;
  }

  /** Runs a farm's replays for up to some time, and if they finish, scores its turbines. */
  void finish(String farm, Duration patience) {
    long start = System.nanoTime();
    while (replayStep(service.database()::write, farm)) {
      if (Duration.ofNanos(System.nanoTime() - start).compareTo(patience) > 0) {
        return;
      }
      report(farm);
    }
    rescore(farm);
  }

  /**
   * Scores some farms only after some work. Until all of a file is stored, its later turbines would
   * seem silent.
   */
  void after(List<String> farms, Runnable work) {
    loading.addAll(farms);
    try {
      work.run();
    } finally {
      farms.forEach(loading::remove);
    }
    farms.forEach(farm -> finish(farm, PATIENCE));
  }

  /**
   * Scores what a reader is about to see. While the store takes no writes, it sees the last scores.
   */
  void beforeReading(FarmFilter filter) {
    try {
      behind().stream().filter(filter::shows).forEach(this::rescore);
    } catch (StoreUnavailableException e) {
      // The read itself fails if the store is really gone.
    }
  }

  /** The same for one turbine, at a cost that does not grow with its farm. */
  void beforeReading(TurbineTable.State turbine, FarmTable.Farm farm) {
    if (turbine.dataAt() != null
        && turbine.farmVersion() < farm.version()
        && !farm.correcting()
        && behind().contains(farm.name())) {
      try {
        service.database().write(handle -> score(handle, farm.name(), List.of(turbine.name())));
      } catch (StoreUnavailableException e) {
        // As above.
      }
    } else if (farm.correcting()) {
      beforeReading(FarmFilter.of(farm.name()));
    }
  }

  /** Is called every second or so, by one thread. */
  void inBackground() {
    for (String farm : behind()) {
      while (!Thread.currentThread().isInterrupted()
          && service.isOpen()
          && hasPending(farm)
          && replayStep(service.database()::write, farm)) {
        report(farm);
      }
    }
    long start = System.nanoTime();
    if (start - restUntil >= 0) {
      behind().forEach(this::rescore);
      restUntil = start + DUTY * (System.nanoTime() - start);
    }
  }

  /**
   * Leaves out a farm that another instance scores under other settings, or the two would never
   * rest.
   */
  private List<String> behind() {
    return service
        .database()
        .read(
            handle ->
                new FarmTable(handle)
                    .behind().stream()
                        .filter(farm -> !loading.contains(farm.name()))
                        .filter(
                            farm -> farm.scoredAs().equals(service.settingsOf(handle, farm).hash()))
                        .map(FarmTable.Farm::name)
                        .toList());
  }

  private boolean hasPending(String farm) {
    return service.database().read(handle -> hasPending(handle, farm));
  }

  private static boolean hasPending(Handle handle, String farm) {
    return !new CheckpointTable(handle).pending(farm, 1).isEmpty();
  }

  /** Replays one budget of rows, and returns whether more are pending. */
  boolean replayStep(Steps steps, String farm) {
    return steps.run(
        handle -> {
          List<TurbineId> pending = new CheckpointTable(handle).pending(farm, FarmUpdate.BATCH);
          if (pending.isEmpty()) {
            return false;
          }
          FarmUpdate update = new Updates(service, handle).of(farm);
          for (int i = 0; i < pending.size() && update.hasBudget(); i++) {
            update.save(update.replay(pending.get(i).name()), 0);
          }
          update.commitUnscored();
          return hasPending(handle, farm);
        });
  }

  private void rescore(String farm) {
    Lock turn = turns.computeIfAbsent(farm, name -> new ReentrantLock());
    turn.lock();
    try {
      // Scores against sums that a replay has yet to change would come and go, and raise jobs.
      if (behind().contains(farm) && !hasPending(farm)) {
        rescore(service.database()::write, farm);
      }
    } finally {
      turn.unlock();
    }
  }

  void rescore(Steps steps, String farm) {
    record Plan(long version, List<String> names) {}
    Plan plan =
        steps.run(
            handle -> {
              FarmUpdate update = new Updates(service, handle).of(farm);
              return new Plan(update.farm().version(), update.behind());
            });
    for (int start = 0; start < plan.names().size(); start += FarmUpdate.BATCH) {
      List<String> batch =
          plan.names().subList(start, Math.min(plan.names().size(), start + FarmUpdate.BATCH));
      steps.run(handle -> score(handle, farm, batch));
    }
    steps.run(
        handle -> {
          boolean whole = !hasPending(handle, farm);
          if (whole) {
            new FarmTable(handle).markSettled(farm, plan.version());
          }
          return whole;
        });
  }

  private FleetContext score(Handle handle, String farm, List<String> names) {
    FarmUpdate update = new Updates(service, handle).of(farm);
    update.score(names);
    return update.commit();
  }

  private synchronized void report(String farm) {
    if (System.nanoTime() - reported > REPORT_NANOS) {
      reported = System.nanoTime();
      CheckpointTable.Backlog backlog =
          service.database().read(handle -> new CheckpointTable(handle).backlog(farm));
      System.getLogger(Settling.class.getName())
          .log(
              System.Logger.Level.INFO,
              "Replaying the farm "
                  + Text.quote(farm)
                  + ": "
                  + Text.count(backlog.turbines(), "turbine")
                  + " to go"
                  + (backlog.reached() == null
                      ? "."
                      : ", and the first has reached " + Text.date(backlog.reached()) + "."));
    }
  }
}
