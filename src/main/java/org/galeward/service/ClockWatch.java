package org.galeward.service;

import java.util.List;
import org.galeward.service.store.JobTable;
import org.galeward.service.store.ScadaTable;
import org.galeward.service.store.StoredJob;
import org.galeward.service.store.TurbineTable;
import org.jdbi.v3.core.Handle;

/**
 * What the passing of time alone brings about: overdue jobs, stale turbines and cleared reviews.
 */
final class ClockWatch {
  private record Due(List<StoredJob> overdue, List<StoredJob> cleared, List<Turbines.Tile> turned) {
    boolean isEmpty() {
      return overdue.isEmpty() && cleared.isEmpty() && turned.isEmpty();
    }
  }

  private ClockWatch() {}

  /** Looks without the lock first, as there is seldom anything to write. */
  static void look(Service service) {
    if (!service.database().read(handle -> due(service, handle)).isEmpty()) {
      service.database().write(handle -> settle(service, handle, due(service, handle)));
    }
  }

  private static Due due(Service service, Handle handle) {
    JobTable jobs = new JobTable(handle);
    return new Due(
        jobs.newlyOverdue(service.now()),
        jobs.postedAndGoneBy(service.now().minus(service.method().clear())),
        service.turbines().turned(handle));
  }

  private static Due settle(Service service, Handle handle, Due due) {
    Notices notices = new Notices(handle, service.now(), false);
    for (StoredJob job : due.overdue()) {
      new JobTable(handle).markMissed(job);
      notices.overdue(job);
    }
    due.cleared().forEach(new JobKeeper(handle, service.method(), notices, service.now())::clear);
    for (Turbines.Tile turbine : due.turned()) {
      new TurbineTable(handle).markStale(turbine.name(), turbine.stale());
      if (turbine.stale() && !new ScadaTable(handle).isMadeUp(turbine.name()).orElse(false)) {
        notices.stale(turbine.name(), turbine.dataAt());
      }
    }
    return due;
  }
}
