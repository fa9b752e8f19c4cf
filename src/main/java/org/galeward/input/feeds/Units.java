package org.galeward.input.feeds;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galeward.input.feeds.time.Times;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.table.book.Row;

/** Tells a unit from the name that it follows. */
final class Units {
  static final Pattern STATISTIC =
      Pattern.compile(
          "(?i)(?<![a-z])(min|max|minimum|maximum|std|stddev|stdev|sd|dev|deviation|sum|count)(?![a-z])");

  private static final String UNMISTAKABLE = "[°º] ?[CF]|[℃℉]|deg\\.? ?[CF]|[kM]W|rpm";
  private static final Pattern KNOWN =
      Pattern.compile(
          "(?i)"
              + UNMISTAKABLE
              + "|[1Ur]/min|m/s|[°%]|deg|m?bar|[hk]Pa|Hz|kWh|k?VAr|celsius|sec|min|hours|[hm]{1,2}:[ms:]++");
  private static final Pattern LETTER = Pattern.compile("(?i)[CFKWAVsh-]|avg|mean|smp");
  private static final Pattern BRACKETED = Pattern.compile("[(\\[（]([^()\\[\\]（）]{0,12}+)[)\\]）]$");
  private static final Pattern APPENDED = Pattern.compile("(?i)[ _,](" + UNMISTAKABLE + ")$");

  /** A heading in two parts. The unit is empty if it names none. */
  record Named(String name, String unit, boolean bracketed) {}

  private Units() {}

  static Named split(String heading) {
    Matcher bracketed = BRACKETED.matcher(heading);
    if (bracketed.find()
        && (bracketed.group(1).contains("/") || !STATISTIC.matcher(bracketed.group(1)).find())) {
      return new Named(
          heading.substring(0, bracketed.start()).strip(), bracketed.group(1).strip(), true);
    }
    Matcher appended = APPENDED.matcher(heading);
    return appended.find()
        ? new Named(heading.substring(0, appended.start()), appended.group(1), false)
        : new Named(heading, "", false);
  }

  /** Returns one spelling for °C, ºC, ℃ and degC. */
  static String key(String unit) {
    return unit.toLowerCase(Locale.ROOT)
        .replace("℃", "c")
        .replace("℉", "f")
        .replaceAll("deg\\.?|[°º ]|elsius", "");
  }

  /**
   * Returns whether the unit measures power or heat, but not in kW or °C as the defaults assume.
   */
  static boolean isUnusual(String unit) {
    return List.of("f", "k", "w", "mw").contains(key(unit));
  }

  static boolean isKnown(String text) {
    return KNOWN.matcher(text).matches();
  }

  static String unbracketed(String cell) {
    Matcher bracketed = BRACKETED.matcher(cell);
    return bracketed.matches() ? bracketed.group(1).strip() : cell;
  }

  /** Returns whether a row below the header holds units, and no data. */
  static boolean areIn(Row row) {
    List<String> cells =
        row.texts().stream().map(Units::unbracketed).filter(cell -> !cell.isEmpty()).toList();
    return cells.stream()
            .noneMatch(cell -> !Double.isNaN(Numbers.parse(cell, true)) || Times.isTime(cell))
        && (cells.stream().anyMatch(KNOWN.asMatchPredicate())
            || cells.stream().allMatch(LETTER.asMatchPredicate()));
  }
}
