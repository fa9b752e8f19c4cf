package org.galeward.input.feeds;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.table.book.Row;

/** A column of an unknown table with its first values, less the blank ones. */
record SampledColumn(String heading, List<String> values) {
  private static final int ROWS = 2_000;
  private static final int MAX_CELLS = 1_000_000;
  private static final Pattern BREAKS =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|_");

  /** Returns the table's columns that have a heading. */
  static List<SampledColumn> of(FeedTable feed) {
    List<String> headings = feed.table().headings();
    List<Row> rows = new ArrayList<>();
    try (Table sample = feed.table().again()) {
      for (Row row = sample.next();
          row != null && rows.size() < Math.min(ROWS, MAX_CELLS / headings.size());
          row = sample.next()) {
        rows.add(row);
      }
    }
    return IntStream.range(0, headings.size())
        .filter(c -> !Table.key(headings.get(c)).isEmpty())
        .mapToObj(
            c ->
                new SampledColumn(
                    headings.get(c),
                    rows.stream()
                        .skip(feed.unitRows().size())
                        .map(row -> row.text(c))
                        .filter(text -> !EventSpans.isOpen(text))
                        .toList()))
        .toList();
  }

  /** Returns a heading in lower case, with spaces between its words. */
  static String words(String heading) {
    return BREAKS.matcher(heading).replaceAll(" ").toLowerCase(Locale.ROOT);
  }

  boolean says(String pattern) {
    return Pattern.compile(pattern).matcher(words(heading)).find();
  }

  boolean mostly(Predicate<String> test) {
    return values.stream().filter(test).count() * 2 > values.size();
  }

  boolean isNumeric() {
    return mostly(value -> !Double.isNaN(Numbers.parse(value, true)));
  }

  long distinct() {
    return values.stream().distinct().count();
  }
}
