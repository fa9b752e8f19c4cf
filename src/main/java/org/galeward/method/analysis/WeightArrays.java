package org.galeward.method.analysis;

import org.galeward.fmea.Factor;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.method.inference.ScoreGrader;
import org.galeward.method.ranking.DecisionMatrix;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.weights.Weights;

/** Moves between a rule base and the plain arrays in which weights and scores are varied. */
final class WeightArrays {
  private WeightArrays() {}

  static double[] weights(RuleBase rules) {
    return Factor.ALL.stream().mapToDouble(rules.weights()::get).toArray();
  }

  /** Regenerates the rules, with the same shares, terms, pins and inference. */
  static RuleBase rules(RuleBase rules, double[] weights) {
    return RuleBase.of(rules.model().withWeights(new Weights(weights[0], weights[1], weights[2])));
  }

  static double risk(ScoreGrader grader, DecisionMatrix matrix, int row) {
    double risk = grader.risk(matrix.get(row, 0), matrix.get(row, 1), matrix.get(row, 2));
    if (Double.isNaN(risk)) {
      throw new InputException(
          "",
          "no rule fires for " + Text.quote(matrix.ids().get(row)) + ", so it has no risk.",
          "Widen a term to cover its scores.");
    }
    return risk;
  }
}
