package org.galeward.service;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.scada.events.Period;
import org.galeward.service.store.AuditTable;
import org.galeward.service.store.AuditTable.Action;
import org.galeward.service.store.CheckpointTable;
import org.galeward.service.store.FarmTable;
import org.galeward.service.store.JobSubject;
import org.galeward.service.store.JobTable;
import org.galeward.service.store.PackedModes;
import org.galeward.service.store.Retirements;
import org.galeward.service.store.ScadaTable;
import org.galeward.service.store.ScadaTable.Kind;
import org.galeward.service.store.StoredJob;
import org.galeward.service.store.TurbineId;
import org.galeward.service.store.TurbineRows;
import org.galeward.service.store.TurbineTable;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Undoes mistakes in the stored data. Each correction is one write, so it is whole or absent, and
 * afterwards the scores are those of a store that never saw the mistake.
 */
public final class Corrections {
  /** What a correction did, in a sentence and in stored rows. */
  private record Done(Action action, String detail, long events, long signals) {}

  private final Service service;

  Corrections(Service service) {
    this.service = service;
  }

  public <R, A> A make(Caller<R, A> caller, Correction<R> correction) {
    // A cause that has ended by itself must not be taken for one that the correction ends.
    service.settling().beforeReading(service.scope().filter());
    return service.update(caller, updates -> correction.make(updates, caller.name()));
  }

  public <R> DryRun<R> rehearse(String by, Correction<R> correction) {
    service.settling().beforeReading(service.scope().filter());
    return DryRun.of(service, correction, by);
  }

  /** Returns a page of the corrections that were made, newest first. */
  public Paging.Slice<AuditTable.Entry> audit(Paging paging) {
    long before = paging.before();
    return paging.slice(
        service.readAsStored(
            handle ->
                new AuditTable(handle).page(service.scope().filter(), before, paging.limit() + 1)),
        AuditTable.Entry::seq,
        entry -> entry);
  }

  public Correction<AuditTable.Entry> deleteEvents(String turbine, Period period) {
    return onTurbine(
        turbine,
        (farm, id) -> {
          TurbineChange change =
              new TurbineChange(service, farm, turbine).removeEvents(period, event -> true);
          change.save();
          return new Done(
              Action.DELETE_EVENTS,
              "Deleted " + Text.count(change.removed(), "event") + words(period) + ".",
              change.removed(),
              0);
        });
  }

  public Correction<AuditTable.Entry> deleteSignals(String turbine, Period period) {
    return onTurbine(
        turbine,
        (farm, id) -> {
          TurbineChange change = new TurbineChange(service, farm, turbine).removeSignals(period);
          change.save();
          return new Done(
              Action.DELETE_SIGNALS,
              "Deleted "
                  + Text.count(change.removed(), "row")
                  + " of signals"
                  + words(period)
                  + ".",
              0,
              change.removed());
        });
  }

  private static String words(Period period) {
    return (period.from() == null ? "" : " from " + period.from())
        + (period.to() == null ? "" : " before " + period.to());
  }

  /**
   * Removes a turbine that never existed. Its jobs are cleared, and stay in the list of closed
   * ones.
   */
  public Correction<AuditTable.Entry> deleteTurbine(String turbine) {
    return onTurbine(
        turbine,
        (farm, id) -> {
          new JobTable(farm.handle()).watched(List.of(id)).forEach(job -> drop(farm, job));
          Done done =
              erase(
                  farm,
                  id,
                  Action.DELETE_TURBINE,
                  "Deleted the turbine, with its data and its history.");
          new TurbineRows(farm.handle()).forgetGrades(id);
          retiring(farm, retirements -> retirements.with(turbine, null));
          return done;
        });
  }

  private static Done erase(FarmUpdate farm, TurbineId id, Action action, String detail) {
    ScadaTable table = new ScadaTable(farm.handle());
    new TurbineRows(farm.handle()).forgetStates(id);
    farm.sumAfresh();
    return new Done(
        action,
        detail,
        table.remove(id, Kind.EVENT, Period.ALL),
        table.remove(id, Kind.SIGNALS, Period.ALL));
  }

  private void drop(FarmUpdate farm, StoredJob job) {
    if (job.isClosed()) {
      new JobTable(farm.handle()).forget(job);
    } else {
      new JobKeeper(
              farm.handle(),
              farm.settings().rules().method(),
              new Notices(farm.handle(), service.now(), farm.farm().madeUp()),
              service.now())
          .clear(job);
    }
  }

  /**
   * Renames a turbine. Onto an existing name it merges the two, and where they disagree that one's
   * values stand.
   */
  public Correction<AuditTable.Entry> rename(String turbine, String to) {
    Regrading.requireName(to);
    if (to.isBlank() || !to.equals(to.strip()) || to.equals(turbine)) {
      throw new InputException(
          "to",
          Text.quote(to) + " is blank, has a space at an end, or is the name that it has.",
          "Give the new name.");
    }
    return onTurbine(
        turbine,
        (farm, id) -> {
          TurbineId target = farm.id(to);
          boolean merges = new TurbineTable(farm.handle()).find(target).isPresent();
          keepOneOfEachJob(farm, id, target);
          Done moved = moveData(farm, id, target);
          moveGrades(farm, id, target);
          retiring(
              farm,
              retirements ->
                  (merges
                          ? retirements
                          : retirements.with(to, retirements.byTurbine().get(turbine)))
                      .with(turbine, null));
          return new Done(
              merges ? Action.MERGE : Action.RENAME,
              (merges ? "Merged it into " : "Renamed it to ")
                  + Text.quote(to)
                  + "."
                  + moved.detail(),
              moved.events(),
              moved.signals());
        });
  }

  private void keepOneOfEachJob(FarmUpdate farm, TurbineId from, TurbineId to) {
    JobTable table = new JobTable(farm.handle());
    Map<JobSubject, StoredJob> there =
        table.watched(List.of(to)).stream().collect(toMap(StoredJob::subject, job -> job));
    for (StoredJob job : table.watched(List.of(from))) {
      StoredJob twin = there.get(new JobSubject(to, job.mode(), job.message(), job.kind()));
      if (twin != null) {
        drop(farm, twin.isClosed() ? twin : job);
      }
    }
  }

  private Done moveData(FarmUpdate farm, TurbineId from, TurbineId to) {
    CheckpointTable checkpoints = new CheckpointTable(farm.handle());
    if (checkpoints.find(to).isEmpty()) {
      ScadaTable table = new ScadaTable(farm.handle());
      Done done =
          new Done(
              Action.RENAME, "", table.count(from, Kind.EVENT), table.count(from, Kind.SIGNALS));
      new TurbineRows(farm.handle()).moveData(from, to);
      farm.sumAfresh();
      return done;
    }
    if (checkpoints.find(from).map(CheckpointTable.Checkpoint::keptFrom).isPresent()) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "The older signals of "
              + Text.quote(from.name())
              + " are no longer kept, so they cannot be merged into another's.",
          Fix.say("Merge the other turbine into this one."));
    }
    TurbineChange change = new TurbineChange(service, farm, to.name()).takeRowsOf(from);
    change.save();
    return erase(
        farm,
        from,
        Action.MERGE,
        change.leftOut() == 0
            ? ""
            : " "
                + Text.count(change.leftOut(), "row")
                + " of signals disagreed with that turbine's, and were dropped.");
  }

  /**
   * The grades stand as they are until the turbine is scored again, so that no job is cleared
   * meanwhile.
   */
  private void moveGrades(FarmUpdate farm, TurbineId from, TurbineId to) {
    Handle handle = farm.handle();
    TurbineTable table = new TurbineTable(handle);
    TurbineTable.State source = Turbines.state(handle, from);
    TurbineTable.State base = table.find(to).orElse(source);
    Map<String, FailureMode> posted = new TreeMap<>();
    Stream.of(source, base)
        .flatMap(state -> state.posted().modes().stream())
        .forEach(mode -> posted.put(mode.id(), mode));
    TurbineTable.State streamed = base.streamed().modes().isEmpty() ? source : base;
    Function<List<FailureMode>, PackedModes> renamed =
        modes -> PackedModes.ofModes(TurbineInputs.renamed(modes, to.name()));
    // With a time of data and no version, it is scored and regraded with the rest of its farm.
    table.put(
        List.of(
            new TurbineTable.State(
                to,
                base.ruleBase(),
                base.strategies(),
                base.jobRules(),
                -1,
                base.condition(),
                base.gradedAt(),
                requireNonNullElse(base.dataAt(), Instant.EPOCH),
                renamed.apply(List.copyOf(posted.values())),
                renamed.apply(base.derived().modes()),
                renamed.apply(streamed.streamed().modes()),
                streamed.streamedAt(),
                base.graded())));
    new TurbineRows(handle).moveHistory(from, to);
    new TurbineRows(handle).forgetGrades(from);
  }

  /** Takes a turbine out of service at a time, or with none puts it back. */
  public Correction<AuditTable.Entry> retire(String turbine, @Nullable Instant at) {
    return onTurbine(
        turbine,
        (farm, id) -> {
          retiring(farm, retirements -> retirements.with(turbine, at));
          return at == null
              ? new Done(Action.UNRETIRE, "Put the turbine back in service.", 0, 0)
              : new Done(Action.RETIRE, "Retired the turbine at " + at + ".", 0, 0);
        });
  }

  private static void retiring(FarmUpdate farm, UnaryOperator<Retirements> change) {
    FarmTable.Choices old = new FarmTable(farm.handle()).choices(farm.farm().name());
    farm.choose(new FarmTable.Choices(old.catalogue(), change.apply(old.retirements())));
  }

  private Correction<AuditTable.Entry> onTurbine(
      String turbine, BiFunction<FarmUpdate, TurbineId, Done> work) {
    return new Correction<>(
        (updates, by) -> {
          if (turbine.equals(Turbines.FARM)) {
            throw Refusal.unknownName("turbine", turbine);
          }
          TurbineId id = service.turbines().locate(updates.handle(), turbine);
          FarmUpdate farm = updates.of(id.farm());
          farm.correct();
          Done done = work.apply(farm, id);
          return record(
              farm,
              new AuditTable.Entry(
                  0,
                  service.now(),
                  by,
                  done.action(),
                  id.farm(),
                  turbine,
                  done.detail(),
                  done.events(),
                  done.signals()));
        });
  }

  static AuditTable.Entry record(FarmUpdate farm, AuditTable.Entry entry) {
    new AuditTable(farm.handle()).add(entry);
    return entry;
  }
}
