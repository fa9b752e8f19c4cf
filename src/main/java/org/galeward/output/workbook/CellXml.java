package org.galeward.output.workbook;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.galeward.fmea.Grade;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Numbers;
import org.galeward.output.document.Cells;
import org.galeward.output.document.Decimal;

/** The XML of cells. Text is written inline, and so is never a formula. */
final class CellXml {
  private static final int MAX_TEXT = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
  private static final int MAX_DIGITS = 15;
  private static final Pattern UNWRITABLE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}\\p{Cs}]|_(?=x\\p{XDigit}{4}_)");

  private CellXml() {}

  /** Refuses a value that no cell can hold. */
  static void check(Object value, long row, int column) {
    if (value instanceof String text && text.length() > MAX_TEXT) {
      throw new InputException(
          "cell " + Table.letter(column) + row,
          "the text has " + text.length() + " characters, and a cell holds " + MAX_TEXT + ".",
          "Shorten it, or write CSV.");
    }
  }

  /** Returns the width of a column that shows the value, with room for a filter's button. */
  static int width(Object value) {
    int length =
        value instanceof Decimal || value instanceof Double ? 6 : Cells.width(value.toString());
    return Math.min(60, Math.max(8, length + 4));
  }

  /** Writes a cell. The prefix is that of the sheet's namespace, with its colon, or empty. */
  static void write(Writer out, String prefix, long row, int column, Object value, int style)
      throws IOException {
    String text = Cells.text(value);
    out.write("<" + prefix + "c r=\"" + Table.letter(column) + row);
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
    if (Cells.isNumber(value)) {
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
