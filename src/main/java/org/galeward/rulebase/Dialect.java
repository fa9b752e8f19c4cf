package org.galeward.rulebase;

/** The engine for which FCL is spelt. Galeward reads both. */
public enum Dialect {
  JFUZZYLOGIC,
  FUZZYLITE
}
