package org.galeward.input.feeds;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.input.feeds.time.Times;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;
import org.galeward.scada.signals.SignalLayout;

/**
 * The columns that place a table's signals. One is -1 where the table lacks it.
 *
 * @param tag in a tall table, the name of each row's signal
 * @param value in a tall table, its value
 * @param quality in a tall table, a historian's verdict on that
 */
record SignalColumns(int turbine, int time, int tag, int value, int quality) {
  private static final List<String> TIMES =
      List.of("time,timestamp,date time,date/time,date and time,date".split(","));
  private static final List<String> TAGS =
      List.of("signal,tag,tag name,signal name,variable,name".split(","));
  private static final int MAX_TAGS = 200_000;

  static SignalColumns of(Table table, String turbine, String time) {
    int tag = first(table, TAGS.stream());
    int value =
        Headings.find(
            table.headings().stream().map(heading -> Units.split(heading).name()).toList(),
            "value");
    boolean tall = tag >= 0 && value >= 0;
    return new SignalColumns(
        first(table, Stream.of(turbine, "turbine")),
        first(table, Stream.concat(Stream.of(time), TIMES.stream())),
        tall ? tag : -1,
        tall ? value : -1,
        tall ? table.column("quality") : -1);
  }

  private static int first(Table table, Stream<String> names) {
    return names
        .mapToInt(name -> Headings.column(table, name))
        .filter(c -> c >= 0)
        .findFirst()
        .orElse(-1);
  }

  /**
   * A title such as "Date: 2024-03-01" is no header, so the rarer names need a row without data.
   */
  static boolean isHeader(SignalLayout layout, List<String> row) {
    return row.size() > 1
        && (Headings.find(row, layout.time()) >= 0
            || TIMES.stream().anyMatch(name -> Headings.find(row, name) >= 0))
        && row.stream().filter(cell -> !cell.isEmpty()).count() > 1
        && row.stream()
            .noneMatch(
                cell ->
                    TimeColumn.isDate(cell)
                        || TimeColumn.isClock(cell)
                        || (cell.indexOf(':') > 0 && Times.isTime(cell)));
  }

  /** Returns whether a table has a time, and is tall or has any of the signals. */
  static boolean reads(SignalLayout layout, FeedTable feed) {
    Table table = feed.table();
    if (layout.names().isEmpty() || !isHeader(layout, table.headings())) {
      return false;
    }
    SignalColumns at = of(table, layout.turbine(), layout.time());
    return at.isTall()
        || !new SignalNames(layout.names()).slots(feed.headings(), at.turbine() < 0).isEmpty();
  }

  boolean isTall() {
    return tag >= 0;
  }

  /** Reads a tall table once more, for the names of its signals. */
  List<String> tags(Table table) {
    BitSet column = new BitSet();
    column.set(tag);
    Set<String> tags = new LinkedHashSet<>();
    try (Table again = table.again(column)) {
      for (Row row = again.next(); row != null; row = again.next()) {
        tags.add(row.text(tag));
        requireFew(tags.size(), table, row);
      }
    }
    tags.removeAll(List.of("", table.headings().get(tag)));
    return List.copyOf(tags);
  }

  static void requireFew(int tags, Table table, Row row) {
    if (tags > MAX_TAGS) {
      throw new InputException(
          table.place(row),
          "the table names over " + MAX_TAGS + " signals, which is the limit.",
          "Export only those that the catalogue watches.");
    }
  }
}
