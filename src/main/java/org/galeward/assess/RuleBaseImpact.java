package org.galeward.assess;

import java.util.List;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Grade;
import org.galeward.fmea.GradedMode;
import org.galeward.method.ranking.ActionPriority;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.rulebase.RuleChange;

/**
 * What changes from one rule base to another.
 *
 * @param rules the cells whose grade differs; none unless both come from a model
 * @param modes the failure modes whose grade differs
 * @param strategies those whose strategy differs
 * @param modesTried how many failure modes were graded under both
 */
public record RuleBaseImpact(
    CompiledRuleBase before,
    CompiledRuleBase after,
    List<RuleChange> rules,
    List<Regraded> modes,
    List<Readvised> strategies,
    int modesTried) {
  /** One failure mode under both rule bases. */
  public record Regraded(GradedMode before, GradedMode after) {
    /** Grades of scales that differ in length are compared as lowest, between and highest. */
    public boolean isDowngrade() {
      Grade was = before.grade();
      Grade now = after.grade();
      return was.levels() == now.levels()
          ? now.level() < was.level()
          : ActionPriority.matching(now).compareTo(ActionPriority.matching(was)) < 0;
    }
  }

  public record Readvised(FailureMode mode, String before, String after) {}

  /** Compares the rules and the grades, but no strategies. */
  public static RuleBaseImpact of(
      CompiledRuleBase before, CompiledRuleBase after, List<FailureMode> modes) {
    List<Regraded> changed =
        modes.stream()
            .map(mode -> new Regraded(before.grade(mode), after.grade(mode)))
            .filter(both -> !both.before().grade().equals(both.after().grade()))
            .toList();
    RuleBase old = before.rules();
    RuleBase next = after.rules();
    return new RuleBaseImpact(
        before,
        after,
        old == null || next == null ? List.of() : old.diff(next),
        changed,
        List.of(),
        modes.size());
  }
}
