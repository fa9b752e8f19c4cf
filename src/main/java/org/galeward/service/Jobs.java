package org.galeward.service;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.scada.events.Event;
import org.galeward.service.store.CheckpointTable;
import org.galeward.service.store.FarmFilter;
import org.galeward.service.store.JobOutcome;
import org.galeward.service.store.JobRepair;
import org.galeward.service.store.JobState;
import org.galeward.service.store.JobStep;
import org.galeward.service.store.JobTable;
import org.galeward.service.store.StoredJob;
import org.galeward.service.store.TurbineTable;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The stored jobs, and what people do to them. */
public final class Jobs {
  public static final int MAX_STEPS = 1_000;
  public static final int MAX_LISTED = 100_000;

  /**
   * Which jobs to list. Those that are not closed come soonest first, and any others newest first.
   */
  public enum Selection {
    NOT_CLOSED(null),
    OPEN(JobState.OPEN),
    ACKNOWLEDGED(JobState.ACKNOWLEDGED),
    CLOSED(JobState.CLOSED),
    ALL(null);

    private final @Nullable JobState state;

    Selection(@Nullable JobState state) {
      this.state = state;
    }

    private boolean isLive() {
      return this != CLOSED && this != ALL;
    }
  }

  public record Filter(Selection selection, @Nullable String turbine) {}

  /**
   * Who takes a job, and when. What is null stays as it was, and what is empty is cleared.
   *
   * @param plannedFor a day or an instant, in ISO form
   */
  public record Plan(
      @Nullable String assignee,
      @Nullable String note,
      @Nullable String workOrder,
      @Nullable String plannedFor) {}

  /**
   * How a job ended.
   *
   * @param at when the work was done
   * @param modes other modes that it renewed
   */
  public record Closing(
      JobOutcome outcome, @Nullable String note, Instant at, List<String> modes) {}

  /** A job with its steps, oldest first. */
  public record Detail(StoredJob job, List<JobStep> history) {}

  private final Service service;

  Jobs(Service service) {
    this.service = service;
  }

  /** Returns the jobs that are not closed, soonest first. */
  public List<StoredJob> live() {
    return all(new Filter(Selection.NOT_CLOSED, null));
  }

  public List<StoredJob> all(Filter filter) {
    List<StoredJob> jobs = select(filter, null, MAX_LISTED + 1);
    if (jobs.size() > MAX_LISTED) {
      throw new Refusal(
          Refusal.Reason.TOO_LARGE,
          "There are over " + MAX_LISTED + " such jobs.",
          Fix.say("Choose a state or a turbine, or read them page by page."));
    }
    return jobs;
  }

  public Paging.Slice<StoredJob> list(Filter filter, Paging paging) {
    return paging.slice(
        select(filter, paging, paging.limit() + 1),
        job -> filter.selection().isLive() ? job.sortAt() + "." + job.id() : job.id(),
        job -> job);
  }

  private List<StoredJob> select(Filter filter, @Nullable Paging paging, int limit) {
    JobState state = filter.selection().state;
    FarmFilter farms = service.scope().filter();
    if (!filter.selection().isLive()) {
      long before = paging == null ? Long.MAX_VALUE : paging.before();
      return read(table -> table.newest(farms, state, filter.turbine(), before, limit));
    }
    List<String> after = paging == null ? List.of() : paging.parts("(\\d{1,18})\\.(\\d{1,18})");
    return read(
        table ->
            after.isEmpty()
                ? table.soonest(farms, state, filter.turbine(), 0, 0, limit)
                : table.soonest(
                    farms,
                    state,
                    filter.turbine(),
                    Long.parseLong(after.get(0)),
                    Long.parseLong(after.get(1)),
                    limit));
  }

  public Detail find(String id) {
    return read(table -> detail(table, job(table, id)));
  }

  public List<JobTally> outcomes() {
    return JobTally.of(read(table -> table.endings(service.scope().filter())));
  }

  public long countLive() {
    return service.database().read(handle -> new JobTable(handle).countLive());
  }

  public long countOverdue() {
    return service.database().read(handle -> new JobTable(handle).countOverdue(service.now()));
  }

  public <A> A acknowledge(Caller<Detail, A> caller, String id, Plan plan) {
    return change(
        caller,
        id,
        (updates, job) -> {
          JobTable table = new JobTable(updates.handle());
          requireNotClosed(job, "acknowledged");
          if (table.steps(job.id()).size() >= MAX_STEPS) {
            throw new Refusal(
                Refusal.Reason.CONFLICT,
                "Job " + id + " has " + MAX_STEPS + " steps, which is the limit.",
                Fix.say("It can still be closed."));
          }
          table.acknowledge(
              job,
              new JobStep(
                  service.now(),
                  caller.name(),
                  JobStep.Action.ACKNOWLEDGED,
                  plan.note(),
                  plan.assignee(),
                  plan.workOrder(),
                  plan.plannedFor(),
                  null));
        });
  }

  /** Closes a job, and records its repair among the turbine's events. */
  public <A> A close(Caller<Detail, A> caller, String id, Closing closing) {
    return change(
        caller,
        id,
        (updates, job) -> {
          JobTable table = new JobTable(updates.handle());
          requireNotClosed(job, "closed");
          Handle handle = table.handle();
          StoredJob closed =
              table.close(
                  job,
                  repair(handle, job, closing),
                  JobStep.closing(service.now(), caller.name(), closing.outcome(), closing.note()));
          new Notices(handle, service.now(), false).closed(closed);
          if (closed.repair() != null && holdsData(handle, job)) {
            FarmUpdate farm = updates.of(job.farm());
            new TurbineChange(service, farm, job.turbine()).addEvents(events(closed)).save();
          }
        });
  }

  private static boolean holdsData(Handle handle, StoredJob job) {
    return new CheckpointTable(handle).find(job.turbineId()).isPresent();
  }

  /** Returns null if there is nothing to record, as for a turbine that has only posted scores. */
  private @Nullable JobRepair repair(Handle handle, StoredJob job, Closing closing) {
    if (!closing.outcome().foundFault() && !closing.modes().isEmpty()) {
      throw new InputException(
          "modes",
          "a job that ends as " + closing.outcome() + " renews no mode.",
          "Leave the modes out, or choose repaired or replaced.");
    }
    List<String> known =
        holdsData(handle, job)
            ? service.settingsOf(handle, job.farm()).modeIds()
            : new TurbineTable(handle)
                .find(job.turbineId()).stream()
                    .flatMap(state -> state.streamed().modes().stream())
                    .filter(mode -> mode.evidence() != null)
                    .map(FailureMode::id)
                    .distinct()
                    .toList();
    for (String mode : closing.modes()) {
      if (!known.contains(mode)) {
        throw new InputException(
            "modes",
            "the service holds no data of a mode " + Text.quote(mode) + " on this turbine.",
            known.isEmpty()
                ? "Leave the modes out."
                : "Choose from " + String.join(", ", known) + ".");
      }
    }
    List<String> modes =
        Stream.concat(Stream.of(job.mode()), closing.modes().stream())
            .filter(known::contains)
            .distinct()
            .toList();
    return closing.outcome().foundFault() && !modes.isEmpty()
        ? new JobRepair(closing.at(), modes)
        : null;
  }

  /**
   * The job's number keeps these apart from the log's own repairs, so that they alone are
   * withdrawn.
   */
  static List<Event> events(StoredJob closed) {
    JobRepair repair = closed.repair();
    return repair == null
        ? List.of()
        : repair.modes().stream()
            .map(
                mode ->
                    new Event(
                        closed.turbine(),
                        repair.at(),
                        null,
                        mode,
                        "",
                        String.valueOf(closed.outcome()),
                        "Job " + closed.id(),
                        false))
            .toList();
  }

  /** Opens a closed job again, and withdraws the repair that it recorded. */
  public <A> A reopen(Caller<Detail, A> caller, String id, @Nullable String note) {
    return change(
        caller,
        id,
        (updates, job) -> {
          JobTable table = new JobTable(updates.handle());
          if (!job.isClosed()) {
            throw new Refusal(
                Refusal.Reason.CONFLICT,
                "Job " + id + " is " + job.state() + ", and only a closed job can be reopened.",
                Fix.say("Acknowledge it, or close it."));
          }
          for (StoredJob other : table.watched(List.of(job.turbineId()))) {
            if (!other.isClosed() && other.subject().equals(job.subject())) {
              throw new Refusal(
                  Refusal.Reason.CONFLICT,
                  "Job "
                      + other.id()
                      + " is "
                      + other.state()
                      + " for the same turbine, mode and kind.",
                  Fix.say("Use that one, or close it first."));
            }
          }
          Handle handle = table.handle();
          table.reopen(
              job,
              Turbines.dataPresent(handle, job.turbineId())
                  .filter(time -> job.seenAt() != null)
                  .orElse(service.now()),
              JobStep.of(service.now(), caller.name(), JobStep.Action.REOPENED, note));
          new TurbineTable(handle).doubtJobs(job.turbineId());
          FarmUpdate farm = updates.of(job.farm());
          if (job.repair() == null || !holdsData(handle, job)) {
            farm.regrading("strategies").apply(List.of(job.turbine()), (name, known) -> known);
          } else {
            new TurbineChange(service, farm, job.turbine()).removeEvents(events(job)).save();
          }
        });
  }

  private static void requireNotClosed(StoredJob job, String wanted) {
    if (job.isClosed()) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "Job "
              + job.id()
              + " is closed as "
              + job.outcome()
              + ", and only an open or acknowledged job can be "
              + wanted
              + ".",
          Fix.say("Reopen it first."));
    }
  }

  private <A> A change(Caller<Detail, A> caller, String id, BiConsumer<Updates, StoredJob> work) {
    return service.update(
        caller,
        updates -> {
          JobTable table = new JobTable(updates.handle());
          work.accept(updates, job(table, id));
          updates.commit();
          return detail(table, job(table, id));
        });
  }

  private StoredJob job(JobTable table, String id) {
    return Optional.of(id)
        .filter(text -> text.matches("[1-9]\\d{0,17}"))
        .map(Long::parseLong)
        .flatMap(table::find)
        .filter(job -> service.scope().filter().shows(job.farm()))
        .orElseThrow(() -> Refusal.notFound("job", id));
  }

  private static Detail detail(JobTable table, StoredJob job) {
    return new Detail(job, table.steps(job.id()));
  }

  private <T> T read(Function<JobTable, T> query) {
    return service.read(handle -> query.apply(new JobTable(handle)));
  }
}
