package org.galeward.output.workbook;

import java.io.InputStream;
import java.util.BitSet;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * What a first pass over a user's sheet finds.
 *
 * @param width how many columns hold a value or a merge, from the header down
 * @param headingStyle the format of the last heading
 * @param filter the range of the sheet's own filter; empty if it has none
 * @param headed the columns that hold a value in the header or above it
 */
record SheetExtent(int width, int headingStyle, String filter, BitSet headed) {
  static SheetExtent of(InputStream in, long header) throws XMLStreamException {
    XMLStreamReader xml = Xml.stream(in);
    int width = 0;
    String filter = "";
    BitSet headed = new BitSet();
    boolean inViews = false;
    int headingStyle = 0;
    int row = 0;
    int column = -1;
    int style = 0;
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      switch (xml.getLocalName()) {
        case "row" -> {
          row = Xml.whole(xml.getAttributeValue(null, "r"), row + 1);
          column = -1;
        }
        case "c" -> {
          column = column(xml, column);
          style = Xml.whole(xml.getAttributeValue(null, "s"), 0);
        }
        case "v", "is", "f" -> {
          width = row >= header ? Math.max(width, column + 1) : width;
          headingStyle = row == header ? style : headingStyle;
          if (row <= header && column >= 0) {
            headed.set(column);
          }
        }
        case "customSheetViews" -> inViews = true;
        case "autoFilter" ->
            filter = inViews ? filter : Objects.toString(xml.getAttributeValue(null, "ref"), "");
        case "mergeCell" -> {
          String end = Address.end(Objects.toString(xml.getAttributeValue(null, "ref"), ""));
          // A merge across the whole sheet is a banner, and leaves no column to move to.
          if (Address.row(end) >= header && Address.column(end) < Address.MAX_COLUMNS - 1) {
            width = Math.max(width, Address.column(end) + 1);
          }
        }
        default -> {}
      }
    }
    return new SheetExtent(width, headingStyle, filter, headed);
  }

  /** Returns the column of the cell that starts here. One without an address follows the last. */
  static int column(XMLStreamReader xml, int last) {
    String address = xml.getAttributeValue(null, "r");
    return address == null ? last + 1 : Address.column(address);
  }
}
