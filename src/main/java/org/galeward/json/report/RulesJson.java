package org.galeward.json.report;

import java.util.List;
import org.galeward.json.RuleBaseJson;

/** The 125 rules of a generated rule base. */
public record RulesJson(RuleBaseJson ruleBase, List<Rule> rules) {
  /** A rule by its three levels, each from 1 to 5. */
  public record Rule(
      int severity, int occurrence, int detection, double index, String grade, boolean pinned) {}
}
