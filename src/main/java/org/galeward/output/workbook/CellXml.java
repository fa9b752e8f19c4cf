package org.galeward.output.workbook;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.galeward.fmea.Grade;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.table.book.Numbers;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.format.TerminalPage;
import org.jspecify.annotations.Nullable;

/** Addresses of cells, and their XML. Text is written inline, and so is never a formula. */
final class CellXml {
  static final int MAX_ROWS = 1_048_576;
  static final int MAX_COLUMNS = 16_384;
  private static final int MAX_TEXT = 32_767;
  private static final int MAX_DIGITS = 15;
  private static final Pattern UNWRITABLE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}\\p{Cs}]|_(?=x\\p{XDigit}{4}_)");

  private CellXml() {}

  /** Returns the letters of a column, counted from 0. */
  static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** Returns the column of an address such as {@code C7}, counted from 0; -1 if it has none. */
  static int column(String address) {
    int column = 0;
    for (int i = 0; i < Math.min(3, address.length()) && address.charAt(i) >= 'A'; i++) {
      column = column * 26 + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  static int row(String address) {
    return whole(address.replaceFirst("^[A-Za-z]+", ""), 0);
  }

  /** Returns the last address of a range such as {@code A1:C7}. */
  static String end(String range) {
    return range.substring(range.indexOf(':') + 1);
  }

  /** Returns the first address of a range. */
  static String start(String range) {
    return range.replaceFirst(":.*", "");
  }

  /** Returns the range, reaching at least to this column. */
  static String widened(String range, int column) {
    String end = end(range);
    return start(range) + ":" + letters(Math.max(column, column(end))) + row(end);
  }

  static int whole(@Nullable String text, int fallback) {
    double value = text == null ? Double.NaN : Numbers.parse(text);
    return value >= 0 ? (int) value : fallback;
  }

  /** Refuses a value that no cell can hold. */
  static void check(Object value, long row, int column) {
    if (value instanceof String text && text.length() > MAX_TEXT) {
      throw new InputException(
          "cell " + letters(column) + row,
          "the text has " + text.length() + " characters, and a cell holds " + MAX_TEXT + ".",
          "Shorten it, or write CSV.");
    }
  }

  /** Returns the width of a column that shows the value, with room for a filter's button. */
  static int width(Object value) {
    int length =
        value instanceof Decimal || value instanceof Double
            ? 6
            : TerminalPage.width(value.toString());
    return Math.min(60, Math.max(8, length + 4));
  }

  /** Writes a cell. The prefix is that of the sheet's namespace, with its colon, or empty. */
  static void write(Writer out, String prefix, long row, int column, Object value, int style)
      throws IOException {
    String text = Listing.text(value);
    out.write("<" + prefix + "c r=\"" + letters(column) + row);
    out.write(style == 0 ? "\"" : "\" s=\"" + style + "\"");
    if (text.isEmpty()) {
      out.write("/>");
      return;
    }
    if (value instanceof Boolean flag) {
      out.write(" t=\"b\">" + element(prefix, "v", "", flag ? "1" : "0"));
    } else if (isNumber(value, text)) {
      out.write(">" + element(prefix, "v", "", text));
    } else {
      String safe =
          UNWRITABLE
              .matcher(text)
              .replaceAll(
                  c ->
                      "_x" + HexFormat.of().withUpperCase().toHexDigits(c.group().charAt(0)) + "_");
      String inline = element(prefix, "t", " xml:space=\"preserve\"", Xml.escape(safe));
      out.write(" t=\"inlineStr\">" + element(prefix, "is", "", inline));
    }
    out.write("</" + prefix + "c>");
  }

  /** Text is a number only if the number reads the same, which 007, 1E5 and 1.10 do not. */
  private static boolean isNumber(Object value, String text) {
    if (value instanceof Number || value instanceof Decimal) {
      return !Double.isNaN(Numbers.parse(text));
    }
    if (text.length() > MAX_DIGITS + 2 || value instanceof Grade) {
      return false;
    }
    double number = Numbers.parse(text);
    return !Double.isNaN(number)
        && text.chars().filter(Character::isDigit).count() <= MAX_DIGITS
        && text.indexOf('E') < 0
        && Text.number(number).equals(text);
  }

  private static String element(String prefix, String name, String attributes, String content) {
    return "<" + prefix + name + attributes + ">" + content + "</" + prefix + name + ">";
  }

  /** Returns the XML that sets the width of a column. */
  static String columnWidth(String prefix, int column, int width) {
    String place = " min=\"" + (column + 1) + "\" max=\"" + (column + 1) + "\"";
    return "<" + prefix + "col" + place + " width=\"" + width + "\" customWidth=\"1\"/>";
  }
}
