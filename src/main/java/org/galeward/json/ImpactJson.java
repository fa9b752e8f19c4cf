package org.galeward.json;

import java.util.List;
import org.galeward.method.rulebase.RuleCell;
import org.galeward.method.rulebase.RuleChange;
import org.jspecify.annotations.Nullable;

/** The rules and the failure modes whose grade changes from one rule base to another. */
public record ImpactJson(
    RuleBaseJson before,
    RuleBaseJson after,
    List<ChangedRule> rules,
    List<ChangedMode> modes,
    @Nullable List<ChangedStrategy> strategies) {
  public record ChangedStrategy(String id, String before, String after) {}

  /** A rule by its three levels, each from 1 to 5, with both of its grades. */
  public record ChangedRule(
      int severity, int occurrence, int detection, String before, String after) {
    public static ChangedRule of(RuleChange change) {
      RuleCell rule = change.before();
      return new ChangedRule(
          rule.severity(),
          rule.occurrence(),
          rule.detection(),
          rule.grade().name(),
          change.after().grade().name());
    }
  }

  public record ChangedMode(
      String id,
      String failureMode,
      double riskBefore,
      double riskAfter,
      String before,
      String after) {}
}
