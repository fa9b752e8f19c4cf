package org.galeward.input.table.book;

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

  /** Returns ten to a power from 0 to 15, exactly. */
  public static double powerOfTen(int power) {
    return TENS[power];
  }

  /** Returns the finite number that the text spells, or NaN. */
  public static double parse(String text) {
    return parse(text, false);
  }

  /** The same, but if asked a comma may stand for the point. Digits are never grouped. */
  public static double parse(String text, boolean decimalComma) {
    // Up to 15 digits and their power of ten are exact as doubles, so one division rounds rightly.
    long digits = 0;
    int point = -1;
    int first = text.startsWith("-") ? 1 : 0;
    boolean simple = text.length() > first && text.length() <= 15;
    for (int i = first; simple && i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if ((c == '.' || (c == ',' && decimalComma)) && point < 0 && i > first) {
        point = i;
      } else {
        simple = false;
      }
    }
    if (simple) {
      double size = digits / TENS[point < 0 ? 0 : text.length() - 1 - point];
      return first == 0 ? size : -size;
    }
    if (text.length() > 400) {
      return Double.NaN;
    }
    String plain = ascii(text, decimalComma);
    double value = DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  // Not NFKC, which would also read a footnote mark, 8², as 82.
  private static String ascii(String text, boolean decimalComma) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= '＋' && c <= '９') {
        c = (char) (c - '０' + '0');
      }
      chars[i] = c == '−' ? '-' : c == ',' && decimalComma ? '.' : c;
    }
    return new String(chars);
  }
}
