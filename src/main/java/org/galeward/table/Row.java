package org.galeward.table;

import java.util.List;

/**
 * One row of a table, as text.
 *
 * @param line the line of the file on which it starts, from 1
 * @param item its number among the objects of a JSON list, which may share a line; otherwise 0
 * @param cells its fields as they were written
 */
public record Row(long line, long item, List<String> cells) {
  public Row(long line, List<String> cells) {
    this(line, 0, cells);
  }

  /** Returns the cell without surrounding space; empty for a column that the row lacks, or -1. */
  public String text(int column) {
    return column < 0 || column >= cells.size() ? "" : cells.get(column).strip();
  }

  public boolean isBlank() {
    for (int column = 0; column < cells.size(); column++) {
      if (!text(column).isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
