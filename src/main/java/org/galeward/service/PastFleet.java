package org.galeward.service;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.galeward.assess.Assessor;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.RaisedJob;
import org.galeward.fmea.Text;
import org.galeward.plumbing.ParallelBatches;
import org.galeward.scada.FleetScores;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.TurbineState;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventRules;
import org.galeward.scada.events.Period;
import org.galeward.scada.events.TurbineLog;
import org.galeward.scada.signals.TurbineMonitor;
import org.galeward.service.store.CheckpointTable;
import org.galeward.service.store.Database;
import org.galeward.service.store.FarmTable;
import org.galeward.service.store.JobSubject;
import org.galeward.service.store.RecordedAssessment;
import org.galeward.service.store.StoredJob;
import org.galeward.service.store.TurbineCondition;
import org.galeward.service.store.TurbineId;

/**
 * The fleet as its stored data had it at a date, under today's rules. Posted and streamed scores
 * have no part in it.
 *
 * @param jobs what the data asked for then, soonest first. They are not stored, and have no id.
 */
public record PastFleet(
    Instant at, List<Turbines.Current> turbines, List<Turbines.Tile> tiles, List<StoredJob> jobs) {

  private record Replayed(String name, TurbineState turbine, Instant dataAt) {}

  static PastFleet of(Service service, Instant at) {
    PastFleet past = new PastFleet(at, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    service
        .database()
        .read(handle -> new FarmTable(handle).all(service.scope().filter()))
        .forEach(farm -> past.add(service, farm));
    past.jobs.sort(Comparator.comparingLong(StoredJob::sortAt));
    return past;
  }

  private void add(Service service, FarmTable.Farm farm) {
    Database database = service.database();
    FarmSettings settings = database.read(handle -> service.settingsOf(handle, farm));
    ScoringSettings usual = settings.scoring();
    Instant from = usual.period().from();
    if (from != null && !from.isBefore(at)) {
      return;
    }
    ScoringSettings then =
        new ScoringSettings(
            usual.catalogue(), new Period(from, at), usual.trainTo(), usual.models());
    List<TurbineId> ids =
        database.read(handle -> new CheckpointTable(handle).turbines(farm.name()));
    Map<String, TurbineState> states = new HashMap<>();
    Map<String, Instant> latest = new HashMap<>();
    ParallelBatches.inOrder(
        ids.size(),
        i -> database.read(handle -> replay(StoredData.of(handle, then), ids.get(i))),
        replayed -> {
          states.put(replayed.name(), replayed.turbine());
          latest.put(replayed.name(), replayed.dataAt());
        });
    if (latest.values().stream().allMatch(Instant.EPOCH::equals)) {
      return;
    }

    FleetScores scores = new FleetScores(then, states);
    Assessor assessor = service.assessments().assessor();
    Turbines.Freshness freshness = service.turbines().freshness(settings, at);
    for (String name : scores.totals().turbines()) {
      List<FailureMode> modes = scores.scores(name);
      Turbines.Tile tile =
          freshness.tile(
              new TurbineId(farm.name(), name),
              TurbineCondition.of(modes),
              latest.getOrDefault(name, Instant.EPOCH));
      tiles.add(tile);
      turbines.add(
          Turbines.Current.of(
              tile,
              assessor.ruleBase().id(),
              at,
              assessor.assess(modes).stream().map(RecordedAssessment::of).toList()));
      for (RaisedJob job : tile.retired() ? List.<RaisedJob>of() : assessor.jobs(modes)) {
        jobs.add(
            StoredJob.opening(
                JobSubject.of(farm.name(), job),
                JobCauses.of(job, modes, at, assessor.ruleBase()),
                at));
      }
    }
  }

  private Replayed replay(StoredData data, TurbineId id) {
    CheckpointTable.Checkpoint checkpoint =
        data.checkpoints().find(id).orElse(CheckpointTable.Checkpoint.blank(id));
    Instant kept = checkpoint.keptFrom();
    if (kept != null && at.isBefore(kept)) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "The signals of "
              + Text.quote(id.name())
              + " are kept only from "
              + Text.date(kept)
              + ".",
          Fix.say("Choose a later date."));
    }
    EventRules rules = data.scoring().catalogue().events();
    TurbineLog log = new TurbineLog(rules, data.scoring().period());
    List<Event> events = data.events(id, null);
    events.forEach(log::accept);
    TurbineMonitor monitor = data.monitorBy(checkpoint, at, alert -> {});
    data.foresee(monitor, checkpoint.known().repairs());
    TurbineState turbine = new TurbineState(data.scoring(), log, monitor);
    data.samples(id, monitor, at, turbine);
    Stream<Instant> logged =
        events.stream()
            .filter(event -> !rules.isOnlyRepair(event))
            .map(Event::start)
            .filter(at::isAfter);
    return new Replayed(
        id.name(),
        turbine,
        Stream.concat(logged, Stream.ofNullable(monitor.last()))
            .max(Comparator.naturalOrder())
            .orElse(Instant.EPOCH));
  }
}
