package org.galeward.output.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.galeward.input.table.Table;
import org.jspecify.annotations.Nullable;

/** Copies a sheet's XML in one pass, and sets some of its cells on the way. */
final class SheetPatch {
  record Cell(int column, Object value, int style) {}

  /** The cells to set in one row, from left to right. */
  record Change(long row, List<Cell> cells) {}

  private final XMLStreamReader xml;
  private final Writer out;
  private final Iterator<Change> changes;
  private final String filter;
  private final NavigableMap<Integer, Integer> widths;
  private final Deque<Cell> pending = new ArrayDeque<>();
  private @Nullable Change next;
  private String prefix = "";
  private boolean widthsSet;
  private int row;
  private int column;

  /**
   * @param changes in the order of their rows
   * @param filter the range that the sheet's own filter is to have, if it has one
   * @param widths the widths of the new columns, which lie side by side
   */
  SheetPatch(
      InputStream in,
      OutputStream out,
      List<Change> changes,
      String filter,
      NavigableMap<Integer, Integer> widths)
      throws XMLStreamException {
    this.xml = Xml.stream(in);
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    this.changes = changes.iterator();
    this.filter = filter;
    this.widths = widths;
    widthsSet = widths.isEmpty();
    advance();
  }

  void run() throws IOException, XMLStreamException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    // The path of open elements, as far as it matters: names such as "row" recur in drawings.
    Deque<String> path = new ArrayDeque<>(List.of(""));
    while (xml.hasNext()) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          if (start(path.element())) {
            path.push(xml.getLocalName());
          }
        }
        case XMLStreamConstants.END_ELEMENT -> {
          path.pop();
          end(path.element());
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            out.write(Xml.escape(xml.getText()));
        default -> {}
      }
    }
    out.flush();
  }

  /** Handles a start tag, and returns false if that consumed the whole element. */
  private boolean start(String parent) throws IOException, XMLStreamException {
    Map<String, String> attributes = attributes();
    String name = xml.getLocalName();
    if (parent.isEmpty()) {
      prefix = Xml.qualified(xml.getPrefix(), "");
    } else if (parent.equals("row") && name.equals("c")) {
      column = SheetExtent.column(xml, column);
      if (setCellsUpTo(column)) {
        skip();
        return false;
      }
      attributes.putIfAbsent("r", Table.letter(column) + row);
    } else if (parent.equals("sheetData") && name.equals("row")) {
      startRow(attributes);
    } else if (parent.equals("cols") && !widths.isEmpty()) {
      splitWidth(attributes);
      skip();
      return false;
    } else if (parent.equals("worksheet") && !widths.isEmpty()) {
      makeRoom(name, attributes);
    }
    tag(attributes, ">");
    return true;
  }

  private void end(String parent) throws IOException {
    switch (parent + "/" + xml.getLocalName()) {
      case "sheetData/row" -> setCellsUpTo(Address.MAX_COLUMNS);
      case "worksheet/sheetData" -> addRowsBefore(Long.MAX_VALUE);
      case "worksheet/cols" -> setWidths();
      default -> {}
    }
    out.write("</" + Xml.qualified(xml.getPrefix(), xml.getLocalName()) + ">");
  }

  private void makeRoom(String name, Map<String, String> attributes) throws IOException {
    String range = attributes.getOrDefault("ref", "");
    if (!range.isEmpty() && name.equals("dimension")) {
      attributes.put("ref", Address.widened(range, widths.lastKey()));
    } else if (!range.isEmpty() && name.equals("autoFilter")) {
      attributes.put("ref", filter);
    } else if (name.equals("sheetData") && !widthsSet) {
      out.write("<" + prefix + "cols>");
      setWidths();
      out.write("</" + prefix + "cols>");
    }
  }

  /** Keeps what a range of columns says on either side of ours, which it might otherwise hide. */
  private void splitWidth(Map<String, String> attributes) throws IOException {
    int min = Xml.whole(attributes.get("min"), 1);
    int max = Xml.whole(attributes.get("max"), min);
    if (min <= widths.firstKey()) {
      attributes.put("max", Integer.toString(Math.min(max, widths.firstKey())));
      tag(attributes, "/>");
    }
    int after = widths.lastKey() + 2;
    if (max >= after) {
      setWidths();
      attributes.put("min", Integer.toString(Math.max(min, after)));
      attributes.put("max", Integer.toString(max));
      tag(attributes, "/>");
    }
  }

  private void setWidths() throws IOException {
    if (!widthsSet) {
      for (Map.Entry<Integer, Integer> width : widths.entrySet()) {
        out.write(CellXml.columnWidth(prefix, width.getKey(), width.getValue()));
      }
    }
    widthsSet = true;
  }

  private void startRow(Map<String, String> attributes) throws IOException {
    int number = Xml.whole(attributes.get("r"), row + 1);
    if (number <= row) {
      throw new WorkbookParts.Damaged("its rows are out of order");
    }
    addRowsBefore(number);
    row = number;
    column = -1;
    attributes.put("r", Integer.toString(row));
    if (next != null && next.row() == row) {
      attributes.remove("spans");
      pending.addAll(next.cells());
      advance();
    }
  }

  /** Adds the rows that the file leaves out, because they lie wholly inside merged cells. */
  private void addRowsBefore(long limit) throws IOException {
    while (next != null && next.row() < limit) {
      row = (int) next.row();
      pending.addAll(next.cells());
      out.write("<" + prefix + "row r=\"" + row + "\">");
      setCellsUpTo(Address.MAX_COLUMNS);
      out.write("</" + prefix + "row>");
      advance();
    }
  }

  /** Writes our cells up to a column, and returns whether that column was one of them. */
  private boolean setCellsUpTo(int limit) throws IOException {
    boolean reached = false;
    while (!pending.isEmpty() && pending.element().column() <= limit) {
      Cell cell = pending.remove();
      CellXml.write(out, prefix, row, cell.column(), cell.value(), cell.style());
      reached = cell.column() == limit;
    }
    return reached;
  }

  private void advance() {
    next = changes.hasNext() ? changes.next() : null;
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < xml.getNamespaceCount(); i++) {
      String name = Objects.toString(xml.getNamespacePrefix(i), "");
      attributes.put(
          name.isEmpty() ? "xmlns" : "xmlns:" + name, Objects.toString(xml.getNamespaceURI(i), ""));
    }
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(
          Xml.qualified(xml.getAttributePrefix(i), xml.getAttributeLocalName(i)),
          xml.getAttributeValue(i));
    }
    return attributes;
  }

  private void tag(Map<String, String> attributes, String close) throws IOException {
    StringBuilder tag = new StringBuilder("<");
    tag.append(Xml.qualified(xml.getPrefix(), xml.getLocalName()));
    attributes.forEach(
        (name, value) ->
            tag.append(' ').append(name).append("=\"").append(Xml.escape(value)).append('"'));
    out.append(tag).write(close);
  }

  private void skip() throws XMLStreamException {
    int depth = 1;
    while (depth > 0) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      }
    }
  }
}
