package org.galeward.web;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.galeward.scada.events.ListedStoppage;
import org.galeward.service.Jobs;
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.Turbines;
import org.galeward.service.store.JobOutcome;
import org.galeward.service.store.JobStep;
import org.galeward.service.store.StoppageTable;
import org.galeward.service.store.StoredJob;
import org.jspecify.annotations.Nullable;

/**
 * A job with its evidence, arranged for its page.
 *
 * @param modes all of its turbine's
 * @param stoppages the latest of its cause
 */
public record JobPage(
    JobView job,
    List<JobStep> history,
    List<ModeView> modes,
    @Nullable SignalsView signals,
    List<StoppageView> stoppages) {
  private static final int MAX_STOPPAGES = 10;

  /** The days after a closed job's cause that its chart still shows. */
  private static final int AFTER_DAYS = 14;

  static JobPage of(Service farms, String id) {
    Jobs.Detail detail = farms.jobs().find(id);
    StoredJob job = detail.job();
    Service service = farms.on(job.farm());
    JobView shown = new JobView(job, service.now(), AsOf.NOW);
    if (!service.turbines().has(job.turbineId())) {
      return new JobPage(shown, detail.history(), List.of(), null, List.of());
    }
    Turbines.Current turbine = service.turbines().find(job.turbine());
    Instant seen = job.isClosed() || job.goneSince() != null ? job.seenAt() : null;
    LocalDate last = seen == null ? null : Days.of(seen).plusDays(AFTER_DAYS);
    Instant dataAt = Days.dataEnd(turbine.dataAt(), service.turbines().present());
    LocalDate to = last != null && dataAt != null && last.isBefore(Days.of(dataAt)) ? last : null;
    SignalsView signals =
        turbine.modes().stream()
            .filter(mode -> mode.id().equals(job.mode()))
            .findFirst()
            .map(mode -> SignalsView.of(job.turbineId(), dataAt, mode, job.cause().since(), to))
            .orElse(null);
    List<StoppageTable.Entry> stoppages =
        service
            .downtime()
            .stoppages(
                job.turbine(),
                new ListScope(null, null, null, to).period(),
                new Paging(null, Paging.MAX))
            .items()
            .stream()
            .filter(entry -> isOf(job, entry.stoppage()))
            .limit(MAX_STOPPAGES)
            .toList();
    return new JobPage(
        shown,
        detail.history(),
        ModeView.of(turbine, ModeView.tones(service)),
        signals,
        StoppageView.of(stoppages, new ModeTitles(service)));
  }

  private static boolean isOf(StoredJob job, ListedStoppage stoppage) {
    return job.mode().isEmpty()
        ? !job.message().isEmpty()
            && stoppage.mode().isEmpty()
            && stoppage.cause().equals(job.message())
        : stoppage.mode().equals(job.mode());
  }

  /** Returns null for a job of the whole turbine, or of a fault that no mode matches. */
  public @Nullable ModeView mode() {
    return modes.stream().filter(this::isOwn).findFirst().orElse(null);
  }

  /** Returns the other modes whose repair can be recorded with this job's. */
  public List<ModeView> renewable() {
    return modes.stream()
        .filter(mode -> !isOwn(mode) && mode.mode().evidence() != null)
        .sorted(comparing(ModeView::title))
        .toList();
  }

  private boolean isOwn(ModeView mode) {
    return mode.mode().id().equals(job.job().mode());
  }

  /** Returns a step in words, without its note. */
  public static String words(JobStep step) {
    JobOutcome outcome = step.outcome();
    String planned = step.plannedFor();
    String action =
        switch (step.action()) {
          case OPENED -> "Opened";
          case ESCALATED -> "Got worse";
          case ACKNOWLEDGED -> "Acknowledged";
          case CLOSED -> "Closed";
          case REOPENED -> "Reopened";
        };
    return Stream.of(
            action,
            outcome == null ? null : JobView.words(outcome).toLowerCase(Locale.ROOT),
            change(step.assignee(), "assigned to ", "no longer assigned"),
            change(
                planned == null || planned.isEmpty() ? planned : JobView.plan(planned),
                "planned for ",
                "no longer planned"),
            change(step.workOrder(), "work order ", "no work order"))
        .filter(Objects::nonNull)
        .collect(joining(", "));
  }

  private static @Nullable String change(@Nullable String value, String set, String cleared) {
    return value == null ? null : value.isEmpty() ? cleared : set + value;
  }
}
