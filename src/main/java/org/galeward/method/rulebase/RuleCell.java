package org.galeward.method.rulebase;

import org.galeward.fmea.Factor;
import org.galeward.fmea.Grade;

/**
 * One cell of the rule base. Its levels run from 1 to 5.
 *
 * @param index the weighted sum of the levels, not rounded
 * @param grade what the rule concludes
 * @param pinned whether the grade was set by hand
 */
public record RuleCell(
    int severity, int occurrence, int detection, double index, Grade grade, boolean pinned) {
  public int level(Factor factor) {
    return switch (factor) {
      case SEVERITY -> severity;
      case OCCURRENCE -> occurrence;
      case DETECTION -> detection;
    };
  }

  /** Returns the cell's name, such as {@code (S1, O5, D4)}. */
  public String cell() {
    return "(S" + severity + ", O" + occurrence + ", D" + detection + ")";
  }

  /** Returns whether no level is below the other rule's. */
  boolean dominates(RuleCell other) {
    return severity >= other.severity
        && occurrence >= other.occurrence
        && detection >= other.detection;
  }
}
