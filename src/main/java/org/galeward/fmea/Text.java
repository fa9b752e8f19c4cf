package org.galeward.fmea;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Numbers and users' text as messages show them, the same under every locale. */
public final class Text {
  private static final int QUOTED_LENGTH = 60;

  private Text() {}

  /** Returns the number in its shortest form: {@code 8}, {@code 0.25}. */
  public static String number(double value) {
    double size = Math.abs(value);
    if (size < 1e15 && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    if (size >= 1e-12 && size < 1e15) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
    return Double.toString(value);
  }

  /** Returns the number rounded to at most this many decimals, without trailing zeros. */
  public static String rounded(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    return number(Math.abs(value * scale) < 1e15 ? Math.round(value * scale) / scale : value);
  }

  /** Returns the number with exactly this many decimals, from 1 to 12. */
  public static String fixed(double value, int decimals) {
    // String.format is too slow for a million rows, so it serves only what a long cannot hold.
    if (!(Math.abs(value) < 1000)) {
      return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
    long scale = (long) Math.pow(10, decimals);
    long units = Math.round(Math.abs(value) * scale);
    StringBuilder text =
        new StringBuilder(20).append(value < 0 && units > 0 ? "-" : "").append(units / scale);
    int point = text.length();
    text.append(scale + units % scale).setCharAt(point, '.');
    return text.toString();
  }

  /** Returns a user's text in quotes, shortened, and {@linkplain #printable printable}. */
  public static String quote(String text) {
    return '"'
        + printable(text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text)
        + '"';
  }

  /** Returns the text on one line, with nothing in it that could drive a terminal. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      if (c == '\n' || c == '\r' || c == '\t') {
        safe.append(' ');
      } else {
        safe.append(Character.isISOControl(c) || reorders ? '?' : c);
      }
    }
    return safe.toString();
  }

  /** Returns a count with its noun: {@code 1 row}, {@code 2 rows}. */
  public static String count(long n, String noun) {
    return n + " " + noun + (n == 1 ? "" : "s");
  }

  /** Returns the day in UTC as people write it: {@code 11 August 2016}. */
  public static String date(Instant time) {
    LocalDate day = LocalDate.ofInstant(time, ZoneOffset.UTC);
    String month = day.getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    return day.getDayOfMonth() + " " + month + " " + day.getYear();
  }

  /** Returns the known name that the fewest edits separate from the given one. */
  public static String nearest(String given, Collection<String> known) {
    String start =
        given.substring(0, Math.min(given.length(), QUOTED_LENGTH)).toLowerCase(Locale.ROOT);
    return known.stream()
        .min(Comparator.comparingInt(name -> distance(start, name.toLowerCase(Locale.ROOT))))
        .orElse("");
  }

  /** Returns the Levenshtein distance between two texts. */
  public static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
