package org.galeward.service;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.galeward.service.store.FarmFilter;
import org.galeward.service.store.JobTable;
import org.galeward.service.store.StoredJob;
import org.galeward.service.store.TurbineTable;
import org.jdbi.v3.core.Handle;

/**
 * What a correction would do. It is found by making the correction, and rolling it back.
 *
 * @param complete false if its replay was too long to try, so that some turbines' changes are
 *     missing
 */
public record DryRun<R>(
    R result,
    List<TurbineTable.Change> grades,
    List<StoredJob> opened,
    List<StoredJob> cleared,
    boolean complete) {
  /** Other writes wait while these budgets of rows are replayed. */
  private static final int MAX_STEPS = 20;

  private static final class RollBack extends RuntimeException {
    private static final long serialVersionUID = 1;

    RollBack() {
      super(null, null, false, false);
    }
  }

  static <R> DryRun<R> of(Service service, Correction<R> correction, String by) {
    List<DryRun<R>> found = new ArrayList<>();
    try {
      service
          .database()
          .<Boolean>write(
              handle -> {
                found.add(within(service, handle, correction, by));
                throw new RollBack();
              });
    } catch (RollBack expected) {
      // Nothing is stored.
    }
    return found.get(0);
  }

  private static <R> DryRun<R> within(
      Service service, Handle handle, Correction<R> correction, String by) {
    FarmFilter farms = service.scope().filter();
    TurbineTable turbines = new TurbineTable(handle);
    long lastNews =
        turbines.news(farms, 1).stream().mapToLong(TurbineTable.Change::seq).max().orElse(0);
    Map<Long, StoredJob> before = live(handle, farms);

    Updates updates = new Updates(service, handle);
    R result = correction.make(updates, by);
    Settling.Steps here =
        new Settling.Steps() {
          @Override
          public <T> T run(Function<Handle, T> step) {
            return step.apply(handle);
          }
        };
    boolean complete = true;
    for (String farm : updates.commit()) {
      boolean more = true;
      for (int step = 0; step < MAX_STEPS && more; step++) {
        more = service.settling().replayStep(here, farm);
      }
      service.settling().rescore(here, farm);
      complete &= !more;
    }

    Map<Long, StoredJob> after = live(handle, farms);
    return new DryRun<>(
        result,
        turbines.news(farms, Paging.MAX).stream()
            .filter(change -> change.seq() > lastNews && change.regraded())
            .toList(),
        after.values().stream().filter(job -> !before.containsKey(job.id())).toList(),
        before.values().stream().filter(job -> !after.containsKey(job.id())).toList(),
        complete);
  }

  private static Map<Long, StoredJob> live(Handle handle, FarmFilter farms) {
    Map<Long, StoredJob> byId = new LinkedHashMap<>();
    new JobTable(handle)
        .soonest(farms, null, null, 0, 0, Jobs.MAX_LISTED)
        .forEach(job -> byId.put(job.id(), job));
    return byId;
  }
}
