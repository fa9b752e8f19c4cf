package org.galeward.method.fcl;

/** How an accumulated fuzzy set becomes a number. */
public enum Defuzzifier {
  /** The centre of gravity. */
  COG,
  /** The centre of gravity of singletons or functions: their weighted average. */
  COGS,
  /** Their weighted sum, under the name that fuzzylite gives it. */
  COGSS,
  /** The point that halves the area. */
  COA,
  /** The leftmost maximum. */
  LM,
  /** The rightmost maximum. */
  RM,
  /** The mean of the maxima. */
  MM;

  /** Returns whether it takes singletons and functions, and no other shape. */
  public boolean isDiscrete() {
    return this == COGS || this == COGSS;
  }
}
