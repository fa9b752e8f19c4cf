package org.galeward.input.feeds;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.galeward.input.feeds.time.Times;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;

/**
 * A column of times, and the column that holds their other half if dates and times of day are
 * apart.
 *
 * @param date -1 unless the column holds times of day
 * @param clock -1 unless the column holds dates
 */
record TimeColumn(int column, int date, int clock) {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)\\d\\d?+:\\d\\d(?::\\d\\d(?:[.,:]\\d++)?)? *+(?:[ap]m)? *+(?:[a-z]{1,4}+)?(?:[-+][\\d:]++)?");
  private static final Pattern MIDNIGHT =
      Pattern.compile("(?i)[T ](?:0?0:00(?::00(?:\\.0++)?)?|12:00(?::00)? ?am)$");
  private static final Pattern COMPACT = Pattern.compile("^(\\d{4})(\\d\\d)(\\d\\d)$");
  private static final Pattern DATE_OR_TIME =
      Pattern.compile("date|datum|day|fecha|data|日期|time|uhrzeit|zeit|heure|hora|时间|时刻|\\(.*\\)");
  private static final Pattern SAYS_CLOCK =
      Pattern.compile("(?i)time|zeit|heure|hora|hour|tijd|clock|时间|时刻");
  private static final Pattern SAYS_LENGTH =
      Pattern.compile("(?i)dur|down|dauer|total|lost|elapsed|length|run|持续");

  /**
   * Finds the other half by the first rows, and then by the headings. It is none of the taken
   * columns.
   */
  static TimeColumn of(FeedTable feed, int column, Set<Integer> taken) {
    List<String> headings = feed.table().headings();
    List<String> values = feed.sample(column);
    boolean clocks = mostly(values, TimeColumn::isClock);
    if (!clocks && !values.stream().allMatch(TimeColumn::isDate)) {
      return new TimeColumn(column, -1, -1);
    }
    String stem = stem(headings.get(column));
    List<Integer> others =
        IntStream.range(0, headings.size())
            .filter(c -> c != column)
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(c -> !stem(headings.get(c)).equals(stem))
                    .thenComparing(c -> Math.abs(2 * (c - column) + (clocks ? 1 : -1))))
            .toList();
    int date =
        others.stream()
            .filter(c -> clocks || values.isEmpty())
            .filter(c -> holds(feed, c, TimeColumn::isDate, stem))
            .findFirst()
            .orElse(-1);
    int clock =
        others.stream()
            .filter(
                c ->
                    !clocks
                        && !taken.contains(c)
                        && (c == column + 1 || stem(headings.get(c)).equals(stem)))
            .filter(
                c ->
                    SAYS_CLOCK.matcher(headings.get(c)).find()
                        && !SAYS_LENGTH.matcher(headings.get(c)).find())
            .filter(c -> holds(feed, c, TimeColumn::isClock, stem))
            .findFirst()
            .orElse(-1);
    return new TimeColumn(column, date, clock);
  }

  /** An end's columns may be empty in the first rows, and then only their headings tell. */
  private static boolean holds(FeedTable feed, int column, Predicate<String> test, String stem) {
    List<String> values = feed.sample(column);
    return values.isEmpty()
        ? !stem.isEmpty() && stem(feed.table().headings().get(column)).equals(stem)
        : mostly(values, test);
  }

  private static boolean mostly(List<String> values, Predicate<String> test) {
    return values.stream().filter(test).count() * 2 > values.size();
  }

  private static String stem(String heading) {
    return DATE_OR_TIME.matcher(Table.key(heading)).replaceAll("");
  }

  static boolean isClock(String text) {
    return CLOCK.matcher(text).matches();
  }

  static boolean isDate(String text) {
    String day = day(text);
    return day.indexOf(':') < 0 && Times.isTime(day + " 00:00");
  }

  private static String day(String text) {
    return COMPACT.matcher(MIDNIGHT.matcher(text).replaceFirst("")).replaceFirst("$1-$2-$3");
  }

  /** Returns the row's date and time as one text. */
  String text(Row row) {
    String own = row.text(column);
    if (date >= 0 && isClock(own)) {
      return day(row.text(date)) + " " + own;
    }
    return clock < 0 || EventSpans.isOpen(own) || FeedRows.isPlaceholder(row.text(clock))
        ? own
        : day(own) + " " + row.text(clock);
  }

  /** Returns a column of times of day that may belong to these dates, and was not taken, or -1. */
  int strayClock(FeedTable feed, BitSet used) {
    List<String> values = feed.sample(column);
    return clock >= 0 || values.isEmpty() || !values.stream().allMatch(TimeColumn::isDate)
        ? -1
        : IntStream.range(0, feed.table().headings().size())
            .filter(
                c ->
                    !used.get(c)
                        && !SAYS_LENGTH.matcher(feed.heading(c)).find()
                        && mostly(feed.sample(c), TimeColumn::isClock))
            .findFirst()
            .orElse(-1);
  }

  IntStream columns() {
    return IntStream.of(column, date, clock).filter(c -> c >= 0);
  }
}
