package org.galeward.method.rulebase;

/** The engine for which FCL is spelt. Galeward reads both. */
public enum FclDialect {
  JFUZZYLOGIC,
  FUZZYLITE
}
