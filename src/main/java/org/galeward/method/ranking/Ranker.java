package org.galeward.method.ranking;

/** A ranking method with its weights. It is safe to share between threads. */
@FunctionalInterface
public interface Ranker {
  /**
   * Returns a finite number for each row, higher for a riskier one. Whatever the units of the
   * matrix, numbers within {@link Ranks#TIE} are a tie, so {@link Ranks#of} can rank them.
   */
  double[] riskiness(DecisionMatrix matrix);
}
