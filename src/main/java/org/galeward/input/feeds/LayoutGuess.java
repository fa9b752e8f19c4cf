package org.galeward.input.feeds;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.input.feeds.time.DateOrder;
import org.galeward.input.feeds.time.Durations;
import org.galeward.input.feeds.time.Times;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.table.book.Row;
import org.galeward.scada.events.EventLayout;
import org.jspecify.annotations.Nullable;

/** Guesses which column of an unknown log is which, from the headings and the first rows. */
final class LayoutGuess {
  private static final int SAMPLE_ROWS = 2_000;
  private static final int MAX_STATUSES = 12;
  private static final String END =
      "\\b(end|off|to|until|stop|gone)\\b|reset|clear|finish|ende|endtime|\\bfin\\b";
  private static final Pattern TURBINE_NAME =
      Pattern.compile("(?i)(t|wt|wtg|wec|wea) ?[-_]?\\d{1,3}");

  /** A column with its sampled values, less the blank ones. */
  private record Column(String heading, List<String> values) {
    boolean says(String pattern) {
      String words = heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ").toLowerCase(Locale.ROOT);
      return Pattern.compile(pattern).matcher(words).find();
    }

    boolean mostly(Predicate<String> test) {
      return values.stream().filter(test).count() * 2 > values.size();
    }

    boolean isNumeric() {
      return mostly(value -> !Double.isNaN(Numbers.parse(value, true)));
    }

    boolean isTime() {
      // A code may look like one of Excel's serial numbers.
      return (!isNumeric() || says("time|date|start|zeit|" + END))
          && mostly(
              value ->
                  Stream.of(DateOrder.values())
                      .anyMatch(order -> Times.stamp(value, order) != null));
    }

    long distinct() {
      return values.stream().distinct().count();
    }
  }

  private final List<Column> free = new ArrayList<>();

  private LayoutGuess(Table table) {
    List<Row> rows = new ArrayList<>();
    try (Table sample = table.again()) {
      for (Row row = sample.next(); row != null && rows.size() < SAMPLE_ROWS; row = sample.next()) {
        rows.add(row);
      }
    }
    for (int c = 0; c < table.headings().size(); c++) {
      int column = c;
      if (!Table.key(table.headings().get(c)).isEmpty()) {
        free.add(
            new Column(
                table.headings().get(c),
                rows.stream()
                    .map(row -> row.text(column))
                    .filter(text -> !EventSpans.isOpen(text))
                    .toList()));
      }
    }
  }

  static EventLayout of(Table table) {
    return new LayoutGuess(table).layout(table);
  }

  private EventLayout layout(Table table) {
    String start =
        take(c -> c.isTime() && !c.says(END), "start|begin|\\bon\\b|detect|from|raise", "");
    if (start == null) {
      throw new InputException(
          table.place(table.header()),
          "no column holds the times at which events start.",
          "Give a log with at least one event, and its date and time in one column. "
              + Times.FORMS);
    }
    String end = take(c -> c.isTime() || (c.values().isEmpty() && c.says("time|date|^end$")), END);
    String duration =
        take(
            c -> c.values().isEmpty() || c.mostly(v -> Durations.parse(v, c.heading()) != null),
            "durat|dauer|dur.e|downtime");
    free.removeIf(c -> c.values().isEmpty() || c.isTime());
    String turbine =
        take(
            c -> !c.says("type|model|status|state"),
            "turbin|\\b(wtg?|wec|wea)\\b|anlage|aerogen",
            "unit|asset|station|device|machine");
    if (turbine == null && FeedRows.preamble(table, "turbine").isEmpty()) {
      turbine = take(c -> c.mostly(TURBINE_NAME.asMatchPredicate()), "");
    }
    String status =
        take(
            c -> !c.isNumeric() && c.distinct() <= MAX_STATUSES && !c.says("text|message|code"),
            "status|state",
            "type|severity|level|kind");
    String code = take(c -> true, "code", "\\b(alarm|fault|error) ?(no|nr|num|number)\\b");
    if (code == null) {
      code =
          take(
              c -> c.isNumeric() && c.distinct() < c.values().size(),
              "\\b(id|no|nr|number|alarm|event)\\b");
    }
    String category =
        take(c -> true, "\\biec\\b", "categ|\\bcat\\b|class|component|system|assembly|group");
    String message =
        take(
            c -> !c.isNumeric(),
            "message|descr|text|meldung",
            "remark|alarm|event|fault|comment|name");
    if (message == null) {
      message = take(c -> c.mostly(value -> value.contains(" ")), "");
    }
    boolean logbook =
        end == null && duration == null && status == null && code == null && category != null;
    return new EventLayout(turbine, start, end, duration, code, category, status, message, logbook);
  }

  /** Takes the first free column that fits, by the first of the hints that its heading meets. */
  private @Nullable String take(Predicate<Column> fits, String... hints) {
    for (String hint : hints) {
      for (int c = 0; c < free.size(); c++) {
        if (free.get(c).says(hint) && fits.test(free.get(c))) {
          return free.remove(c).heading();
        }
      }
    }
    return null;
  }
}
