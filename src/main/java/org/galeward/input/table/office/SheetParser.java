package org.galeward.input.table.office;

import java.util.BitSet;
import org.galeward.fmea.Text;
import org.galeward.input.table.book.Row;

/** Reads the XML of one worksheet into its cells. */
final class SheetParser {
  private static final long MAX_SHEET_CHARS = 1L << 31;

  private final String place;
  private final XmlPart xml;
  private final SharedStrings strings;
  private final CellFormats formats;
  private final SheetCells cells;
  private final BitSet filled = new BitSet();
  private final boolean doubtsZeros;
  private boolean doubted;
  private boolean calculated;
  private int row;
  private int column;
  private long rowChars;
  private long sheetChars;

  SheetParser(
      String place,
      XmlPart xml,
      SharedStrings strings,
      CellFormats formats,
      SheetCells cells,
      boolean doubtsZeros) {
    this.doubtsZeros = doubtsZeros;
    this.place = place;
    this.xml = xml;
    this.strings = strings;
    this.formats = formats;
    this.cells = cells;
  }

  /** Returns false if it doubted zeros, and then found that the sheet had been calculated. */
  boolean parse() {
    while (xml.nextWithin(0)) {
      // Deeper down, the anchors of form controls have elements named "row" too.
      if (xml.depth() == 3 && xml.is("row")) {
        row();
      } else if (xml.is("mergeCell")) {
        merge(xml.attribute("ref"));
      }
    }
    cells.finish();
    return !(doubted && calculated);
  }

  private void row() {
    String stated = xml.attribute("r");
    int number = stated.isEmpty() ? row + 1 : xml.index(stated);
    if (number <= row) {
      throw OfficeArchive.damaged(place, "row " + number + " is out of order");
    }
    row = number;
    if (xml.isSet("hidden")) {
      cells.marks().hide(row);
    }
    column = -1;
    rowChars = 0;
    filled.clear();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.is("c")) {
        cell();
      }
    }
  }

  private void cell() {
    String reference = xml.attribute("r");
    column = reference.isEmpty() ? column + 1 : columnOf(reference);
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = null;
    String formula = null;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.is("v")) {
        value = XmlPart.unescape(xml.text());
      } else if (xml.is("is")) {
        value = xml.richText();
        type = "str";
      } else if (xml.is("f") && xml.depth() == depth + 1) {
        formula = xml.text();
      }
    }
    if (formula != null && value != null && !value.isEmpty()) {
      boolean doubtful = doubtsZeros && value.equals("0");
      doubted |= doubtful;
      calculated |= !doubtful;
      value = doubtful ? null : value;
    }
    if (value == null || (value.isEmpty() && !type.equals("str"))) {
      // A cell that shares another's formula holds no text of it.
      add(formula == null ? "" : "=" + (formula.isEmpty() ? "FORMULA" : formula));
      return;
    }
    if (formats.strikesAny() && !style.isEmpty() && formats.strikes(xml.index(style))) {
      cells.marks().strike(row, column);
    }
    switch (type) {
      case "s" -> addShared(xml.index(value));
      case "b" -> add(value.equals("1") || value.equals("true") ? "TRUE" : "FALSE");
      case "", "n" -> add(formats.show(value, style.isEmpty() ? 0 : xml.index(style)));
      default -> add(value);
    }
  }

  private void add(String text) {
    if (!text.isEmpty()) {
      admit(text.length());
      cells.add(row, column, text);
    }
  }

  private void addShared(int index) {
    if (index >= strings.count()) {
      throw OfficeArchive.damaged(place + ", row " + row, "the text of a cell is missing");
    }
    int length = strings.bytes(index);
    if (length > 0) {
      admit(length);
      cells.addShared(row, column, index);
    }
  }

  private void admit(int length) {
    rowChars += length;
    sheetChars += length;
    if (column >= Row.MAX_COLUMNS || rowChars > Row.MAX_CHARS) {
      throw OfficeArchive.tooLarge(
          place + ", row " + row,
          Row.MAX_COLUMNS + " columns or " + Row.MAX_CHARS + " characters in a row");
    }
    if (sheetChars > MAX_SHEET_CHARS) {
      throw OfficeArchive.tooLarge(place, (MAX_SHEET_CHARS >> 20) + " MB of text in a sheet");
    }
    if (filled.get(column)) {
      throw OfficeArchive.damaged(place + ", row " + row, "one cell has two values");
    }
    filled.set(column);
  }

  private void merge(String range) {
    int colon = range.indexOf(':');
    if (colon > 0) {
      String first = range.substring(0, colon).replace("$", "");
      String last = range.substring(colon + 1).replace("$", "");
      cells.merge(new SheetCells.Merge(rowOf(first), columnOf(first), rowOf(last), columnOf(last)));
    }
  }

  private int rowOf(String reference) {
    return xml.index(reference.substring(letters(reference)));
  }

  private int columnOf(String reference) {
    int letters = letters(reference);
    int number = 0;
    for (int i = 0; i < letters; i++) {
      number = number * 26 + (reference.charAt(i) & 31);
    }
    return number - 1;
  }

  private int letters(String reference) {
    int count = 0;
    while (count < reference.length()
        && reference.charAt(count) <= 'z'
        && Character.isLetter(reference.charAt(count))) {
      count++;
    }
    if (count == 0 || count > 3) {
      throw OfficeArchive.damaged(place, Text.quote(reference) + " is not the name of a cell");
    }
    return count;
  }
}
