package org.galeward.web;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.galeward.assess.RuleBaseImpact;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Problem;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.rulebase.RuleCell;
import org.galeward.method.weights.Derivation;
import org.galeward.method.weights.FuzzyAhp;
import org.jspecify.annotations.Nullable;

/**
 * A rule base beside the active one.
 *
 * @param text its model file if it is a draft; null if it is a stored version
 */
public record RuleBaseProposal(
    RuleBaseImpact impact, @Nullable String text, List<Problem> warnings) {
  public static final int MAX_LISTED = 500;

  public RuleBase rules() {
    return requireNonNull(impact.after().rules());
  }

  public boolean isActive() {
    return impact.before().id().equals(impact.after().id());
  }

  public boolean isConsistent() {
    return rules().model().inconsistency().isEmpty();
  }

  /** Returns the consistency ratio, if the weights come from judgements. */
  public Optional<Double> cr() {
    return rules()
        .model()
        .comparisons()
        .map(judged -> FuzzyAhp.weigh(judged, Derivation.MEAN).cr());
  }

  /** Returns the grade that a rule has in the active rule base. */
  public Grade before(RuleCell rule) {
    return requireNonNull(impact.before().rules())
        .rule(rule.severity(), rule.occurrence(), rule.detection())
        .grade();
  }
}
