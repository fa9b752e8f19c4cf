package org.galeward.output.document;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.galeward.output.format.Format;
import org.galeward.output.workbook.NewSheet;
import org.galeward.output.workbook.Workbook;
import org.galeward.output.workbook.WorkbookParts;

/** A result that can be written in every {@link Format}. */
public interface Report {
  /** Writes the result for a person at a terminal. */
  void print(Page page);

  /** Returns the result as maps, lists, text, numbers and booleans. */
  Map<String, Object> json();

  /** Returns the main table of the result, for a spreadsheet. */
  Listing listing();

  /** Writes the result as an XLSX workbook. */
  default void writeWorkbook(OutputStream out) throws IOException {
    try (WorkbookParts parts = new WorkbookParts()) {
      NewSheet.add(Workbook.blank(parts), listing());
      parts.write(out);
    }
  }

  /** Returns the parts of the HTML report. */
  default Outline outline() {
    Outline outline = new Outline("Report", "Result");
    outline.table(listing());
    return outline;
  }

  /** Returns the objects that JSON Lines writes, one to a line. */
  default List<?> records() {
    return listing().records();
  }
}
