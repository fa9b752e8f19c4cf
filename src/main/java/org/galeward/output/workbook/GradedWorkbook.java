package org.galeward.output.workbook;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import org.galeward.fmea.InputException;
import org.galeward.input.table.WorkbookOrigin;
import org.galeward.output.document.ResultColumns;
import org.galeward.output.document.Spreadsheet;
import org.galeward.output.document.Spreadsheet.Results;
import org.galeward.plumbing.LazyLists;
import org.w3c.dom.Element;

/** The user's own workbook, with our columns beside the graded rows. */
final class GradedWorkbook {
  private final WorkbookOrigin origin;
  private final ResultColumns columns;
  private final List<Results> results;

  GradedWorkbook(Spreadsheet.Overlay overlay) {
    origin = overlay.origin();
    columns = overlay.columns();
    results = overlay.rows();
  }

  void write(List<List<Object>> ruleBase, OutputStream out) throws IOException {
    // A zip is read from its end, which a stream does not allow.
    Path copy = Files.createTempFile("galeward-", ".xlsx");
    copy.toFile().deleteOnExit();
    try {
      try (InputStream in = new BufferedInputStream(origin.source().open());
          OutputStream file = Files.newOutputStream(copy)) {
        in.mark(1);
        boolean gzipped = in.read() == (GZIPInputStream.GZIP_MAGIC & 0xFF);
        in.reset();
        (gzipped ? new GZIPInputStream(in) : in).transferTo(file);
      }
      try (WorkbookParts parts = new WorkbookParts(copy)) {
        Workbook book = new Workbook(parts);
        patch(parts, book);
        NewSheet.putRuleBase(book, ruleBase);
        parts.write(out);
      }
    } catch (WorkbookParts.Damaged | ZipException | XMLStreamException e) {
      throw new InputException(
          origin.source().name(),
          "the workbook cannot be copied (" + e.getMessage() + ").",
          "Save it again in your spreadsheet program, or write CSV.");
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private void patch(WorkbookParts parts, Workbook book) throws IOException, XMLStreamException {
    String part =
        book.part(origin.sheetName())
            .orElseThrow(() -> new WorkbookParts.Damaged("the sheet is missing"));
    long header = origin.headerLine();
    SheetExtent extent;
    try (InputStream in = parts.open(part)) {
      extent = SheetExtent.of(in, header);
    }
    int first = Math.max(extent.width(), columns.givenWidth());
    int[] places = columns.places(first);
    List<SheetPatch.Cell> headings = new ArrayList<>();
    for (String name : columns.added()) {
      headings.add(new SheetPatch.Cell(first + headings.size(), name, extent.headingStyle()));
    }
    if (first + headings.size() > Address.MAX_COLUMNS) {
      throw new WorkbookParts.Damaged("the sheet has no free columns on the right");
    }
    NavigableMap<Integer, Integer> widths = widths(headings, places);
    Styles.Palette palette = book.styles().palette(extent.headingStyle());
    List<SheetPatch.Change> changes =
        LazyLists.of(
            results.size() + 1,
            i ->
                i == 0
                    ? new SheetPatch.Change(header, headings)
                    : change(results.get(i - 1), places, palette));
    for (Element link : parts.links(part, "/table")) {
      extend(parts.edit(WorkbookParts.target(part, link)), first);
    }
    parts.put(
        part,
        out -> {
          try (InputStream in = parts.open(part)) {
            new SheetPatch(in, out, changes, header, widths).run();
          } catch (XMLStreamException e) {
            throw new WorkbookParts.Damaged(e);
          }
        });
  }

  /** Measures the new columns, and checks every value before anything is written. */
  private NavigableMap<Integer, Integer> widths(List<SheetPatch.Cell> headings, int[] places) {
    NavigableMap<Integer, Integer> widths = new TreeMap<>();
    headings.forEach(cell -> widths.put(cell.column(), CellXml.width(cell.value())));
    for (Results row : results) {
      for (int i = 0; i < places.length; i++) {
        Object value = row.cells().get(i);
        CellXml.check(value, row.row(), places[i]);
        widths.computeIfPresent(
            places[i], (column, width) -> Math.max(width, CellXml.width(value)));
      }
    }
    return widths;
  }

  private SheetPatch.Change change(Results row, int[] places, Styles.Palette palette) {
    List<SheetPatch.Cell> cells = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      Object value = row.cells().get(i);
      cells.add(new SheetPatch.Cell(places[i], value, palette.of(value)));
    }
    columns.stale().forEach(column -> cells.add(new SheetPatch.Cell(column, "", palette.plain())));
    cells.sort(Comparator.comparingInt(SheetPatch.Cell::column));
    return new SheetPatch.Change(row.row(), cells);
  }

  /** Takes our columns into an Excel table that they touch, so that they are sorted with it. */
  private void extend(Element table, int first) {
    String range = table.getAttribute("ref");
    Element list = Xml.section(table, "tableColumns", "autoFilter", "sortState");
    int id = 0;
    for (Element column : Xml.children(list)) {
      id = Math.max(id, Xml.whole(column.getAttribute("id"), 0));
      // A table's headings must differ by more than case.
      if (columns.added().contains(column.getAttribute("name").toLowerCase(Locale.ROOT))) {
        return;
      }
    }
    if (Address.row(Address.start(range)) != origin.headerLine()
        || Address.column(Address.end(range)) != first - 1
        || table.getAttribute("tableType").matches("queryTable|xml")) {
      return;
    }
    for (String name : columns.added()) {
      Xml.add(list, "tableColumn", "id", ++id, "name", name);
    }
    list.setAttribute("count", Integer.toString(Xml.children(list).size()));
    int last = first + columns.added().size() - 1;
    Stream.concat(Stream.of(table), Xml.find(table, "autoFilter").stream())
        .forEach(area -> area.setAttribute("ref", Address.widened(area.getAttribute("ref"), last)));
  }
}
