package org.galeward.input.feeds.time;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galeward.input.table.book.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads lengths of time, which may exceed a day. */
public final class Durations {
  public static final String FORMS = "Write it like 548:13:20, 2 days 01:30:00, PT90M or 90 min.";

  private static final double MAX_SECONDS = 100 * 366 * 86_400.0;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:(\\d{1,5}+)(?: *+d(?:ays?)?,? *+|\\.(?=\\d++:\\d++:)))?"
              + "(\\d{1,6}+):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d{1,9}+)?))?");
  private static final Pattern AMOUNT = Pattern.compile("([\\d.,]{1,24}+) *+([a-zA-Z]*+)");

  private static final Pattern MINUTES_FIRST = Pattern.compile("(?i)(?<![:a-z])mm?:ss");

  // A spreadsheet shows a day or more in a cell formatted as a time of day as a date early in 1900.
  private static final Pattern EARLY_DATE =
      Pattern.compile("(1899-12-31|1900-\\d\\d-\\d\\d)(?:[T ](\\d\\d:.*))?");

  private Durations() {}

  /** Returns the duration, or null. A bare number needs a heading that ends in its unit. */
  public static @Nullable Duration parse(String text, String heading) {
    double seconds = seconds(text, heading);
    return seconds >= 0 && seconds < MAX_SECONDS
        ? Duration.ofMillis(Math.round(seconds * 1000))
        : null;
  }

  private static double seconds(String text, String heading) {
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      if (clock.group(1) == null
          && clock.group(4) == null
          && MINUTES_FIRST.matcher(heading).find()) {
        return part(clock, 2) * 60 + part(clock, 3);
      }
      return part(clock, 1) * 86_400 + part(clock, 2) * 3600 + part(clock, 3) * 60 + part(clock, 4);
    }
    Matcher early = EARLY_DATE.matcher(text);
    if (early.matches()) {
      return sinceExcelsStart(early.group(1))
          + (early.group(2) == null ? 0 : seconds(early.group(2), ""));
    }
    Matcher amount = AMOUNT.matcher(text);
    if (amount.matches()) {
      double value = part(amount, 1);
      return value == 0 ? 0 : value * unit(amount.group(2).isEmpty() ? heading : amount.group(2));
    }
    try {
      return Duration.parse(text).toMillis() / 1000.0;
    } catch (DateTimeException | ArithmeticException e) {
      return Double.NaN;
    }
  }

  private static double sinceExcelsStart(String date) {
    try {
      long days = LocalDate.parse(date).toEpochDay() - LocalDate.of(1899, 12, 31).toEpochDay();
      // Excel counts a 29 February 1900, which never was.
      return (days < 60 ? days : days + 1) * 86_400.0;
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static double part(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Numbers.parse(parts.group(group), true);
  }

  /** Returns the seconds in the unit that the last word names, or NaN. */
  public static double unit(String text) {
    String[] words =
        text.toLowerCase(Locale.ROOT)
            .replace("秒", " s")
            .replace("毫 s", " ms")
            .replace("分钟", " min")
            .replace("小时", " h")
            .split("[^a-z]++", 0);
    return switch (words.length == 0 ? "" : words[words.length - 1]) {
      case "ms" -> 0.001;
      case "s", "sec", "secs", "second", "seconds" -> 1;
      case "min", "mins", "minute", "minutes" -> 60;
      case "h", "hr", "hrs", "hour", "hours" -> 3600;
      case "d", "day", "days" -> 86_400;
      default -> Double.NaN;
    };
  }
}
