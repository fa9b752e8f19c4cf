package org.galeward.output.document;

import java.util.Locale;
import org.galeward.fmea.Grade;

/** The colour of a grade, which goes by its place among the grades, whatever its name. */
public enum Tone {
  LOW,
  MEDIUM,
  HIGH;

  public static Tone of(Grade grade) {
    return grade.isHighest() ? HIGH : grade.isLowest() ? LOW : MEDIUM;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
