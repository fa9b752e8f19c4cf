package org.galeward.method.rulebase;

/** The engine for which FCL is spelt. Galeward reads them all. */
public enum FclDialect {
  JFUZZYLOGIC,
  FUZZYLITE,
  /** MATLAB's own format, which stands in for FCL. */
  FIS
}
