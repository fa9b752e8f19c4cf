package org.galeward.assess;

import java.util.Arrays;
import org.galeward.fmea.FailureMode;
import org.galeward.ranking.Matrix;
import org.galeward.ranking.RankingMethod;
import org.galeward.ranking.Sense;
import org.galeward.ranking.Working;
import org.galeward.rulebase.RuleBase;

/** A rule base as a ranking method. Its weights are in its rules. */
record FuzzyMethod(Grading grading) implements RankingMethod {
  @Override
  public String name() {
    return Study.FUZZY;
  }

  @Override
  public String variant() {
    RuleBase rules = grading.rules();
    return (rules == null ? "your own FCL" : rules.model().inference().key() + " inference")
        + ", rule base "
        + grading.id();
  }

  @Override
  public Sense sense() {
    return Sense.RISING;
  }

  @Override
  public boolean usesWeights() {
    return grading.rules() != null;
  }

  @Override
  public double[] scores(Matrix matrix, double[] weights, Working working) {
    double[] risks = new double[matrix.size()];
    Arrays.setAll(risks, row -> grading.grade(mode(matrix, row)).risk());
    return risks;
  }

  private static FailureMode mode(Matrix matrix, int row) {
    return FailureMode.of(
        matrix.ids().get(row), matrix.get(row, 0), matrix.get(row, 1), matrix.get(row, 2));
  }
}
