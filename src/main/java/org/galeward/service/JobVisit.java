package org.galeward.service;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galeward.service.store.StoredJob;
import org.galeward.service.store.TurbineId;

/**
 * One trip to a turbine.
 *
 * @param jobs all of the turbine's, of which the first sets the date
 */
public record JobVisit(String turbine, List<StoredJob> jobs) {
  /**
   * Groups jobs that are listed soonest first. A turbine none of whose jobs makes a visit has none.
   */
  public static List<JobVisit> of(List<StoredJob> jobs) {
    Map<TurbineId, List<StoredJob>> byTurbine = new LinkedHashMap<>();
    for (StoredJob job : jobs) {
      if (job.makesVisit() || byTurbine.containsKey(job.turbineId())) {
        byTurbine.computeIfAbsent(job.turbineId(), name -> new ArrayList<>()).add(job);
      }
    }
    return byTurbine.entrySet().stream()
        .map(visit -> new JobVisit(visit.getKey().name(), List.copyOf(visit.getValue())))
        .toList();
  }

  public StoredJob first() {
    return jobs.get(0);
  }
}
