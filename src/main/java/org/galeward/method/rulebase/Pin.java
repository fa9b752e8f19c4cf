package org.galeward.method.rulebase;

import org.galeward.fmea.Grade;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/**
 * A cell whose grade is set by hand. Its levels run from 1 to 5.
 *
 * @param place where it was written, for warnings; may be empty
 */
public record Pin(int severity, int occurrence, int detection, Grade grade, String place) {
  public Pin {
    RuleBase.requireLevels(severity, occurrence, detection);
    if (!Grade.STANDARD.contains(grade)) {
      throw new InputException(
          place, "A pin's grade is " + Text.quote(grade.name()) + ".", "Use low, medium or high.");
    }
  }
}
