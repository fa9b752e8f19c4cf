package org.galeward.service;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.galeward.assess.Assessor;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.RaisedJob;
import org.galeward.scada.events.EventMethod;
import org.galeward.scada.events.Period;
import org.galeward.service.store.AlertTable;
import org.galeward.service.store.CheckpointTable;
import org.galeward.service.store.JobCause;
import org.galeward.service.store.JobOutcome;
import org.galeward.service.store.JobRepair;
import org.galeward.service.store.JobState;
import org.galeward.service.store.JobStep;
import org.galeward.service.store.JobSubject;
import org.galeward.service.store.JobTable;
import org.galeward.service.store.ScadaTable;
import org.galeward.service.store.StoppageTable;
import org.galeward.service.store.StoredJob;
import org.galeward.service.store.TurbineId;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Sets the jobs that the evidence raises against those that are stored, within one write. It opens,
 * escalates and clears them.
 *
 * <p>A closed job is watched for as long as its cause lasts, so that the cause which a crew has
 * already looked at opens no second job.
 */
final class JobKeeper {
  /**
   * A turbine's modes, each with whatever evidence there is.
   *
   * @param raisedByPost the ids of those whose grade this write's posted scores have raised
   * @param corrected whether a correction has been made since its jobs were last looked at
   */
  record Standing(List<FailureMode> modes, Set<String> raisedByPost, boolean corrected) {
    static final Standing RETIRED = new Standing(List.of(), Set.of(), true);
  }

  private final Handle handle;
  private final JobTable table;
  private final EventMethod method;
  private final Notices notices;
  private final Instant now;

  JobKeeper(Handle handle, EventMethod method, Notices notices, Instant now) {
    this.handle = handle;
    this.method = method;
    this.notices = notices;
    this.now = now;
    table = new JobTable(handle);
  }

  void update(String farm, Map<String, Standing> turbines, Assessor assessor) {
    Map<JobSubject, StoredJob> watched = new LinkedHashMap<>();
    Set<List<String>> posted = new HashSet<>();
    for (StoredJob job :
        table.watched(turbines.keySet().stream().map(name -> new TurbineId(farm, name)).toList())) {
      watched.put(job.subject(), job);
      if (job.seenAt() == null) {
        posted.add(List.of(job.turbine(), job.mode()));
      }
    }
    turbines.forEach(
        (name, turbine) -> turbine.raisedByPost().forEach(id -> posted.add(List.of(name, id))));
    Predicate<FailureMode> raisedByPost =
        mode -> posted.contains(List.of(requireNonNull(mode.turbine()), mode.id()));
    List<FailureMode> all =
        turbines.values().stream().flatMap(turbine -> turbine.modes().stream()).toList();

    for (RaisedJob raised : assessor.jobs(all, raisedByPost)) {
      JobSubject subject = JobSubject.of(farm, raised);
      Standing turbine = requireNonNull(turbines.get(raised.turbine()));
      List<FailureMode> modes = turbine.modes();
      Instant at =
          raised.kind().equals("review")
                  && raised.mode() != null
                  && raisedByPost.test(raised.mode())
              ? null
              : present(modes).orElse(null);
      take(
          subject,
          JobCauses.of(raised, modes, at, assessor.ruleBase()),
          watched.remove(subject),
          turbine.corrected());
    }
    watched.values().forEach(job -> miss(job, requireNonNull(turbines.get(job.turbine()))));
  }

  static Optional<Instant> present(List<FailureMode> modes) {
    return modes.stream()
        .flatMap(mode -> Stream.ofNullable(mode.evidence()))
        .flatMap(evidence -> Stream.ofNullable(evidence.at()))
        .max(Comparator.naturalOrder());
  }

  private void take(
      JobSubject subject, JobCause cause, @Nullable StoredJob known, boolean corrected) {
    boolean worse = known != null && cause.isWorseThan(known.baseline());
    if (known == null || (known.isClosed() && (worse || beganAgain(known, cause)))) {
      if (known != null) {
        table.forget(known);
      }
      notices.opened(
          table.open(StoredJob.opening(subject, cause, now), step(JobStep.Action.OPENED, cause)));
      return;
    }
    if (!cause.equals(known.cause()) || known.goneSince() != null) {
      table.see(known, cause);
    }
    if (worse) {
      notices.escalated(table.escalate(known, cause, step(JobStep.Action.ESCALATED, cause)));
    } else if (corrected && known.cause().isWorseThan(cause)) {
      table.rebase(known, cause);
    }
  }

  private JobStep step(JobStep.Action action, JobCause cause) {
    return JobStep.of(now, Service.OPERATOR, action, cause.reason());
  }

  /** One batch of data may hold both the end of a cause and its new start. */
  private static boolean beganAgain(StoredJob closed, JobCause cause) {
    Instant since = cause.since();
    JobRepair repair = closed.repair();
    return since != null
        && ((closed.seenAt() != null && since.isAfter(closed.seenAt()))
            || (repair != null
                && repair.modes().contains(closed.mode())
                && !since.isBefore(repair.at())));
  }

  private void miss(StoredJob job, Standing turbine) {
    if (job.isClosed()) {
      table.forget(job);
      return;
    }
    if (turbine.corrected() && (turbine.modes().isEmpty() || wasMistaken(job, turbine))) {
      clear(job);
      return;
    }
    Instant seen = job.seenAt();
    Instant present = seen == null ? now : present(turbine.modes()).orElse(now);
    Instant gone = job.goneSince();
    if (gone == null) {
      gone = seen == null ? now : endOfCause(job, seen, present);
      table.markGone(job, gone);
    }
    if (job.state() == JobState.OPEN && !gone.plus(method.clear()).isAfter(present)) {
      clear(job);
    }
  }

  /** A cause that had ended before the correction was real if the data still shows how it began. */
  private boolean wasMistaken(StoredJob job, Standing turbine) {
    Instant since = job.cause().since();
    Instant seen = job.seenAt();
    if (job.goneSince() == null || seen == null) {
      return job.goneSince() == null;
    }
    if (job.kind().equals("restore-data")) {
      return present(turbine.modes()).filter(seen::isAfter).isPresent()
          || firstSampleAfter(job).filter(seen::isAfter).isPresent();
    }
    return since != null
        && new CheckpointTable(handle).find(job.turbineId()).isPresent()
        && !new AlertTable(handle).hasOneFrom(job.subject(), since)
        && !new StoppageTable(handle).hasOneFrom(job.turbineId(), since);
  }

  /**
   * Returns when the stored data shows that a cause ended, or else the present. One batch may span
   * months.
   */
  private Instant endOfCause(StoredJob job, Instant seen, Instant present) {
    Optional<Instant> end =
        job.kind().equals("restore-data") ? endOfSilence(job, seen, present) : endOfFault(job);
    return end.filter(present::isAfter).orElse(present);
  }

  private Optional<Instant> endOfFault(StoredJob job) {
    Optional<Instant> alert =
        job.cause().alert() == null
            ? Optional.empty()
            : new AlertTable(handle).lastEndOf(job.subject());
    Optional<Instant> stoppages =
        job.kind().equals("inspect")
            ? Optional.empty()
            : new StoppageTable(handle)
                .latestOf(job.subject())
                .map(start -> start.plus(method.recent()));
    return Stream.concat(alert.stream(), stoppages.stream()).max(Comparator.naturalOrder());
  }

  /** Files are loaded one by one, so signals that seemed lost may only have been loaded later. */
  private Optional<Instant> endOfSilence(StoredJob job, Instant seen, Instant present) {
    return job.cause().since() != null && present.isAfter(seen.plus(Duration.ofHours(1)))
        ? Optional.empty()
        : firstSampleAfter(job);
  }

  private Optional<Instant> firstSampleAfter(StoredJob job) {
    Instant since = job.cause().since();
    return new ScadaTable(handle)
        .edge(
            job.turbineId(),
            ScadaTable.Kind.SIGNALS,
            new Period(since == null ? null : since.plusSeconds(1), null),
            false);
  }

  void clear(StoredJob job) {
    notices.closed(
        table.close(job, null, JobStep.closing(now, Service.OPERATOR, JobOutcome.CLEARED, null)));
    table.forget(job);
  }
}
