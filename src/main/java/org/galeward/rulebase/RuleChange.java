package org.galeward.rulebase;

/** A cell that two rule bases grade differently. */
public record RuleChange(Rule before, Rule after) {}
