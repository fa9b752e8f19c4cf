package org.galeward.input.table.office;

import java.util.HashSet;
import java.util.Set;
import org.galeward.input.table.book.Row;

/**
 * The rows that a sheet hides and the cells that it strikes out, up to a number that serves a
 * warning.
 */
final class SheetMarks {
  private static final int MAX = 100_000;
  private static final int WHOLE_ROW = Row.MAX_COLUMNS;

  private final Set<Long> marked = new HashSet<>();

  void hide(long line) {
    strike(line, WHOLE_ROW);
  }

  void strike(long line, int column) {
    if (marked.size() < MAX) {
      marked.add(key(line, column));
    }
  }

  boolean isHidden(long line) {
    return isStruck(line, WHOLE_ROW);
  }

  boolean isStruck(long line, int column) {
    return !marked.isEmpty() && marked.contains(key(line, column));
  }

  private static long key(long line, int column) {
    return line * (WHOLE_ROW + 1) + column;
  }
}
