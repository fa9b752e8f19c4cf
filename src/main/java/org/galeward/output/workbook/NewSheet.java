package org.galeward.output.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.galeward.fmea.InputException;
import org.galeward.input.table.Table;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Spreadsheet.Heading;
import org.galeward.plumbing.AtomicFile;
import org.galeward.plumbing.LazyLists;

/** A sheet that is all ours. It is checked when it is made, and streamed when it is written. */
final class NewSheet implements AtomicFile.Content {
  /** Names the cell of the rule base's id. It marks the sheet as ours, even after it is renamed. */
  private static final String MARK = "Galeward_rule_base";

  private static final int RULE_BASE_COLUMNS = 6;

  private final List<List<Object>> rows;
  private final boolean filtered;
  private final String namespace;
  private final int heading;
  private final Styles.Palette palette;
  private final int[] widths;

  /** Adds a listing to an empty workbook, under a frozen header with filters. */
  static void addResults(Workbook book, Listing listing) throws IOException {
    List<Object> headings = LazyLists.map(listing.headings(), Heading::new);
    List<List<Object>> body = listing.rows();
    if (body.size() >= Address.MAX_ROWS || headings.size() > Address.MAX_COLUMNS) {
      throw new InputException(
          "XLSX output",
          "the result has "
              + (body.size() + 1)
              + " rows and "
              + headings.size()
              + " columns, and a sheet holds "
              + Address.MAX_ROWS
              + " and "
              + Address.MAX_COLUMNS
              + ".",
          "Write CSV, or split the input.");
    }
    List<List<Object>> rows =
        LazyLists.of(body.size() + 1, i -> i == 0 ? headings : body.get(i - 1));
    String name = book.add("Results", new NewSheet(book, rows, headings.size(), true));
    book.nameFilter(name + "!$A$1:$" + Table.letter(headings.size() - 1) + "$" + rows.size());
  }

  /** Writes the sheet that records the rule base, over that of an earlier run if there is one. */
  static void putRuleBase(Workbook book, List<List<Object>> rows) throws IOException {
    if (!rows.isEmpty()) {
      book.replace(MARK, "$B$1", "Galeward", new NewSheet(book, rows, RULE_BASE_COLUMNS, false));
    }
  }

  private NewSheet(Workbook book, List<List<Object>> rows, int columns, boolean filtered) {
    this.rows = rows;
    this.filtered = filtered;
    namespace = book.namespace();
    heading = book.styles().heading();
    palette = book.styles().palette(0);
    widths = new int[columns];
    Arrays.fill(widths, CellXml.width(""));
    for (int r = 0; r < rows.size(); r++) {
      List<Object> row = rows.get(r);
      for (int c = 0; c < row.size(); c++) {
        Object value = row.get(c) instanceof Heading title ? title.text() : row.get(c);
        CellXml.check(value, r + 1L, c);
        widths[c] = Math.max(widths[c], CellXml.width(value));
      }
    }
  }

  @Override
  public void writeTo(OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
    String range = "A1:" + Table.letter(widths.length - 1) + rows.size();
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<worksheet xmlns=\"" + Xml.escape(namespace) + "\">");
    out.write("<dimension ref=\"" + range + "\"/>");
    if (filtered) {
      out.write(
          "<sheetViews><sheetView workbookViewId=\"0\"><pane ySplit=\"1\" topLeftCell=\"A2\"");
      out.write(" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews>");
    }
    out.write("<cols>");
    for (int c = 0; c < widths.length; c++) {
      out.write(CellXml.columnWidth("", c, widths[c]));
    }
    out.write("</cols><sheetData>");
    for (int r = 1; r <= rows.size(); r++) {
      List<Object> row = rows.get(r - 1);
      out.write("<row r=\"" + r + "\">");
      for (int c = 0; c < row.size(); c++) {
        Object value = row.get(c);
        if (!"".equals(value)) {
          CellXml.write(
              out, "", r, c, value, value instanceof Heading ? heading : palette.of(value));
        }
      }
      out.write("</row>");
    }
    out.write("</sheetData>" + (filtered ? "<autoFilter ref=\"" + range + "\"/>" : ""));
    out.write("</worksheet>");
    out.flush();
  }
}
