package org.galeward.service;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.galeward.scada.events.EventMethod;
import org.galeward.service.store.FarmTable;
import org.galeward.service.store.JobTable;
import org.galeward.service.store.StoredJob;
import org.galeward.service.store.TurbineId;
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
    Instant now = service.now();
    return new Due(
        jobs.newlyOverdue(now),
        jobs.postedAndGone().stream()
            .filter(
                job ->
                    !requireNonNull(job.goneSince())
                        .plus(method(service, handle, job).clear())
                        .isAfter(now))
            .toList(),
        service.turbines().turned(handle));
  }

  private static EventMethod method(Service service, Handle handle, StoredJob job) {
    return service.settingsOf(handle, job.farm()).rules().method();
  }

  private static Notices notices(Service service, Handle handle, String farm) {
    return new Notices(
        handle, service.now(), new FarmTable(handle).find(farm).orElseThrow().madeUp());
  }

  private static Due settle(Service service, Handle handle, Due due) {
    for (StoredJob job : due.overdue()) {
      new JobTable(handle).markMissed(job);
      notices(service, handle, job.farm()).overdue(job);
    }
    for (StoredJob job : due.cleared()) {
      new JobKeeper(
              handle,
              method(service, handle, job),
              notices(service, handle, job.farm()),
              service.now())
          .clear(job);
    }
    for (Turbines.Tile turbine : due.turned()) {
      new TurbineTable(handle)
          .markStale(new TurbineId(turbine.farm(), turbine.name()), turbine.stale());
      if (turbine.stale()) {
        notices(service, handle, turbine.farm())
            .stale(turbine.farm(), turbine.name(), turbine.dataAt());
      }
    }
    return due;
  }
}
