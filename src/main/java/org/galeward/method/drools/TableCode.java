package org.galeward.method.drools;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.galeward.fmea.InputException;

/** Turns what people type in a decision table into what its code means. */
final class TableCode {
  private static final Pattern STRING_OR_CURLY =
      Pattern.compile("(\"(?:[^\"\\\\]++|\\\\.)*+\")|[“”„«»]");
  private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"");
  private static final Pattern COMPARISON = Pattern.compile("[<>=]\\s*+(?:\\$param\\b|$)");

  private TableCode() {}

  /** Undoes the curly quotes of autocorrection, except inside a string. */
  static String straightened(String code) {
    return STRING_OR_CURLY.matcher(code).replaceAll(found -> found.group(1) != null ? "$1" : "\"");
  }

  /** Returns whether the column's code puts the cell inside quotes. */
  static boolean quotes(String code) {
    return STRING.matcher(code).results().anyMatch(string -> string.group().contains("$param"));
  }

  /** Escapes text for a string. Drools escapes its quotes, unless it starts with one. */
  static String escaped(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\r", "").replace("\n", "\\n");
    return text.startsWith("\"") ? escaped.replace("\"", "\\042") : escaped;
  }

  /** Returns a cell that stands outside quotes. One that is compared may be 7,5 or 80%. */
  static String operand(String code, String text) {
    if (!COMPARISON.matcher(code).find()
        || code.contains("$1")
        || !text.matches("-?\\d{1,15}([.,]\\d{1,15})? ?%?")) {
      return straightened(text);
    }
    if (text.matches("-?[1-9]\\d{0,2},\\d{3}")) {
      throw new InputException(
          "",
          "the comma of " + text + " may mark decimals or thousands.",
          "Write it with a decimal point, or with no comma.");
    }
    String number = text.replace(',', '.').replace("%", "").strip();
    return text.endsWith("%") ? new BigDecimal(number).movePointLeft(2).toPlainString() : number;
  }
}
