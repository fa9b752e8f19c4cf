package org.galeward.service;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.galeward.assess.Assessor;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Health;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.scada.FleetSums;
import org.galeward.service.store.FarmTable;
import org.galeward.service.store.PackedModes;
import org.galeward.service.store.RecordedAssessment;
import org.galeward.service.store.TurbineCondition;
import org.galeward.service.store.TurbineId;
import org.galeward.service.store.TurbineRows;
import org.galeward.service.store.TurbineTable;
import org.galeward.service.store.TurbineTable.Change;
import org.galeward.service.store.TurbineTable.State;
import org.jdbi.v3.core.Handle;

/**
 * Brings turbines' stored grades and jobs up to date, within one transaction and under one rule
 * base.
 */
final class Regrading {
  private static final int BATCH = 200;
  private static final int MAX_NAME = 200;

  /** A risk that only creeps is recorded each time that it crosses a multiple of this. */
  private static final double RISK_STEP = 0.005;

  private final Handle handle;
  private final TurbineTable table;
  private final String farm;
  private final Set<String> retired;
  private final Assessor assessor;
  private final String strategies;
  private final String jobRules;
  private final String cause;
  private final Instant now;
  private final Notices notices;
  private final JobKeeper keeper;
  private final Map<String, JobKeeper.Standing> standings = new LinkedHashMap<>();
  private int regraded;

  Regrading(
      Service service, Handle handle, FarmTable.Farm farm, FarmSettings settings, String cause) {
    this.handle = handle;
    this.farm = farm.name();
    this.cause = cause;
    RuleBaseCache cache = service.cache();
    table = new TurbineTable(handle);
    retired = settings.rules().retiredBy(service.turbines().present());
    assessor = cache.assessor(cache.active(handle));
    strategies = cache.strategiesHash();
    jobRules = cache.jobRulesHash();
    now = service.now();
    notices = new Notices(handle, now, farm.madeUp());
    keeper = new JobKeeper(handle, settings.rules().method(), notices, now);
  }

  /** Changes the inputs of the named turbines, and returns how many grades changed. */
  int apply(Collection<String> turbines, BiFunction<String, TurbineInputs, TurbineInputs> change) {
    List<String> names = List.copyOf(turbines);
    for (int start = 0; start < names.size(); start += BATCH) {
      Map<String, UnaryOperator<TurbineInputs>> changes = new LinkedHashMap<>();
      names
          .subList(start, Math.min(names.size(), start + BATCH))
          .forEach(name -> changes.put(name, known -> change.apply(name, known)));
      rescore(changes, -1, -1);
    }
    return regraded;
  }

  /**
   * Changes the inputs of a few turbines.
   *
   * @param version that of the farm, if their data has been scored under it; else -1
   * @param corrected the farm's version at its latest correction
   */
  void rescore(Map<String, UnaryOperator<TurbineInputs>> inputs, long version, long corrected) {
    inputs.keySet().forEach(Regrading::requireName);
    List<TurbineId> ids = inputs.keySet().stream().map(name -> new TurbineId(farm, name)).toList();
    Map<TurbineId, State> known =
        ids.isEmpty()
            ? Map.of()
            : table.findAll(ids).stream().collect(toMap(State::id, state -> state));
    List<State> states = new ArrayList<>();
    List<Change> changes = new ArrayList<>();
    List<TurbineId> emptied = new ArrayList<>();
    for (TurbineId id : ids) {
      State old = known.getOrDefault(id, State.blank(id, now));
      TurbineInputs before = TurbineInputs.of(old);
      TurbineInputs after = requireNonNull(inputs.get(id.name())).apply(before);
      boolean afterCorrection = old.farmVersion() < corrected;
      if (afterCorrection
          || !after.equals(before)
          || !old.ruleBase().equals(assessor.ruleBase().id())
          || !old.strategies().equals(strategies)
          || !old.jobRules().equals(jobRules)) {
        states.add(
            regrade(
                old,
                before,
                after,
                Math.max(version, old.farmVersion()),
                afterCorrection,
                changes));
      } else if (version > old.farmVersion()) {
        table.markScored(id, version);
      }
      if (afterCorrection && after.isEmpty()) {
        emptied.add(id);
      }
    }
    table.put(states);
    table.add(changes);
    keeper.update(farm, standings, assessor);
    standings.clear();
    emptied.forEach(new TurbineRows(handle)::forgetGrades);
  }

  static void requireName(String name) {
    if (name.length() > MAX_NAME || name.chars().anyMatch(Character::isISOControl)) {
      throw new InputException(
          "turbine",
          Text.quote(name) + " has a control character, or over " + MAX_NAME + " characters.",
          "Rename it.");
    }
  }

  private State regrade(
      State old,
      TurbineInputs before,
      TurbineInputs after,
      long version,
      boolean afterCorrection,
      List<Change> changes) {
    List<FailureMode> merged = after.merged(assessor.ruleBase());
    List<RecordedAssessment> graded =
        assessor.assess(merged).stream().map(RecordedAssessment::of).toList();
    Map<String, RecordedAssessment> previous = new HashMap<>();
    old.graded().assessments().forEach(was -> previous.put(was.mode().id(), was));
    boolean isPost = !after.posted().equals(before.posted());
    Set<String> raisedByPost = new HashSet<>();
    for (RecordedAssessment assessment : graded) {
      RecordedAssessment was = previous.get(assessment.mode().id());
      boolean moved = was != null && !was.grade().equals(assessment.grade());
      regraded += moved ? 1 : 0;
      if (was != null && level(assessment) > level(was)) {
        notices.gradeRaised(farm, assessment, was.grade());
        if (isPost) {
          raisedByPost.add(assessment.mode().id());
        }
      }
      if (moved || (!old.name().isEmpty() && (was == null || isNews(was, assessment)))) {
        changes.add(
            new Change(
                0,
                old.id(),
                now,
                FleetSums.later(after.dataAt(), after.streamedAt()),
                cause,
                assessor.ruleBase().id(),
                strategies,
                was == null ? null : was.grade(),
                moved,
                alert(assessment).compareTo(was == null ? Health.Alert.NONE : alert(was)) > 0,
                assessment));
      }
    }
    List<FailureMode> evidenced = after.withEvidence(merged, assessor.ruleBase());
    if (!old.name().equals(Turbines.FARM)) {
      standings.put(
          old.name(),
          retired.contains(old.name())
              ? JobKeeper.Standing.RETIRED
              : new JobKeeper.Standing(evidenced, raisedByPost, afterCorrection));
    }
    return new State(
        old.id(),
        assessor.ruleBase().id(),
        strategies,
        jobRules,
        version,
        TurbineCondition.of(evidenced),
        now,
        after.dataAt(),
        isPost ? PackedModes.ofModes(after.posted()) : old.posted(),
        after.derived().equals(before.derived())
            ? old.derived()
            : PackedModes.ofModes(after.derived()),
        after.streamed().equals(before.streamed())
            ? old.streamed()
            : PackedModes.ofModes(after.streamed()),
        after.streamedAt(),
        PackedModes.ofAssessments(graded));
  }

  private int level(RecordedAssessment assessment) {
    return assessor.ruleBase().grader().grades().stream()
        .map(Grade::name)
        .toList()
        .indexOf(assessment.grade());
  }

  private static Health.Alert alert(RecordedAssessment assessment) {
    Evidence evidence = assessment.mode().evidence();
    return evidence == null ? Health.Alert.NONE : evidence.condition().alert();
  }

  private static boolean isNews(RecordedAssessment was, RecordedAssessment now) {
    return !was.strategy().equals(now.strategy())
        || Math.floor(was.risk() / RISK_STEP) != Math.floor(now.risk() / RISK_STEP)
        || !facts(was.mode()).equals(facts(now.mode()));
  }

  private static List<Object> facts(FailureMode mode) {
    Evidence evidence = mode.evidence();
    return evidence == null
        ? List.of(mode.scores())
        : List.of(
            evidence.stoppages(), evidence.condition().condition(), evidence.condition().alert());
  }
}
