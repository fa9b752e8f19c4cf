package org.galeward.web;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.galeward.service.Jobs;
import org.galeward.service.Service;
import org.galeward.service.Turbines;
import org.galeward.service.store.StoredJob;
import org.galeward.service.store.TurbineId;

/**
 * What a crew takes to a turbine.
 *
 * @param jobs soonest first
 * @param checks the modes that have no job, and are worth a look while there
 */
public record VisitSheet(
    TurbineId turbine, Instant now, List<JobView> jobs, List<ModeView> checks) {
  private static final int MAX_CHECKS = 8;

  /**
   * The characters that the jobs' notes may have between them, so that the visit fits one sheet.
   */
  private static final int NOTES = 900;

  static VisitSheet of(Service service, String name) {
    Turbines.Current turbine = service.turbines().find(name);
    List<StoredJob> jobs =
        service.on(turbine.farm()).jobs().all(new Jobs.Filter(Jobs.Selection.NOT_CLOSED, name));
    Set<String> busy = jobs.stream().map(StoredJob::mode).collect(toSet());
    return new VisitSheet(
        turbine.id(),
        service.now(),
        JobView.of(jobs, service.now(), AsOf.NOW),
        ModeView.of(turbine, ModeView.tones(service)).stream()
            .filter(mode -> mode.assessment().joinsVisit() && !busy.contains(mode.mode().id()))
            .limit(MAX_CHECKS)
            .toList());
  }

  /** Returns as much of a job's latest note as there is room for. */
  public String note(JobView job) {
    String note = requireNonNullElse(job.job().note(), "");
    int room = NOTES / jobs.size();
    return note.codePointCount(0, note.length()) <= room
        ? note
        : note.substring(0, note.offsetByCodePoints(0, room)) + "…";
  }
}
