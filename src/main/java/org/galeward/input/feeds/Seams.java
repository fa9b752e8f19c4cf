package org.galeward.input.feeds;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Row;
import org.jspecify.annotations.Nullable;

/**
 * Notices where a table's rows are not what they seem: at another header, or inside a stray quote.
 */
final class Seams {
  private final Table table;
  private final FeedReading reading;
  private final List<List<String>> headerRows;
  private final Set<String> headings;
  private @Nullable Row last;

  Seams(FeedTable source, FeedReading reading) {
    table = source.table();
    this.reading = reading;
    headerRows =
        Stream.of(table.above(), List.of(table.header()), source.unitRows())
            .flatMap(List::stream)
            .map(Seams::bare)
            .toList();
    headings = bare(table.header()).stream().filter(text -> !text.isEmpty()).collect(toSet());
  }

  /** A byte order mark between two files hides the first field's quotes from the parser. */
  private static List<String> bare(Row row) {
    return row.texts().stream().map(text -> text.replace("\"", "")).toList();
  }

  /**
   * Returns whether a row that has no time repeats the header or its titles, as where exports were
   * joined end to end.
   *
   * @throws InputException if it is another header, whose rows would be misread
   */
  boolean repeatsHeader(Row row) {
    List<String> texts = bare(row);
    if (headerRows.contains(texts)) {
      return true;
    }
    long known = texts.stream().distinct().filter(headings::contains).count();
    if (known > 1 && 2 * known > Math.min(texts.size(), headings.size())) {
      throw new InputException(
          table.place(row),
          "a second header starts here, and its columns differ from the first one's.",
          "Give each export as a file of its own.");
    }
    return false;
  }

  /** Takes every row in turn, and then null. It warns of a field that has swallowed other rows. */
  void follow(@Nullable Row row) {
    Row before = last;
    last = row;
    if (before == null
        || (row != null && row.line() == before.line() + 1)
        || table.book().kind() != Book.Kind.TEXT) {
      return;
    }
    for (String cell : before.cells()) {
      boolean broken = cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0;
      long lines = broken ? cell.lines().filter(line -> !line.isEmpty()).count() - 1 : 0;
      if (lines > 0 && separators(cell) >= lines * (before.cells().size() - 1)) {
        reading.note(
            "quote",
            () ->
                new Problem(
                    table.place(before),
                    "a quoted field starts here and takes in the next "
                        + Text.count(lines, "line")
                        + ", so any rows there are lost.",
                    "If the quote is a stray one, remove it."));
      }
    }
  }

  private long separators(String cell) {
    return cell.chars().filter(c -> c == table.book().delimiter()).count();
  }
}
