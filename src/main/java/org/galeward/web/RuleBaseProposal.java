package org.galeward.web;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.galeward.assess.RuleBaseImpact;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Problem;
import org.galeward.method.rulebase.Model;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.rulebase.RuleCell;
import org.galeward.method.weights.Derivation;
import org.galeward.method.weights.FuzzyAhp;
import org.jspecify.annotations.Nullable;

/**
 * A rule base beside the active one.
 *
 * @param text its file if it is a draft; null if it is a stored version
 */
public record RuleBaseProposal(
    RuleBaseImpact impact, @Nullable String text, List<Problem> warnings) {
  public static final int MAX_LISTED = 500;

  /** Returns its 125 rules, or null for a user's own. */
  public @Nullable RuleBase rules() {
    return impact.after().rules();
  }

  public boolean isActive() {
    return impact.before().id().equals(impact.after().id());
  }

  private Optional<Model> model() {
    return Optional.ofNullable(rules()).map(RuleBase::model);
  }

  public boolean isConsistent() {
    return model().flatMap(Model::inconsistency).isEmpty();
  }

  /** Returns the consistency ratio, if the weights come from judgements. */
  public Optional<Double> cr() {
    return model()
        .flatMap(Model::comparisons)
        .map(judged -> FuzzyAhp.weigh(judged, Derivation.MEAN).cr());
  }

  /** Returns the grade that a rule has in the active rule base, if that has such a rule. */
  public Grade before(RuleCell rule) {
    RuleBase active = impact.before().rules();
    return (active == null
            ? rule
            : active.rule(rule.severity(), rule.occurrence(), rule.detection()))
        .grade();
  }

  /** Returns the modes whose grade falls, or else the others that change, the most severe first. */
  public List<RuleBaseImpact.Regraded> regraded(boolean down) {
    return impact.modes().stream()
        .filter(mode -> mode.isDowngrade() == down)
        .sorted(Comparator.comparingDouble(mode -> -mode.before().mode().scores().severity()))
        .toList();
  }
}
