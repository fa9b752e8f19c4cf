package org.galeward.input.table.office;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.galeward.input.table.book.Row;

/** Reads each table of a Word document as a sheet, with tracked changes accepted. */
final class DocxReader {
  static final String CONTENT = "word/document.xml";

  private static final int MAX_XML_MB = 64;

  /** A cell that continues is merged with the one above it. */
  private record Cell(int column, String text, boolean continues, boolean struck) {}

  private final XmlPart xml;
  private final ParsedBook book;
  private int tables;

  private DocxReader(XmlPart xml, ParsedBook book) {
    this.xml = xml;
    this.book = book;
  }

  static void read(OfficeArchive archive, ParsedBook book) throws IOException {
    try (XmlPart xml = archive.open(CONTENT, book.source().name(), MAX_XML_MB)) {
      DocxReader reader = new DocxReader(xml, book);
      while (xml.nextWithin(0)) {
        if (xml.is("tbl")) {
          reader.table();
        } else if (xml.is("Fallback")) {
          xml.skip();
        }
      }
    }
  }

  /** A table inside a cell becomes a sheet of its own, so the rows wait until their table ends. */
  private void table() {
    List<List<Cell>> rows = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.is("tr")) {
        rows.add(row());
      }
    }
    book.startSheet("Table " + ++tables, false);
    Map<Integer, String> above = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      boolean filled = rows.get(row).stream().anyMatch(cell -> !cell.text().isBlank());
      for (Cell cell : rows.get(row)) {
        String text = cell.continues() ? above.getOrDefault(cell.column(), "") : cell.text();
        above.put(cell.column(), text);
        book.add(row + 1L, cell.column(), filled ? text : "", cell.struck());
      }
    }
  }

  private List<Cell> row() {
    List<Cell> cells = new ArrayList<>();
    boolean deleted = false;
    int column = 0;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.is("gridBefore")) {
        column = span();
      } else if (xml.is("del")) {
        deleted = true;
      } else if (xml.is("trPrChange")) {
        xml.skip();
      } else if (xml.is("tc")) {
        column += cell(column, cells);
      }
      if (column > Row.MAX_COLUMNS) {
        throw OfficeArchive.tooLarge(book.source().name(), Row.MAX_COLUMNS + " columns");
      }
    }
    return deleted ? List.of() : cells;
  }

  /** Adds the cell, and returns how many columns it spans. */
  private int cell(int column, List<Cell> cells) {
    StringBuilder text = new StringBuilder();
    int span = 1;
    boolean continues = false;
    boolean runStruck = false;
    boolean raised = false;
    boolean struck = true;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      switch (xml.name()) {
        case "gridSpan" -> span = Math.max(1, span());
        case "vMerge" -> continues = !xml.attribute("val").equals("restart");
        case "tbl" -> table();
        case "r" -> {
          runStruck = false;
          raised = false;
        }
        case "strike", "dstrike" -> runStruck |= xml.isOn();
        case "t" -> {
          text.append(raised ? "^" : "").append(xml.text());
          struck &= runStruck;
        }
        case "p", "br", "cr" -> text.append(text.isEmpty() ? "" : "\n");
        case "tab" -> text.append(' ');
        case "noBreakHyphen" -> text.append('-');
        // A raised footnote mark would make 8 into 81.
        case "vertAlign" -> raised = xml.attribute("val").equals("superscript");
        case "pPr", "rPrChange", "tcPrChange", "del", "moveFrom", "drawing", "pict" -> xml.skip();
        default -> {}
      }
    }
    cells.add(new Cell(column, text.toString().strip(), continues, struck && !continues));
    return span;
  }

  private int span() {
    return Math.min(Row.MAX_COLUMNS + 1, xml.index(xml.attribute("val")));
  }
}
