package org.galeward.fmea;

import java.util.List;

/**
 * A risk grade: one of the output terms of a rule base.
 *
 * @param name the term's name; {@code low}, {@code medium} or {@code high} in a generated rule base
 * @param level its place among the grades, from 1 for the least risky
 * @param levels how many grades the rule base has
 */
public record Grade(String name, int level, int levels) {
  public static final Grade LOW = new Grade("low", 1, 3);
  public static final Grade MEDIUM = new Grade("medium", 2, 3);
  public static final Grade HIGH = new Grade("high", 3, 3);

  /** The grades of a generated rule base, least risky first. */
  public static final List<Grade> STANDARD = List.of(LOW, MEDIUM, HIGH);

  public boolean isHighest() {
    return level == levels;
  }

  /** Returns whether this is the least risky of several grades. */
  public boolean isLowest() {
    return level == 1 && levels > 1;
  }

  @Override
  public String toString() {
    return name;
  }
}
