package org.galeward.study;

import java.util.Arrays;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.FailureMode;
import org.galeward.method.ranking.DecisionMatrix;
import org.galeward.method.ranking.IntermediateResults;
import org.galeward.method.ranking.RankingMethod;
import org.galeward.method.ranking.ScoreSense;
import org.galeward.method.rulebase.RuleBase;

/** A rule base as a ranking method. Its weights are in its rules. */
record FuzzyMethod(CompiledRuleBase ruleBase) implements RankingMethod {
  @Override
  public String name() {
    return Study.FUZZY;
  }

  @Override
  public String variant() {
    RuleBase rules = ruleBase.rules();
    return (rules == null ? "your own FCL" : rules.model().inference().key() + " inference")
        + ", rule base "
        + ruleBase.id();
  }

  @Override
  public ScoreSense sense() {
    return ScoreSense.RISING;
  }

  @Override
  public boolean usesWeights() {
    return ruleBase.rules() != null;
  }

  @Override
  public boolean takesAnyCriteria() {
    return false;
  }

  @Override
  public double tieBreak(DecisionMatrix matrix, int row) {
    return ruleBase.tieBreak(matrix.scores(row));
  }

  @Override
  public double[] scores(DecisionMatrix matrix, double[] weights, IntermediateResults working) {
    double[] risks = new double[matrix.size()];
    Arrays.setAll(risks, row -> ruleBase.grade(mode(matrix, row)).risk());
    return risks;
  }

  private static FailureMode mode(DecisionMatrix matrix, int row) {
    return new FailureMode(matrix.ids().get(row), null, null, null, matrix.scores(row));
  }
}
