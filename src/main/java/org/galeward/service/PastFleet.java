package org.galeward.service;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.galeward.assess.Assessor;
import org.galeward.fmea.FailureMode;
import org.galeward.plumbing.ParallelBatches;
import org.galeward.scada.FleetScores;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.TurbineState;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.Period;
import org.galeward.service.store.Database;
import org.galeward.service.store.JobSubject;
import org.galeward.service.store.RecordedAssessment;
import org.galeward.service.store.ScadaTable;
import org.galeward.service.store.StoredJob;
import org.galeward.service.store.TurbineCondition;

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
    Map<String, List<FailureMode>> scores = new TreeMap<>();
    Map<String, Instant> latest = new HashMap<>();
    for (StoredFleet fleet : service.feed().fleets()) {
      score(service.database(), fleet, at, scores, latest);
    }

    Assessor assessor = service.assessments().assessor();
    List<Turbines.Current> turbines = new ArrayList<>();
    List<Turbines.Tile> tiles = new ArrayList<>();
    scores.forEach(
        (name, modes) -> {
          Turbines.Tile tile =
              service
                  .turbines()
                  .tile(
                      name,
                      TurbineCondition.of(modes),
                      latest.getOrDefault(name, Instant.EPOCH),
                      at);
          tiles.add(tile);
          turbines.add(
              new Turbines.Current(
                  name,
                  assessor.ruleBase().id(),
                  at,
                  tile.dataAt(),
                  tile.stale(),
                  assessor.assess(modes).stream().map(RecordedAssessment::of).toList()));
        });
    List<StoredJob> jobs =
        assessor.jobs(scores.values().stream().flatMap(List::stream).toList()).stream()
            .map(
                job ->
                    StoredJob.opening(
                        JobSubject.of(job),
                        JobCauses.of(job, requireNonNull(scores.get(job.turbine())), at),
                        at))
            .toList();
    return new PastFleet(at, turbines, tiles, jobs);
  }

  private static void score(
      Database database,
      StoredFleet fleet,
      Instant at,
      Map<String, List<FailureMode>> scores,
      Map<String, Instant> latest) {
    ScoringSettings usual = fleet.scoring();
    Instant from = usual.period().from();
    List<String> names =
        List.copyOf(
            database.read(handle -> new ScadaTable(handle).latest(fleet.madeUp())).keySet());
    if (names.isEmpty() || (from != null && !from.isBefore(at))) {
      return;
    }
    ScoringSettings then =
        new ScoringSettings(
            usual.catalogue(), new Period(from, at), usual.trainTo(), usual.models());
    Map<String, TurbineState> turbines = new HashMap<>();
    ParallelBatches.inOrder(
        names.size(),
        i -> database.read(handle -> replay(StoredData.of(handle, fleet), then, names.get(i), at)),
        replayed -> {
          turbines.put(replayed.name(), replayed.turbine());
          latest.put(replayed.name(), replayed.dataAt());
        });
    if (names.stream().anyMatch(name -> !Instant.EPOCH.equals(latest.get(name)))) {
      FleetScores all = new FleetScores(then, turbines);
      all.totals().turbines().forEach(name -> scores.put(name, all.scores(name)));
    }
  }

  private static Replayed replay(StoredData data, ScoringSettings then, String name, Instant at) {
    TurbineState turbine = TurbineState.start(then, name, alert -> {});
    List<Event> events = data.events(name, Period.ALL);
    events.forEach(turbine::accept);
    data.samples(name, new Period(null, at), turbine);
    Stream<Instant> logged =
        events.stream()
            .filter(event -> !then.catalogue().events().isOnlyRepair(event))
            .map(Event::start)
            .filter(at::isAfter);
    return new Replayed(
        name,
        turbine,
        Stream.concat(logged, Stream.ofNullable(turbine.monitor().last()))
            .max(Comparator.naturalOrder())
            .orElse(Instant.EPOCH));
  }
}
