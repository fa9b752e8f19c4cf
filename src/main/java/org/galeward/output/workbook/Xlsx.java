package org.galeward.output.workbook;

import java.io.IOException;
import java.io.OutputStream;
import org.galeward.output.document.Spreadsheet;

/**
 * Writes a workbook.
 *
 * <p>This package is ours, and not POI's, because of the heap. To add columns to a user's workbook,
 * POI must hold every cell of it, and its streaming writer can only append rows. Here a sheet is
 * patched in one pass, and the parts that we do not know are copied as they are.
 */
public final class Xlsx {
  private Xlsx() {}

  public static void write(Spreadsheet content, OutputStream out) throws IOException {
    if (content.overlay() != null) {
      new GradedWorkbook(content.overlay()).write(content.ruleBase(), out);
      return;
    }
    try (WorkbookParts parts = new WorkbookParts()) {
      Workbook book = Workbook.blank(parts);
      NewSheet.addResults(book, content.results());
      NewSheet.putRuleBase(book, content.ruleBase());
      parts.write(out);
    }
  }
}
