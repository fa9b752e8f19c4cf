package org.galeward.output.document;

import java.util.List;

/** What a result says, in each of the shapes that a format may ask for. */
public interface Report {
  /** Writes the result for a person. */
  void print(Page page);

  /** Returns the result as its JSON record. */
  Record document();

  /** Returns the main table of the result, for a spreadsheet or a program. */
  Listing listing();

  /** Returns what JSON Lines writes, one to a line. */
  default List<?> records() {
    return listing().records();
  }

  default Spreadsheet spreadsheet() {
    return new Spreadsheet(listing(), null, List.of());
  }

  /** Returns the parts of the HTML report. */
  default Outline outline() {
    Outline outline = new Outline("Report", "Result");
    outline.table(listing());
    return outline;
  }
}
