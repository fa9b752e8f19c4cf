package org.galeward.output.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.galeward.fmea.Problem;
import org.galeward.input.table.WorkbookOrigin;
import org.galeward.output.document.ResultColumns;
import org.galeward.output.document.Spreadsheet;
import org.galeward.output.document.Spreadsheet.Results;
import org.galeward.plumbing.LazyLists;
import org.w3c.dom.Element;

/** Puts our columns into one sheet of the user's workbook. */
final class SheetOverlay {
  private final WorkbookOrigin origin;
  private final int scoreColumn;
  private final ResultColumns columns;
  private final List<Results> results;

  SheetOverlay(Spreadsheet.Sheet sheet) {
    origin = sheet.origin();
    scoreColumn = sheet.scoreColumn();
    columns = sheet.columns();
    results = sheet.rows();
  }

  void patch(WorkbookParts parts, Workbook book, Consumer<Problem> warnings)
      throws IOException, XMLStreamException {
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
    if (first + columns.added().size() > Address.MAX_COLUMNS) {
      throw new WorkbookParts.Damaged("the sheet has no free columns on the right");
    }
    List<Element> tables = new ArrayList<>();
    for (Element link : parts.links(part, "/table")) {
      tables.add(parts.edit(WorkbookParts.target(part, link)));
    }
    SheetRanges ranges = new SheetRanges(origin, scoreColumn, first, columns.added(), warnings);
    List<SheetPatch.Cell> headings = new ArrayList<>();
    for (String name : ranges.growTable(tables)) {
      headings.add(new SheetPatch.Cell(first + headings.size(), name, extent.headingStyle()));
    }
    String filter = ranges.growFilter(extent, tables);
    ranges.growNames(book.localNames(origin.sheetName()), !filter.equals(extent.filter()));
    NavigableMap<Integer, Integer> widths = widths(headings, places);
    Styles.Palette palette = book.styles().palette(extent.headingStyle());
    List<SheetPatch.Change> changes =
        LazyLists.of(
            results.size() + 1,
            i ->
                i == 0
                    ? new SheetPatch.Change(header, headings)
                    : change(results.get(i - 1), places, palette));
    parts.put(
        part,
        out -> {
          try (InputStream in = parts.open(part)) {
            new SheetPatch(in, out, changes, filter, widths).run();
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
}
