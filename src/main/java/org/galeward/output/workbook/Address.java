package org.galeward.output.workbook;

import org.apache.poi.ss.SpreadsheetVersion;
import org.galeward.input.table.Table;

/** Addresses such as {@code C7}. POI's parser would refuse those that sloppy programs write. */
final class Address {
  static final int MAX_ROWS = SpreadsheetVersion.EXCEL2007.getMaxRows();
  static final int MAX_COLUMNS = SpreadsheetVersion.EXCEL2007.getMaxColumns();

  private Address() {}

  /** Returns the column of an address such as {@code C7}, counted from 0; -1 if it has none. */
  static int column(String address) {
    int column = 0;
    for (int i = 0; i < Math.min(3, address.length()) && address.charAt(i) >= 'A'; i++) {
      column = column * 26 + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  static int row(String address) {
    return Xml.whole(address.replaceFirst("^[A-Za-z]+", ""), 0);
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
    return start(range) + ":" + Table.letter(Math.max(column, column(end))) + row(end);
  }
}
