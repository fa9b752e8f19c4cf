package org.galeward.output.document;

import java.util.List;
import java.util.function.Consumer;
import org.galeward.fmea.Problem;
import org.galeward.input.table.WorkbookOrigin;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook holds.
 *
 * @param results the sheet of a new workbook
 * @param overlay what goes into a copy of the user's own workbook instead, if there is one
 * @param ruleBase the rows of a sheet that records the rule base, with its id in B1; may be empty
 */
public record Spreadsheet(Listing results, @Nullable Overlay overlay, List<List<Object>> ruleBase) {
  /**
   * Our columns beside the user's rows.
   *
   * @param sheets one or more, all of the same workbook
   * @param warnings hears where a table or filter could not take our columns in
   */
  public record Overlay(List<Sheet> sheets, Consumer<Problem> warnings) {}

  /**
   * Our columns for one sheet.
   *
   * @param scoreColumn a column that belongs to the table of scores
   */
  public record Sheet(
      WorkbookOrigin origin, int scoreColumn, ResultColumns columns, List<Results> rows) {}

  /** Our cells for one row of the user's sheet, in the order of the columns' names. */
  public record Results(long row, List<Object> cells) {}

  /** A cell that is set as a heading. */
  public record Heading(String text) {
    @Override
    public String toString() {
      return text;
    }
  }
}
