package org.galeward.report;

import java.util.List;
import java.util.Map;

/** A result that can be written in every {@link Format}. */
public interface Report {
  /** Writes the result for a person at a terminal. */
  void print(Page page);

  /** Returns the result as maps, lists, text, numbers and booleans. */
  Map<String, Object> json();

  /** Returns the main table of the result, for a spreadsheet. */
  Listing listing();

  /** Returns the objects that JSON Lines writes, one to a line. */
  default List<Map<String, Object>> records() {
    return listing().records();
  }
}
