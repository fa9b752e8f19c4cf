package org.galeward.input.feeds.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.table.book.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads the spellings of time that turbines' exports use, for the years 1900 to 2199. */
public final class Times {
  public static final String FORMS =
      "Write it like 2017-12-31 21:17:58, 31-Dec-2017 21:17:58 or 31/12/2017 21:17.";
  public static final Fix NAME_THE_ORDER =
      Fix.set(Setting.DATES, "day-first").and(" or ").and(Fix.name(Setting.DATES, "month-first"));
  public static final Fix NAME_THE_YEAR =
      Fix.say("Write the year with four digits.")
          .andIfOffered(Fix.say(" If it is last, you may instead ").and(NAME_THE_ORDER).and("."));

  private static final int MAX_CHARS = 80;
  private static final Pattern THREE_PAIRS =
      Pattern.compile("\\d\\d[-/. ]++\\d\\d[-/. ]++\\d\\d(?!\\d)");
  private static final Pattern UNIX = Pattern.compile("\\d{9,10}+(?:\\.\\d{1,9}+)?|\\d{12,13}+");
  private static final Pattern COMPACT_HOUR =
      Pattern.compile("20\\d\\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])(?:[01]\\d|2[0-3])");
  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?i)(?<a>\\d{1,4}+|[a-z]{3,9}+)[-/. ]++(?<b>\\d{1,2}+|[a-z]{3,9}+)[-/., ]++(?<c>\\d{1,4}+)"
              + "(?:[T ,_]++(?<h>\\d\\d?+):(?<m>\\d\\d)(?::(?<s>\\d\\d)(?:[.,:](?<f>\\d{1,9}+))?)?"
              + " *+(?<half>[ap]m\\b)? *+(?<zone>[-+a-z\\[].*)?)?");
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:T?(\\d\\d)(\\d\\d)(\\d\\d)(Z|[-+][\\d:]++)?)?");
  private static final Pattern TWO_NUMBERS =
      Pattern.compile("(\\d\\d?+)[-/. ]++(\\d\\d?+)[-/., ]++\\d");
  private static final LocalDateTime EXCEL_EPOCH = LocalDateTime.of(1899, 12, 30, 0, 0);

  private Times() {}

  /** Reads a single value, such as an option's. In the repeated hour it takes the first. */
  public static Instant parse(String text, TimeOptions options) {
    String value = text.strip();
    WrittenTime stamp =
        stamp(value, options.order() == null ? DateOrder.DAY_FIRST : options.order());
    if (options.order() == null) {
      if (hidesYear(value)) {
        throw new InputException(
            "", "the year in " + Text.quote(value) + " could be first or last.", NAME_THE_YEAR);
      }
      WrittenTime swapped = stamp(value, DateOrder.MONTH_FIRST);
      if (stamp != null && swapped != null && !stamp.equals(swapped)) {
        throw new InputException(
            "", "the date " + Text.quote(value) + " can be read either way round.", NAME_THE_ORDER);
      }
      stamp = stamp == null ? swapped : stamp;
    }
    if (stamp == null) {
      throw new InputException("", Text.quote(value) + " is not a time.", FORMS);
    }
    ZoneId zone = options.zone() == null ? ZoneOffset.UTC : options.zone();
    List<Instant> instants = stamp.instants(zone);
    if (instants.isEmpty()) {
      throw new InputException(
          "", "the clocks skipped " + Text.quote(value) + ".", "Check the time and its zone.");
    }
    return instants.get(0);
  }

  /** Returns whether the text starts like 01/02/2017, whose meaning hangs on the order. */
  public static boolean needsOrder(String text) {
    return text.length() > 4 && number(text, 0, 3) < 0 && TWO_NUMBERS.matcher(text).lookingAt();
  }

  /** Returns whether the text starts like 24/05/13, whose year could be at either end. */
  public static boolean hidesYear(String text) {
    return THREE_PAIRS.matcher(text).lookingAt();
  }

  /** Returns whether the text is a time with its day and month either way round. */
  public static boolean isTime(String text) {
    return stamp(text, DateOrder.DAY_FIRST) != null || stamp(text, DateOrder.MONTH_FIRST) != null;
  }

  /** Returns the time, or null if the text is none. */
  public static @Nullable WrittenTime stamp(String text, DateOrder order) {
    try {
      WrittenTime stamp = iso(text);
      if (stamp == null && text.length() <= MAX_CHARS) {
        stamp = written(separated(text), order);
      }
      return stamp == null || stamp.local().getYear() < 1900 || stamp.local().getYear() > 2199
          ? null
          : stamp;
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static String separated(String text) {
    return text.replace('\u00a0', ' ')
        .replace('\u202f', ' ')
        .replace('年', '-')
        .replace('月', '-')
        .replace('日', ' ')
        .strip();
  }

  /** The commonest forms, without a pattern. */
  private static @Nullable WrittenTime iso(String text) {
    int zone = text.endsWith("Z") ? 1 : text.endsWith("+00:00") ? 6 : 0;
    boolean utc = zone > 0;
    int length = text.length() - zone;
    if ((length != 19 && length != 16)
        || text.charAt(4) != '-'
        || text.charAt(7) != '-'
        || (text.charAt(10) != 'T' && text.charAt(10) != ' ')
        || text.charAt(13) != ':'
        || (length == 19 && text.charAt(16) != ':')
        || text.startsWith("24", 11)) {
      return null;
    }
    return new WrittenTime(
        LocalDateTime.of(
            number(text, 0, 4),
            number(text, 5, 7),
            number(text, 8, 10),
            number(text, 11, 13),
            number(text, 14, 16),
            number(text, 17, length)),
        utc ? ZoneOffset.UTC : null);
  }

  private static @Nullable WrittenTime written(String text, DateOrder order) {
    Matcher parts = WRITTEN.matcher(text);
    if (!parts.matches()) {
      return unseparated(text, order);
    }
    int hour = number(parts.group("h"));
    String half = parts.group("half");
    if (half != null) {
      if (hour > 12) {
        return null;
      }
      hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
    }
    String fraction = parts.group("f");
    int nano = fraction == null ? 0 : number((fraction + "00000000").substring(0, 9));
    int minute = number(parts.group("m"));
    int second = number(parts.group("s"));
    LocalDate date = date(parts.group("a"), parts.group("b"), parts.group("c"), order);
    LocalDateTime local =
        hour == 24 && minute + second + nano == 0
            ? date.plusDays(1).atStartOfDay()
            : date.atTime(hour, minute, second, nano);
    String named = parts.group("zone");
    ZoneId zone = named == null ? null : zoneOfValue(named);
    return named != null && zone == null ? null : new WrittenTime(local, zone);
  }

  private static @Nullable ZoneId zoneOfValue(String named) {
    // After a time, these tell the two autumn hours apart, so they are offsets and not regions.
    return switch (named) {
      case "WET" -> ZoneOffset.UTC;
      case "CET", "WEST" -> ZoneOffset.ofHours(1);
      case "CEST", "EET" -> ZoneOffset.ofHours(2);
      case "EEST" -> ZoneOffset.ofHours(3);
      default -> zone(named.replaceFirst("(?<=.)\\[.*", "").replaceAll("[\\[\\]]", ""));
    };
  }

  /**
   * Reads 20171231T211758, Unix time from 1990 to 2096, and Excel's count of days from 1954 to
   * 2119.
   */
  private static @Nullable WrittenTime unseparated(String text, DateOrder order) {
    Matcher compact = COMPACT.matcher(text);
    if (compact.matches()) {
      return written(
          compact.replaceFirst(compact.group(4) == null ? "$1-$2-$3" : "$1-$2-$3 $4:$5:$6$7"),
          order);
    }
    if (UNIX.matcher(text).matches()) {
      double count = Numbers.parse(text);
      long millis = Math.round(count < 1e10 ? count * 1000 : count);
      return millis >= 631_152_000_000L
              && millis < 4_000_000_000_000L
              && !COMPACT_HOUR.matcher(text).matches()
          ? new WrittenTime(
              LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC), ZoneOffset.UTC)
          : null;
    }
    double days = Numbers.parse(text, true);
    return days >= 20_000 && days < 80_000
        ? new WrittenTime(EXCEL_EPOCH.plusSeconds(Math.round(days * 86_400)), null)
        : null;
  }

  private static LocalDate date(String a, String b, String c, DateOrder order) {
    if (a.length() == 4 && number(a) >= 0) {
      return LocalDate.of(number(a), month(b), number(c));
    }
    int year = number(c) + (c.length() != 2 ? 0 : number(c) < 70 ? 2000 : 1900);
    boolean monthFirst = number(a) < 0 || (number(b) >= 0 && order == DateOrder.MONTH_FIRST);
    return LocalDate.of(year, month(monthFirst ? a : b), number(monthFirst ? b : a));
  }

  private static int month(String text) {
    if (number(text) < 0) {
      for (Month month : Month.values()) {
        if (month.name().regionMatches(true, 0, text, 0, text.length())) {
          return month.getValue();
        }
      }
    }
    return number(text);
  }

  /** Returns the zone of a name such as Europe/Lisbon, UTC+1 or +0100, or null. */
  public static @Nullable ZoneId zone(String name) {
    String id = name.replace(" ", "").replaceFirst("([-+])(\\d:)", "$10$2");
    try {
      return ZoneId.of(id.contains("/") ? id : id.toUpperCase(Locale.ROOT)).normalized();
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : number(digits, 0, digits.length());
  }

  /** Returns -1, which no field of a time accepts, unless these are all digits. */
  private static int number(String text, int from, int to) {
    int value = 0;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c < '0' || c > '9') {
        return -1;
      }
      value = value * 10 + c - '0';
    }
    return value;
  }
}
