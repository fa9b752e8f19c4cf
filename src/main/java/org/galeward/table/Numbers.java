package org.galeward.table;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Reads plain decimal numbers, and none of Java's other forms such as {@code 8d} or {@code NaN}.
 */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d{1,3})?");
  private static final double[] TENS = DoubleStream.iterate(1, ten -> ten * 10).limit(16).toArray();

  private Numbers() {}

  /** Returns the finite number that the text spells, or NaN. */
  public static double parse(String text) {
    // Up to 15 digits and their power of ten are exact as doubles, so one division rounds rightly.
    long digits = 0;
    int point = -1;
    boolean simple = !text.isEmpty() && text.length() <= 15;
    for (int i = 0; simple && i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if (c == '.' && point < 0 && i > 0) {
        point = i;
      } else {
        simple = false;
      }
    }
    if (simple) {
      return digits / TENS[point < 0 ? 0 : text.length() - 1 - point];
    }
    double value =
        text.length() <= 400 && DECIMAL.matcher(text).matches()
            ? Double.parseDouble(text)
            : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
