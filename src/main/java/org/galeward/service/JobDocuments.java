package org.galeward.service;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.galeward.json.TrackedJobJson;
import org.galeward.service.store.JobCause;
import org.galeward.service.store.JobRepair;
import org.galeward.service.store.JobStep;
import org.galeward.service.store.StoredJob;
import org.jspecify.annotations.Nullable;

/** A job as the routes and the webhooks both give it. */
public final class JobDocuments {
  private JobDocuments() {}

  public static TrackedJobJson of(StoredJob job, @Nullable List<JobStep> history, Instant now) {
    JobCause cause = job.cause();
    JobRepair repair = job.repair();
    return new TrackedJobJson(
        Long.toString(job.id()),
        job.farm(),
        job.turbine(),
        job.mode().isEmpty() ? null : job.mode(),
        job.message().isEmpty() ? null : job.message(),
        job.kind(),
        job.withinDays(),
        cause.since(),
        cause.grade(),
        cause.risk(),
        cause.reason(),
        cause.rule(),
        job.state().toString(),
        job.opened(),
        job.due(),
        job.isOverdue(now),
        job.goneSince(),
        job.assignee(),
        job.workOrder(),
        job.plannedFor(),
        job.note(),
        Objects.toString(job.outcome(), null),
        job.closed(),
        repair == null ? null : new TrackedJobJson.Renewal(repair.at(), repair.modes()),
        history == null ? null : history.stream().map(JobDocuments::step).toList());
  }

  private static TrackedJobJson.Step step(JobStep step) {
    return new TrackedJobJson.Step(
        step.takenAt(),
        step.takenBy(),
        step.action().toString(),
        step.note(),
        step.assignee(),
        step.workOrder(),
        step.plannedFor(),
        Objects.toString(step.outcome(), null));
  }
}
