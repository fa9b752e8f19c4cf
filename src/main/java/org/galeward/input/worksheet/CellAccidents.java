package org.galeward.input.worksheet;

import java.util.Optional;
import java.util.regex.Pattern;
import org.galeward.fmea.Fix;

/** What spreadsheets do to a cell that was meant to hold a number. */
public final class CellAccidents {
  private static final Pattern DATE =
      Pattern.compile("\\d{1,4}[-/.] ?(\\d{1,2}[-/.]\\d{1,4}|\\p{L}{3}).*|\\p{L}{3}[- ]\\d{1,2}");

  private CellAccidents() {}

  /**
   * Returns the cause and its cure, if the text shows one.
   *
   * @param what what the cell was to hold, such as "score"
   */
  public static Optional<Fix> explain(String text, String what) {
    if (DATE.matcher(text).matches()) {
      return Optional.of(
          Fix.say(
              "A spreadsheet may have turned the "
                  + what
                  + " into a date: format the cell as text, and type it again."));
    }
    return text.startsWith("=")
        ? Optional.of(
            Fix.say(
                "The formula was never calculated, so it has no saved result: open the workbook in a spreadsheet, recalculate it, and save it."))
        : Optional.empty();
  }
}
