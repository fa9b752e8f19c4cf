package org.galeward.assess;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.GradedMode;
import org.galeward.method.rulebase.RuleChange;

/**
 * What changes from one rule base to another.
 *
 * @param rules the cells whose grade differs
 * @param modes the failure modes whose grade differs
 * @param modesTried how many failure modes were graded under both
 */
public record RuleBaseImpact(
    CompiledRuleBase before,
    CompiledRuleBase after,
    List<RuleChange> rules,
    List<Regraded> modes,
    int modesTried) {
  /** One failure mode under both rule bases. */
  public record Regraded(GradedMode before, GradedMode after) {}

  /** Compares two generated rule bases. */
  public static RuleBaseImpact of(
      CompiledRuleBase before, CompiledRuleBase after, List<FailureMode> modes) {
    List<Regraded> changed =
        modes.stream()
            .map(mode -> new Regraded(before.grade(mode), after.grade(mode)))
            .filter(both -> !both.before().grade().equals(both.after().grade()))
            .toList();
    return new RuleBaseImpact(
        before,
        after,
        requireNonNull(before.rules()).diff(requireNonNull(after.rules())),
        changed,
        modes.size());
  }
}
