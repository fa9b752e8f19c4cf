package org.galeward.input.table.book;

import java.util.List;

/**
 * One row of a table, as text.
 *
 * @param line the line of the file on which it starts, from 1
 * @param item its number among the objects of a JSON list, which may share a line; otherwise 0
 * @param cells its fields as they were written
 */
public record Row(long line, long item, List<String> cells) {
  public static final int MAX_COLUMNS = 2_000;

  /** The limit for CSV and Parquet, which may have a column for each turbine and signal. */
  public static final int MAX_FIELDS = 20_000;

  public static final int MAX_CHARS = 1 << 20;

  public Row(long line, List<String> cells) {
    this(line, 0, cells);
  }

  /** Returns the cell without surrounding space; empty for a column that the row lacks, or -1. */
  public String text(int column) {
    return column < 0 || column >= cells.size() ? "" : strip(cells.get(column));
  }

  /** Returns a cell's number where that is quick and beyond doubt. NaN means: read its text. */
  public double plainNumber(int column) {
    return cells instanceof Cells known ? known.plainNumber(column) : Double.NaN;
  }

  /** Returns every cell without surrounding space. */
  public List<String> texts() {
    return cells.stream().map(Row::strip).toList();
  }

  /** Returns the first column that holds something, in a row that is not blank. */
  public int firstFilled() {
    int first = 0;
    while (first < cells.size() && text(first).isEmpty()) {
      first++;
    }
    return first;
  }

  /** Returns how many cells hold something. */
  public long filled() {
    return cells.stream().filter(cell -> !strip(cell).isEmpty()).count();
  }

  public static String strip(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isInvisible(text.charAt(from))) {
      from++;
    }
    while (from < to && isInvisible(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Spaces of every width, and format characters such as joiners and direction marks. */
  private static boolean isInvisible(char c) {
    if (c > ' ' && c < 0x85) {
      return false;
    }
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0x85
        || Character.getType(c) == Character.FORMAT;
  }

  public boolean isBlank() {
    if (cells instanceof Cells known && known.isSurelyFilled()) {
      return false;
    }
    for (int column = 0; column < cells.size(); column++) {
      if (!text(column).isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
