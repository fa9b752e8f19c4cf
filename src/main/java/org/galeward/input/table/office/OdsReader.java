package org.galeward.input.table.office;

import java.io.IOException;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.galeward.input.table.book.FileSignature;
import org.galeward.input.table.book.Row;

/** Reads the tables of an OpenDocument spreadsheet or text. */
final class OdsReader {
  static final String CONTENT = "content.xml";

  private static final int MAX_XML_MB = 2_048;
  private static final int MAX_STYLES = 100_000;
  private static final int MAX_SPACES = 1_000;

  /** A cell with a value, which stands in this many columns. */
  private record Cell(
      long column, int repeats, int rowSpan, int columnSpan, String text, boolean struck) {}

  private final XmlPart xml;
  private final ParsedBook book;
  private final CellFormats formats = new CellFormats();
  private final Set<String> struckStyles = new HashSet<>();
  private final Set<String> hiddenStyles = new HashSet<>();
  private long line;

  private OdsReader(XmlPart xml, ParsedBook book) {
    this.xml = xml;
    this.book = book;
  }

  static void read(OfficeArchive archive, ParsedBook book) throws IOException {
    String name = book.source().name();
    String manifest = "META-INF/manifest.xml";
    if (archive.has(manifest)) {
      try (XmlPart xml = archive.open(manifest, name, 8)) {
        while (xml.nextWithin(0)) {
          if (xml.is("encryption-data")) {
            throw FileSignature.encrypted(name);
          }
        }
      }
    }
    try (XmlPart xml = archive.open(CONTENT, name, MAX_XML_MB)) {
      new OdsReader(xml, book).read();
    }
  }

  private void read() {
    String style = "";
    while (xml.nextWithin(0)) {
      if (xml.is("style") && struckStyles.size() + hiddenStyles.size() < MAX_STYLES) {
        style = xml.attribute("name");
      } else if (xml.is("text-properties")
          && !xml.attribute("text-line-through-style").matches("|none")) {
        struckStyles.add(style);
      } else if (xml.is("table-properties") && xml.attribute("display").equals("false")) {
        hiddenStyles.add(style);
      } else if (xml.is("table")) {
        table();
      }
    }
  }

  private void table() {
    book.startSheet(xml.attribute("name"), hiddenStyles.contains(xml.attribute("style-name")));
    line = 1;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.is("table-row")) {
        row();
      } else if (xml.is("shapes")) {
        xml.skip();
      }
    }
  }

  private void row() {
    int repeats = count("number-rows-repeated");
    boolean hidden = xml.attribute("visibility").matches("collapse|filter");
    List<Cell> cells = cells();
    // A sheet ends with a million repeats of an empty row, which must cost nothing.
    for (long row = line; row < line + repeats && !cells.isEmpty(); row++) {
      if (hidden) {
        book.hide(row);
      }
      for (Cell cell : cells) {
        for (long column = cell.column(); column < cell.column() + cell.repeats(); column++) {
          book.add(row, column, cell.text(), cell.struck());
        }
        if (cell.rowSpan() > 1 || cell.columnSpan() > 1) {
          book.merge(row, cell.column(), cell.rowSpan(), cell.columnSpan());
        }
      }
    }
    line += repeats;
  }

  private List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    long column = 0;
    long chars = 0;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      int repeats = count("number-columns-repeated");
      if (xml.is("table-cell")) {
        int rowSpan = count("number-rows-spanned");
        int columnSpan = count("number-columns-spanned");
        boolean struck = struckStyles.contains(xml.attribute("style-name"));
        String text = value();
        chars += text.length();
        if (!text.isEmpty()) {
          cells.add(new Cell(column, repeats, rowSpan, columnSpan, text, struck));
        }
        column += repeats;
      } else {
        column += xml.is("covered-table-cell") ? repeats : 0;
        xml.skip();
      }
      if (cells.size() > Row.MAX_COLUMNS || chars > Row.MAX_CHARS) {
        throw book.tooLarge(
            Row.MAX_COLUMNS + " columns or " + Row.MAX_CHARS + " characters in a row");
      }
    }
    return cells;
  }

  /** Reads a cell to its end, and returns the value that is stored, as against the one shown. */
  private String value() {
    String number = xml.attribute("value");
    String formula = xml.attribute("formula");
    String type = xml.attribute("value-type");
    String stored =
        switch (type) {
          case "float", "currency" -> formats.show(number, CellFormats.Meaning.NUMBER);
          case "percentage" -> formats.show(number, CellFormats.Meaning.PERCENT);
          case "date" -> xml.attribute("date-value");
          case "time" -> time(xml.attribute("time-value"));
          case "boolean" -> xml.isSet("boolean-value") ? "TRUE" : "FALSE";
          default -> xml.attribute("string-value");
        };
    String shown = shown();
    // A failed formula is stored as the number 0, and shows its error.
    if (!formula.isEmpty() && shown.matches("#[A-Z].*|Err:\\d+")) {
      return shown;
    }
    if (!formula.isEmpty() && type.isEmpty() && shown.isEmpty()) {
      return formula.replaceFirst("^\\w+:", "");
    }
    return stored.isEmpty() ? shown : stored;
  }

  private String time(String period) {
    try {
      Duration duration = Duration.parse(period);
      double days = duration.toMillis() / 86_400_000.0;
      return formats.show(
          Double.toString(days),
          days >= 0 && days < 1 ? CellFormats.Meaning.TIME : CellFormats.Meaning.DURATION);
    } catch (DateTimeParseException | ArithmeticException e) {
      return period;
    }
  }

  private String shown() {
    StringJoiner lines = new StringJoiner("\n");
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.is("p") || xml.is("h")) {
        lines.add(xml.text(this::inner));
      } else if (!xml.is("list") && !xml.is("list-item")) {
        xml.skip();
      }
      if (lines.length() > Row.MAX_CHARS) {
        throw book.tooLarge(Row.MAX_CHARS + " characters in a row");
      }
    }
    return lines.toString();
  }

  private String inner() {
    if (xml.is("annotation") || xml.is("note")) {
      xml.skip();
      return "";
    }
    if (xml.is("s")) {
      return " ".repeat(Math.min(MAX_SPACES, count("c")));
    }
    return xml.is("line-break") ? "\n" : xml.is("tab") ? "\t" : "";
  }

  private int count(String attribute) {
    String stated = xml.attribute(attribute);
    return stated.isEmpty() ? 1 : Math.max(1, xml.index(stated));
  }
}
