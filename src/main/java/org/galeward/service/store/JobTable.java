package org.galeward.service.store;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/** Jobs, and what was done to each. A change of state and its step are written together. */
public record JobTable(Handle handle) {
  private static final RowMapper<StoredJob> JOB = ConstructorMapper.of(StoredJob.class);
  // The partial indexes are used only where a query has these very words.
  private static final String LIVE = "state <> 'CLOSED'";
  private static final int BATCH = 500;

  /** How many of a mode's jobs of one kind ended in one way. */
  public record Ending(
      String farm, String mode, String message, String kind, JobOutcome outcome, long jobs) {}

  public StoredJob open(StoredJob job, JobStep step) {
    long id =
        handle
            .createQuery(
                """
            INSERT INTO job (farm, turbine, mode, message, kind, state, opened, within_days, due, sort_at, deadline,
              watched, seen_at, cause, baseline)
            VALUES (:farm, :turbineId, :mode, :message, :kind, :state, :opened, :withinDays, :due, :sortAt, :deadline,
              1, :seenAt, :cause, :baseline)
            RETURNING id
            """)
            .bindMethods(job)
            .mapTo(Long.class)
            .one();
    return after(id, step);
  }

  /** Notes that the cause is still there. */
  public void see(StoredJob job, JobCause cause) {
    // A closed job keeps the cause that it was closed on.
    handle
        .createUpdate(
            "UPDATE job SET cause = :cause, seen_at = :at, gone_since = NULL WHERE id = :id")
        .bind("cause", job.isClosed() ? job.cause() : cause)
        .bindByType("at", cause.at(), Instant.class)
        .bind("id", job.id())
        .execute();
  }

  public void markGone(StoredJob job, Instant since) {
    handle.execute("UPDATE job SET gone_since = ? WHERE id = ?", since, job.id());
  }

  /** Stops watching the cause of a closed job. */
  public void forget(StoredJob job) {
    handle.execute("UPDATE job SET watched = 0 WHERE id = ?", job.id());
  }

  /** Takes a worse cause, which may bring the job forward but never puts it back. */
  public StoredJob escalate(StoredJob job, JobCause cause, JobStep step) {
    StoredJob afresh = StoredJob.opening(job.subject(), cause, step.takenAt());
    Instant due = least(job.due(), afresh.due());
    handle
        .createUpdate(
            """
            UPDATE job SET baseline = :cause, within_days = :days, due = :due, sort_at = :sortAt, deadline = :deadline
            WHERE id = :id
            """)
        .bind("cause", cause)
        .bindByType("days", least(job.withinDays(), afresh.withinDays()), Integer.class)
        .bindByType("due", due, Instant.class)
        .bind("sortAt", Math.min(job.sortAt(), afresh.sortAt()))
        .bindByType("deadline", StoredJob.deadline(due, job.plannedFor()), Instant.class)
        .bind("id", job.id())
        .execute();
    return after(job.id(), step);
  }

  private static <T extends Comparable<T>> @Nullable T least(@Nullable T one, @Nullable T other) {
    return one == null || (other != null && other.compareTo(one) < 0) ? other : one;
  }

  /** Takes the step's plan. What it leaves null stays, and what it leaves empty is cleared. */
  public StoredJob acknowledge(StoredJob job, JobStep step) {
    String plannedFor = changed(job.plannedFor(), step.plannedFor());
    handle
        .createUpdate(
            """
            UPDATE job SET state = 'ACKNOWLEDGED', assignee = :assignee, work_order = :workOrder,
              planned_for = :plannedFor, note = :note, deadline = :deadline
            WHERE id = :id
            """)
        .bind("assignee", changed(job.assignee(), step.assignee()))
        .bind("workOrder", changed(job.workOrder(), step.workOrder()))
        .bind("plannedFor", plannedFor)
        .bind("note", changed(job.note(), step.note()))
        .bindByType("deadline", StoredJob.deadline(job.due(), plannedFor), Instant.class)
        .bind("id", job.id())
        .execute();
    return after(job.id(), step);
  }

  private static @Nullable String changed(@Nullable String old, @Nullable String given) {
    return given == null ? old : given.isEmpty() ? null : given;
  }

  public StoredJob close(StoredJob job, @Nullable JobRepair repair, JobStep step) {
    handle
        .createUpdate(
            """
            UPDATE job SET state = 'CLOSED', outcome = :outcome, closed = :closed, note = :note, repair = :repair,
              baseline = cause, repair_sent = 0, watched = CASE WHEN gone_since IS NULL THEN 1 ELSE 0 END
            WHERE id = :id
            """)
        .bind("outcome", requireNonNull(step.outcome()))
        .bind("closed", step.takenAt())
        .bind("note", changed(job.note(), step.note()))
        .bindByType("repair", repair, JobRepair.class)
        .bind("id", job.id())
        .execute();
    return after(job.id(), step);
  }

  /**
   * Opens a job again. Unless its cause is then seen, it counts as gone only from the present on.
   */
  public StoredJob reopen(StoredJob job, Instant present, JobStep step) {
    handle
        .createUpdate(
            "UPDATE job SET watched = 0 WHERE turbine = :turbineId AND mode = :mode AND message = :message AND kind = :kind")
        .bindMethods(job.subject())
        .execute();
    handle
        .createUpdate(
            """
            UPDATE job SET state = 'OPEN', outcome = NULL, closed = NULL, repair = NULL, watched = 1,
              gone_since = :present, note = :note
            WHERE id = :id
            """)
        .bind("present", present)
        .bind("note", changed(job.note(), step.note()))
        .bind("id", job.id())
        .execute();
    return after(job.id(), step);
  }

  private StoredJob after(long id, JobStep step) {
    handle
        .createUpdate(
            """
            INSERT INTO job_step (job, taken_at, taken_by, action, note, assignee, work_order, planned_for, outcome)
            VALUES (:job, :takenAt, :takenBy, :action, :note, :assignee, :workOrder, :plannedFor, :outcome)
            """)
        .bind("job", id)
        .bindMethods(step)
        .execute();
    return find(id).orElseThrow();
  }

  public Optional<StoredJob> find(long id) {
    return handle.select("SELECT * FROM job WHERE id = ?", id).map(JOB).findOne();
  }

  /** Returns a job's steps, oldest first. */
  public List<JobStep> steps(long id) {
    return handle
        .select("SELECT * FROM job_step WHERE job = ? ORDER BY seq", id)
        .map(ConstructorMapper.of(JobStep.class))
        .list();
  }

  /** Returns the turbines' jobs that are not closed, and the closed ones whose cause lasts. */
  public List<StoredJob> watched(List<TurbineId> turbines) {
    return of(turbines, "watched = 1");
  }

  /** Returns the jobs whose repairs no stream has been told of. */
  public List<StoredJob> withUnsentRepairs(List<TurbineId> turbines) {
    return of(turbines, "repair IS NOT NULL AND repair_sent = 0");
  }

  public void markRepairSent(StoredJob job) {
    handle.execute("UPDATE job SET repair_sent = 1 WHERE id = ?", job.id());
  }

  private List<StoredJob> of(List<TurbineId> turbines, String condition) {
    List<StoredJob> jobs = new ArrayList<>();
    for (int start = 0; start < turbines.size(); start += BATCH) {
      handle
          .createQuery(
              "SELECT * FROM job WHERE " + condition + " AND turbine IN (<names>) ORDER BY id")
          .bindList("names", turbines.subList(start, Math.min(turbines.size(), start + BATCH)))
          .map(JOB)
          .forEach(jobs::add);
    }
    return jobs;
  }

  /** Returns the jobs that are not closed, soonest first, after the one with this place and id. */
  public List<StoredJob> soonest(
      FarmFilter filter,
      @Nullable JobState state,
      @Nullable String turbine,
      long sortAt,
      long id,
      int limit) {
    return select(
            LIVE + " AND (sort_at, id) > (:sortAt, :id)",
            "sort_at, id",
            filter,
            state,
            turbine,
            limit)
        .bind("sortAt", sortAt)
        .bind("id", id)
        .map(JOB)
        .list();
  }

  /** Returns the jobs before an id, newest first. */
  public List<StoredJob> newest(
      FarmFilter filter,
      @Nullable JobState state,
      @Nullable String turbine,
      long before,
      int limit) {
    return select("id < :before", "id DESC", filter, state, turbine, limit)
        .bind("before", before)
        .map(JOB)
        .list();
  }

  private Query select(
      String where,
      String order,
      FarmFilter filter,
      @Nullable JobState state,
      @Nullable String turbine,
      int limit) {
    Query query =
        filter.query(
            handle,
            "SELECT * FROM job WHERE #farm AND "
                + where
                + (state == null ? "" : " AND state = :state")
                + (turbine == null ? "" : " AND turbine IN (<turbines>)")
                + " ORDER BY "
                + order
                + " LIMIT :limit");
    if (turbine != null) {
      query.bindList(
          "turbines",
          new FarmTable(handle)
              .names().stream().map(farm -> new TurbineId(farm, turbine)).toList());
    }
    return query.bind("state", state).bind("limit", limit);
  }

  /** Returns the jobs that have passed a deadline which nobody has been told of. */
  public List<StoredJob> newlyOverdue(Instant now) {
    return handle
        .select(
            "SELECT * FROM job WHERE "
                + LIVE
                + " AND deadline < ? AND COALESCE(missed, 0) <> deadline ORDER BY sort_at, id",
            now)
        .map(JOB)
        .list();
  }

  public void markMissed(StoredJob job) {
    handle.execute("UPDATE job SET missed = deadline WHERE id = ?", job.id());
  }

  /** Returns the open jobs from posted scores whose cause is gone. */
  public List<StoredJob> postedAndGone() {
    return handle
        .select(
            "SELECT * FROM job WHERE "
                + LIVE
                + " AND state = 'OPEN' AND seen_at IS NULL AND gone_since IS NOT NULL")
        .map(JOB)
        .list();
  }

  public long countLive() {
    return handle.select("SELECT COUNT(*) FROM job WHERE " + LIVE).mapTo(Long.class).one();
  }

  public long countOverdue(Instant now) {
    return handle
        .select("SELECT COUNT(*) FROM job WHERE " + LIVE + " AND deadline < ?", now)
        .mapTo(Long.class)
        .one();
  }

  public List<Ending> endings(FarmFilter filter) {
    return filter
        .query(
            handle,
            """
            SELECT farm, mode, message, kind, outcome, COUNT(*) AS jobs FROM job WHERE #farm AND state = 'CLOSED'
            GROUP BY farm, mode, message, kind, outcome
            """)
        .map(ConstructorMapper.of(Ending.class))
        .list();
  }

  /**
   * Takes a cause that a correction has changed, as if the job had been opened on it. Its due time
   * stays.
   */
  public void rebase(StoredJob job, JobCause cause) {
    handle
        .createUpdate(
            "UPDATE job SET baseline = :cause, within_days = :days, sort_at = CASE WHEN :undated THEN :last ELSE sort_at END WHERE id = :id")
        .bind("cause", cause)
        .bindByType("days", cause.withinDays(), Integer.class)
        .bind("undated", cause.withinDays() == null)
        .bind("last", StoredJob.opening(job.subject(), cause, job.opened()).sortAt())
        .bind("id", job.id())
        .execute();
  }

  /** Returns the closed jobs that recorded a repair on a turbine. */
  public List<StoredJob> withRepairs(TurbineId turbine) {
    return handle
        .select("SELECT * FROM job WHERE turbine = ? AND repair IS NOT NULL", turbine)
        .map(JOB)
        .list();
  }
}
