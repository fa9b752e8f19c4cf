package org.galeward.service;

import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.PanelScores;
import org.galeward.fmea.Progress;
import org.galeward.method.analysis.Sampling;
import org.galeward.method.analysis.Sensitivity;
import org.galeward.method.analysis.Uncertainty;
import org.galeward.method.analysis.WeightChange;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.study.MethodAgreement;
import org.galeward.study.Study;
import org.galeward.study.StudyDraws;
import org.jspecify.annotations.Nullable;

/**
 * How far some modes' grades hold under the active rule base, with work bounded to suit a page.
 *
 * @param total how many modes were given, of which the riskiest were studied
 * @param sensitivity null for a user's own rules, which have no weights
 */
public record TrustStudy(
    Study study,
    int total,
    MethodAgreement agreement,
    @Nullable Sensitivity sensitivity,
    Uncertainty uncertainty) {
  public static final int MAX_MODES = 200;
  public static final int DRAWS = 2_000;
  private static final double STEP = 0.1;

  /** Studies one mode or more. */
  public static TrustStudy of(CompiledRuleBase ruleBase, List<FailureMode> modes) {
    List<PanelScores> riskiest =
        ruleBase.gradeAll(modes).stream()
            .sorted(Comparator.comparingDouble(GradedMode::risk).reversed())
            .limit(MAX_MODES)
            .map(graded -> new PanelScores(graded.mode(), List.of()))
            .toList();
    Study study = Study.fuzzy(riskiest, ruleBase);
    RuleBase rules = ruleBase.rules();
    List<WeightChange> changes =
        WeightChange.steps(study.matrix().criteria(), study.weights(), STEP);
    return new TrustStudy(
        study,
        modes.size(),
        MethodAgreement.of(study, Study.methods(), Progress.NONE),
        rules == null ? null : Sensitivity.of(study.matrix(), rules, changes, Progress.NONE),
        StudyDraws.of(
            study, null, null, DRAWS, new Sampling(Sampling.DEFAULT_SEED, 1), Progress.NONE));
  }

  /** Returns how many modes keep their grade under every change of the weights. */
  public int steadyGrades() {
    return study.matrix().size() - unsteady().size();
  }

  private Set<Integer> unsteady() {
    return sensitivity == null
        ? Set.of()
        : sensitivity.scenarios().stream().flatMap(s -> s.regraded().stream()).collect(toSet());
  }

  /** Returns how many modes get their grade in at least nine draws of ten. */
  public int likelyGrades() {
    return study.matrix().size() - unlikely().size();
  }

  private Set<Integer> unlikely() {
    return uncertainty.modes().stream()
        .filter(mode -> mode.grade() == null || mode.grades().get(mode.grade().level() - 1) < 0.9)
        .map(Uncertainty.Mode::row)
        .collect(toSet());
  }

  /** Returns the modes whose grade fails either of those tests, riskiest first. */
  public List<FailureMode> doubtful() {
    return Stream.concat(unsteady().stream(), unlikely().stream())
        .distinct()
        .sorted()
        .map(row -> study.modes().get(row).mode())
        .toList();
  }

  /** Returns how many methods put the riskiest mode first, the fuzzy one included. */
  public long methodsAgreeing() {
    int riskiest = agreement.rankings().get(0).entries().get(0).row();
    return agreement.rankings().stream().filter(ranking -> ranking.rank(riskiest) == 1).count();
  }
}
