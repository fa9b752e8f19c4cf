package org.galeward.input.feeds;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.galeward.fmea.InputException;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;

/** The column of a table that names each row's farm. */
public final class FarmColumn {
  /** A file is read once for each of its farms. */
  private static final int MAX_FARMS = 100;

  private static final int MAX_VALUES = FeedBatch.MAX_ROWS;

  private FarmColumn() {}

  static int in(List<String> headings) {
    return headings.size() > 2 ? Headings.find(headings, "farm") : -1;
  }

  /**
   * Returns the farms that a file's rows name, with the empty name for rows that name none. A file
   * that cannot be read names none, and its reader will say why.
   */
  public static SortedSet<String> values(Source source) {
    SortedSet<String> values = new TreeSet<>();
    try {
      new FeedFiles(
              headings -> in(headings) >= 0, feed -> true, "table", new FeedAccount(), guess -> {})
          .read(source, feed -> add(feed.table(), values));
    } catch (InputException e) {
      values.add("");
    }
    if (values.size() > MAX_VALUES) {
      throw new InputException(
          source.name(),
          "the column farm has over " + MAX_VALUES + " different values, which is the limit.",
          "Rename the column, unless it names farms.");
    }
    if (values.isEmpty()) {
      values.add("");
    }
    return values;
  }

  private static void add(Table table, Set<String> values) {
    int column = in(table.headings());
    if (column < 0) {
      values.add("");
      return;
    }
    BitSet wanted = new BitSet();
    wanted.set(column);
    try (Table again = table.again(wanted)) {
      for (Row row = again.next(); row != null && values.size() <= MAX_VALUES; row = again.next()) {
        if (!row.text(column).equals(table.header().text(column))) {
          values.add(row.text(column));
        }
      }
    }
  }

  public static void requireFew(Source source, Set<String> farms) {
    if (farms.size() > MAX_FARMS) {
      throw new InputException(
          source.name(),
          "its rows go to over " + MAX_FARMS + " farms, which is the limit.",
          "Give fewer farms in each file.");
    }
  }
}
