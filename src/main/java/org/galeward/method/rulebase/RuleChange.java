package org.galeward.method.rulebase;

/** A cell that two rule bases grade differently. */
public record RuleChange(RuleCell before, RuleCell after) {}
