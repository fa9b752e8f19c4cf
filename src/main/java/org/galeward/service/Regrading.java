package org.galeward.service;

import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.galeward.assess.Assessor;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.service.store.PackedModes;
import org.galeward.service.store.RecordedAssessment;
import org.galeward.service.store.TurbineTable;
import org.galeward.service.store.TurbineTable.Change;
import org.galeward.service.store.TurbineTable.State;

/** Brings turbines' stored state up to date, within one transaction and under one rule base. */
final class Regrading {
  private static final int BATCH = 200;
  private static final int MAX_NAME = 200;

  /** A risk that only creeps is recorded each time that it crosses a multiple of this. */
  private static final double RISK_STEP = 0.005;

  private final TurbineTable table;
  private final Assessor assessor;
  private final String strategies;
  private final String cause;
  private final Instant now;
  private int regraded;

  Regrading(TurbineTable table, Assessor assessor, String strategies, String cause, Instant now) {
    this.table = table;
    this.assessor = assessor;
    this.strategies = strategies;
    this.cause = cause;
    this.now = now;
  }

  /** Changes the inputs of the named turbines, and returns how many grades changed. */
  int apply(Collection<String> turbines, BiFunction<String, TurbineInputs, TurbineInputs> change) {
    List<String> names = List.copyOf(turbines);
    names.forEach(Regrading::requireName);
    for (int start = 0; start < names.size(); start += BATCH) {
      List<String> batch = names.subList(start, Math.min(names.size(), start + BATCH));
      Map<String, State> known =
          table.findAll(batch).stream().collect(toMap(State::name, state -> state));
      List<State> states = new ArrayList<>();
      List<Change> changes = new ArrayList<>();
      for (String name : batch) {
        State old = known.getOrDefault(name, State.blank(name, now));
        TurbineInputs before = TurbineInputs.of(old);
        TurbineInputs after = change.apply(name, before);
        if (!after.equals(before)
            || !old.ruleBase().equals(assessor.ruleBase().id())
            || !old.strategies().equals(strategies)) {
          states.add(regrade(old, before, after, changes));
        }
      }
      table.put(states);
      table.add(changes);
    }
    return regraded;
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
      State old, TurbineInputs before, TurbineInputs after, List<Change> changes) {
    List<RecordedAssessment> graded =
        assessor.assess(after.merged(assessor.ruleBase())).stream()
            .map(RecordedAssessment::of)
            .toList();
    Map<String, RecordedAssessment> previous = new HashMap<>();
    old.graded().assessments().forEach(was -> previous.put(was.mode().id(), was));
    for (RecordedAssessment assessment : graded) {
      RecordedAssessment was = previous.get(assessment.mode().id());
      boolean moved = was != null && !was.grade().equals(assessment.grade());
      regraded += moved ? 1 : 0;
      if (moved || (!old.name().isEmpty() && (was == null || isNews(was, assessment)))) {
        changes.add(
            new Change(
                0,
                old.name(),
                now,
                TurbineInputs.latest(after.dataAt(), after.streamedAt()),
                cause,
                assessor.ruleBase().id(),
                strategies,
                was == null ? null : was.grade(),
                moved,
                assessment));
      }
    }
    return new State(
        old.name(),
        assessor.ruleBase().id(),
        strategies,
        now,
        after.dataAt(),
        after.posted().equals(before.posted()) ? old.posted() : PackedModes.ofModes(after.posted()),
        after.derived().equals(before.derived())
            ? old.derived()
            : PackedModes.ofModes(after.derived()),
        after.streamed().equals(before.streamed())
            ? old.streamed()
            : PackedModes.ofModes(after.streamed()),
        after.streamedAt(),
        PackedModes.ofAssessments(graded));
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
