package org.galeward.method.fcl;

/** How an accumulated fuzzy set becomes a number. */
public enum Defuzzifier {
  /** The centre of gravity. */
  COG,
  /** The centre of gravity of singletons. */
  COGS,
  /** The point that halves the area. */
  COA,
  /** The leftmost maximum. */
  LM,
  /** The rightmost maximum. */
  RM,
  /** The mean of the maxima. */
  MM
}
