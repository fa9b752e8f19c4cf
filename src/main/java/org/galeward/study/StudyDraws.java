package org.galeward.study;

import java.util.List;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.PanelScores;
import org.galeward.fmea.Progress;
import org.galeward.method.analysis.JudgementDraws;
import org.galeward.method.analysis.MonteCarlo;
import org.galeward.method.analysis.Sampling;
import org.galeward.method.analysis.ScoreDraws;
import org.galeward.method.analysis.Spread;
import org.galeward.method.analysis.Uncertainty;
import org.galeward.method.rulebase.Model;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.weights.Comparisons;
import org.galeward.plumbing.LazyLists;
import org.jspecify.annotations.Nullable;

/** Puts a study's scores and judgements in doubt. */
public final class StudyDraws {
  private StudyDraws() {}

  /**
   * Returns how far the study's ranking moves.
   *
   * @param spread null for one point on S, O and D, and 10 % on other criteria
   * @param threshold a score beyond which a mode is significant, if that is asked
   */
  public static Uncertainty of(
      Study study,
      @Nullable Spread spread,
      @Nullable Double threshold,
      int draws,
      Sampling sampling,
      Progress progress) {
    Spread usual = study.modes().isEmpty() ? Spread.TEN_PERCENT : Spread.ONE_POINT;
    ScoreDraws scores =
        new ScoreDraws(study.matrix(), study.modes(), spread == null ? usual : spread);
    RuleBase rules = study.modes().isEmpty() ? null : study.ruleBase().rules();
    Model model = rules == null ? null : rules.model();
    if (!study.isFuzzy()) {
      MonteCarlo.Method method =
          new MonteCarlo.Method(study.ranker(), study::ranker, study.sense(), null);
      return new MonteCarlo(scores, judgements(study, model), method, threshold)
          .run(draws, sampling, row -> 0, progress);
    }
    CompiledRuleBase ruleBase = study.ruleBase();
    List<GradedMode> given = ruleBase.gradeAll(LazyLists.map(study.modes(), PanelScores::mode));
    return new MonteCarlo(
            scores,
            judgements(study, model),
            MonteCarlo.Method.fuzzy(ruleBase.grader(), model),
            threshold)
        .run(draws, sampling, row -> ruleBase.tieBreak(given.get(row).mode().scores()), progress);
  }

  private static JudgementDraws judgements(Study study, @Nullable Model model) {
    Comparisons group = study.judgements();
    if (group == null || !study.usesWeights()) {
      return JudgementDraws.NONE;
    }
    // Only the model knows the experts behind a group's judgements.
    return model != null && model.comparisons().filter(group::equals).isPresent()
        ? JudgementDraws.of(model)
        : JudgementDraws.of(group);
  }
}
