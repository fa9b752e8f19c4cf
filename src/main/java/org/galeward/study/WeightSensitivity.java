package org.galeward.study;

import java.util.List;
import org.galeward.fmea.Progress;
import org.galeward.method.analysis.GradeRanges;
import org.galeward.method.analysis.Sensitivity;
import org.galeward.method.analysis.WeightChange;
import org.galeward.method.ranking.DecisionMatrix;
import org.galeward.method.rulebase.RuleBase;
import org.jspecify.annotations.Nullable;

/**
 * What other weights do to a study.
 *
 * @param ranges the weights over which each grade holds; null without rules, or if not asked for
 */
public record WeightSensitivity(Sensitivity scenarios, @Nullable GradeRanges ranges) {
  /** Tries each change on a study that {@linkplain Study#usesWeights uses weights}. */
  public static WeightSensitivity of(
      Study study, List<WeightChange> changes, boolean withRanges, Progress progress) {
    DecisionMatrix matrix = study.matrix();
    RuleBase rules = study.isFuzzy() ? study.ruleBase().rules() : null;
    if (rules == null) {
      return new WeightSensitivity(
          Sensitivity.of(matrix, study.weights(), study::ranker, changes, progress), null);
    }
    GradeRanges ranges = withRanges ? GradeRanges.of(matrix, rules, progress) : null;
    return new WeightSensitivity(Sensitivity.of(matrix, rules, changes, progress), ranges);
  }
}
