package org.galeward.input.worksheet.header;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/** What a column of a worksheet can mean. The first three are in the order of the factors. */
public enum ColumnRole {
  SEVERITY,
  OCCURRENCE,
  DETECTION,
  ID,
  TURBINE,
  ASSEMBLY,
  FAILURE_MODE,
  EXPERT,
  RPN;

  public static final List<ColumnRole> SCORES = List.of(SEVERITY, OCCURRENCE, DETECTION);

  public static ColumnRole named(String name) {
    return Arrays.stream(values())
        .filter(role -> HeadingVocabulary.plain(role.name()).equals(HeadingVocabulary.plain(name)))
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    "",
                    "no column can be " + Text.quote(name) + ".",
                    "Choose one of " + Arrays.toString(values()) + "."));
  }

  /** Returns the score of this name. */
  public static ColumnRole score(String name) {
    return SCORES.stream()
        .filter(role -> role.toString().equalsIgnoreCase(name.strip()))
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    "", Text.quote(name) + " is not a score.", "Choose one of " + SCORES + "."));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
