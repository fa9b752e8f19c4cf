package org.galeward.method.ranking;

/**
 * A way to score the rows of a matrix. A new one is one class, and one line in {@link
 * RankingMethods}.
 */
public interface RankingMethod {

  String name();

  /** Returns the choices that set this form of the method apart from others in the literature. */
  String variant();

  default ScoreSense sense() {
    return ScoreSense.RATIO;
  }

  default boolean usesWeights() {
    return true;
  }

  /** Returns whether it takes other criteria than severity, occurrence and detection. */
  default boolean takesAnyCriteria() {
    return true;
  }

  /** Returns a number by which rows of one rank are listed, highest first. */
  default double tieBreak(DecisionMatrix matrix, int row) {
    return 0;
  }

  /** Returns whether the criteria count equally, and not as in the model, unless told otherwise. */
  default boolean prefersEqualWeights() {
    return false;
  }

  /**
   * Returns each row's score, which is finite.
   *
   * @param weights one for each criterion; they sum to 1
   * @param working hears how to compute the intermediate tables, should anyone ask for them
   */
  double[] scores(DecisionMatrix matrix, double[] weights, IntermediateResults working);
}
