package org.galeward.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.galeward.assess.AssessedSheet;
import org.galeward.assess.Assessor;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Text;
import org.galeward.json.AssessmentJson;
import org.galeward.json.StudyJson;
import org.jspecify.annotations.Nullable;

/** The results of one revision of a study, riskiest first, as they are stored. */
public record StudyModes(List<AssessmentJson> results) {
  static StudyModes of(GradedUpload graded) {
    AssessedSheet sheet = graded.sheet();
    return new StudyModes(
        IntStream.range(0, graded.assessments().size())
            .mapToObj(
                i ->
                    AssessmentJson.of(
                        graded.assessments().get(i), sheet == null ? null : sheet.revised(i), null))
            .toList());
  }

  /**
   * The modes under some rules, riskiest first, each with what it should be after its actions, or
   * null.
   */
  public record Graded(
      CompiledRuleBase ruleBase,
      List<Assessment> assessments,
      List<@Nullable GradedMode> revised) {}

  public List<FailureMode> modes() {
    return results.stream().map(AssessmentJson::toMode).toList();
  }

  Graded under(Assessor assessor) {
    return graded(assessor, modes());
  }

  /** Ids may repeat in a worksheet, so a mode's revised scores are found by all that it holds. */
  private Graded graded(Assessor assessor, List<FailureMode> modes) {
    Map<FailureMode, Deque<Optional<AssessmentJson.Revised>>> later = new HashMap<>();
    for (int i = 0; i < modes.size(); i++) {
      later
          .computeIfAbsent(modes.get(i), mode -> new ArrayDeque<>())
          .add(Optional.ofNullable(results.get(i).revised()));
    }
    List<Assessment> assessments = assessor.assess(modes);
    List<@Nullable GradedMode> revised = new ArrayList<>();
    for (Assessment assessment : assessments) {
      revised.add(
          requireNonNull(later.get(assessment.mode()))
              .remove()
              .map(
                  scores ->
                      assessor
                          .ruleBase()
                          .grade(
                              assessment
                                  .mode()
                                  .withScores(
                                      new Scores(
                                          scores.severity(),
                                          scores.occurrence(),
                                          scores.detection()))))
              .orElse(null));
    }
    return new Graded(assessor.ruleBase(), assessments, revised);
  }

  /** Returns the results with these scores changed, or refuses with every fault. */
  StudyModes edited(Assessor assessor, List<StudyJson.@Nullable Rescored> edits) {
    List<FailureMode> modes = new ArrayList<>(modes());
    Map<String, List<Integer>> positions =
        IntStream.range(0, modes.size()).boxed().collect(groupingBy(i -> modes.get(i).label()));
    Problems problems = new Problems();
    for (int i = 0; i < edits.size(); i++) {
      try {
        StudyJson.Rescored edit =
            requireNonNullElse(
                edits.get(i), new StudyJson.Rescored(null, null, null, null, null, null));
        int at = position(edit, positions);
        Scores old = modes.get(at).scores();
        modes.set(
            at,
            modes
                .get(at)
                .withScores(
                    new Scores(
                        requireNonNullElse(edit.severity(), old.severity()),
                        requireNonNullElse(edit.occurrence(), old.occurrence()),
                        requireNonNullElse(edit.detection(), old.detection()))));
      } catch (InputException e) {
        problems.addAll(e.at("scores, item " + (i + 1)));
      }
    }
    problems.throwIfAny();
    if (modes.equals(modes())) {
      throw new InputException("scores", "no score differs from the revision's.", "Change one.");
    }
    Graded graded = graded(assessor, modes);
    return new StudyModes(
        IntStream.range(0, modes.size())
            .mapToObj(
                i -> AssessmentJson.of(graded.assessments().get(i), graded.revised().get(i), null))
            .toList());
  }

  private int position(StudyJson.Rescored edit, Map<String, List<Integer>> positions) {
    Integer given = edit.position();
    List<Integer> found =
        given != null
            ? (given >= 0 && given < results.size() ? List.of(given) : List.of())
            : positions.getOrDefault(
                (edit.turbine() == null ? "" : edit.turbine() + "/") + edit.id(), List.of());
    if (found.size() != 1) {
      throw new InputException(
          "",
          "the revision has "
              + (found.isEmpty() ? "no mode" : found.size() + " modes")
              + (given != null
                  ? " at the position " + given
                  : " with the id " + Text.quote(String.valueOf(edit.id())))
              + ".",
          "Give one mode's id and turbine, or its position from 0.");
    }
    return found.get(0);
  }

  /**
   * Returns what differs in another revision: the changed and added modes in its order, and then
   * the removed.
   */
  public List<StudyJson.Difference> differences(StudyModes later) {
    Set<String> repeated = new HashSet<>();
    for (StudyModes revision : List.of(this, later)) {
      Set<String> seen = new HashSet<>();
      revision.modes().stream()
          .map(FailureMode::label)
          .filter(label -> !seen.add(label))
          .forEach(repeated::add);
    }
    Function<AssessmentJson, String> key =
        mode -> {
          String label = mode.toMode().label();
          return repeated.contains(label) ? label + "\n" + mode.failureMode() : label;
        };
    Map<String, Deque<AssessmentJson>> earlier =
        results.stream()
            .collect(groupingBy(key, LinkedHashMap::new, Collectors.toCollection(ArrayDeque::new)));
    List<StudyJson.Difference> differences = new ArrayList<>();
    for (AssessmentJson mode : later.results) {
      AssessmentJson before = earlier.getOrDefault(key.apply(mode), new ArrayDeque<>()).poll();
      if (before == null || !gist(before).equals(gist(mode))) {
        differences.add(new StudyJson.Difference(before, mode));
      }
    }
    earlier
        .values()
        .forEach(
            rest -> rest.forEach(mode -> differences.add(new StudyJson.Difference(mode, null))));
    return differences;
  }

  /** A rank moves with every other mode, so it is no difference. */
  private static List<@Nullable Object> gist(AssessmentJson mode) {
    return Arrays.asList(mode.toMode(), mode.risk(), mode.grade(), mode.strategy(), mode.revised());
  }
}
