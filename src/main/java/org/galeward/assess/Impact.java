package org.galeward.assess;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.GradedMode;
import org.galeward.rulebase.RuleChange;

/**
 * What changes from one rule base to another.
 *
 * @param rules the cells whose grade differs
 * @param modes the failure modes whose grade differs
 * @param modesTried how many failure modes were graded under both
 */
public record Impact(
    Grading before, Grading after, List<RuleChange> rules, List<Regraded> modes, int modesTried) {
  /** One failure mode under both rule bases. */
  public record Regraded(GradedMode before, GradedMode after) {}

  /** Compares two generated rule bases. */
  public static Impact of(Grading before, Grading after, List<FailureMode> modes) {
    List<Regraded> changed =
        modes.stream()
            .map(mode -> new Regraded(before.grade(mode), after.grade(mode)))
            .filter(both -> !both.before().grade().equals(both.after().grade()))
            .toList();
    return new Impact(
        before,
        after,
        requireNonNull(before.rules()).diff(requireNonNull(after.rules())),
        changed,
        modes.size());
  }
}
