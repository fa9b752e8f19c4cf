package org.galeward.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/** A header and the rows below it, read one at a time from CSV, JSON or JSON Lines. */
public final class Table implements AutoCloseable {
  static final int MAX_COLUMNS = 2_000;
  static final int MAX_ROW_CHARS = 1 << 20;

  private final String name;
  private final Rows rows;
  private final Row header;

  private Table(String name, Rows rows) {
    this.name = name;
    this.rows = rows;
    try {
      Row first = next();
      if (first == null) {
        throw new InputException(
            name, "the file is empty.", "Give it a header and at least one row.");
      }
      header = first;
    } catch (InputException e) {
      close();
      throw e;
    }
  }

  public static Table open(Source source) {
    try {
      return new Table(source.name(), Book.open(source).rows(0));
    } catch (IOException e) {
      throw Source.unreadable(source.name(), e);
    }
  }

  public String name() {
    return name;
  }

  public Row header() {
    return header;
  }

  public List<String> headings() {
    return IntStream.range(0, header.cells().size()).mapToObj(header::text).toList();
  }

  /** Returns the next row that is not blank, or null after the last. */
  public @Nullable Row next() {
    try {
      Row row = rows.next();
      while (row != null && row.isBlank()) {
        row = rows.next();
      }
      return row;
    } catch (IOException e) {
      throw Source.unreadable(name, e);
    }
  }

  /** Returns where a row is, for a message. */
  public String place(Row row) {
    return name + ", line " + row.line() + (row.item() > 0 ? ", item " + row.item() : "");
  }

  /** Returns the problem if the row's fields do not line up with the header, or else null. */
  public @Nullable Problem misfit(Row row) {
    int width = header.cells().size();
    return row.cells().size() == width
        ? null
        : new Problem(
            place(row),
            "the row has "
                + Text.count(row.cells().size(), "field")
                + ", but the header has "
                + width
                + ".",
            "Put quotes around text that holds a comma, and leave no field out.");
  }

  /** Returns the number in a cell, or NaN if it holds anything else. */
  public double number(Row row, int column) {
    return Numbers.parse(row.text(column));
  }

  @Override
  public void close() {
    try {
      rows.close();
    } catch (IOException e) {
      throw Source.unreadable(name, e);
    }
  }

  /** Returns the column of each name, in any letter case, or refuses with all that are missing. */
  public int[] require(List<String> names) {
    List<String> headings = headings();
    Problems problems = new Problems();
    int[] columns = new int[names.size()];
    for (int i = 0; i < columns.length; i++) {
      String name = names.get(i);
      Predicate<String> matches = headings.contains(name) ? name::equals : name::equalsIgnoreCase;
      int[] found =
          IntStream.range(0, headings.size()).filter(c -> matches.test(headings.get(c))).toArray();
      if (found.length == 1) {
        columns[i] = found[0];
      } else if (found.length > 1) {
        problems.add(
            place(header), "two columns are named " + Text.quote(name) + ".", "Rename one.");
      } else {
        problems.add(
            place(header),
            "there is no column "
                + Text.quote(name)
                + "; the nearest is "
                + Text.quote(Text.nearest(name, headings))
                + ".",
            "Add or rename a column.");
      }
    }
    problems.throwIfAny();
    return columns;
  }
}
