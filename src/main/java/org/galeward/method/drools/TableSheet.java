package org.galeward.method.drools;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.drools.decisiontable.parser.csv.CsvLineParser;
import org.galeward.fmea.InputException;

/**
 * The cells of one sheet of a decision table.
 *
 * @param name empty for the first sheet
 * @param rows the cells that hold something, by row and then by column, both from 0
 */
record TableSheet(String name, SortedMap<Integer, SortedMap<Integer, Cell>> rows) {
  static final int UNMERGED = -1;

  private static final int MAX_MERGED = 200_000;
  private static final String MERGE_MARK = "...";

  /**
   * One cell.
   *
   * @param value what it holds
   * @param shown what it stands for inside quotes, such as 007 for a formatted 7
   * @param mergedFrom the first column of its merged region
   */
  record Cell(String value, String shown, int mergedFrom) {}

  private TableSheet(String name) {
    this(name, new TreeMap<>());
  }

  private void put(int row, int column, Cell cell) {
    if (!cell.value().isBlank()) {
      rows.computeIfAbsent(row, key -> new TreeMap<>()).put(column, cell);
    }
  }

  /** Reads comma-separated text, in which neighbours that end in three dots are merged. */
  static TableSheet ofCsv(String csv) {
    TableSheet sheet = new TableSheet("");
    List<String> lines = csv.lines().toList();
    for (int row = 0; row < lines.size(); row++) {
      List<String> texts = new CsvLineParser().parse(lines.get(row));
      int from = UNMERGED;
      for (int column = 0; column < texts.size(); column++) {
        String text = texts.get(column);
        boolean marked = text.endsWith(MERGE_MARK);
        from = !marked ? UNMERGED : from == UNMERGED ? column : from;
        String value = marked ? text.substring(0, text.length() - MERGE_MARK.length()) : text;
        boolean alone =
            from == column
                && !(column + 1 < texts.size() && texts.get(column + 1).endsWith(MERGE_MARK));
        sheet.put(row, column, new Cell(value, alone ? text : value, from));
      }
    }
    return sheet;
  }

  /** Reads the first sheet, and every other visible one that holds a rule table. */
  static List<TableSheet> ofWorkbook(byte[] content) throws IOException {
    List<TableSheet> sheets = new ArrayList<>();
    try (Workbook book = WorkbookFactory.create(new ByteArrayInputStream(content))) {
      FormulaEvaluator formulas = book.getCreationHelper().createFormulaEvaluator();
      for (int index = 0; index < book.getNumberOfSheets(); index++) {
        Sheet given = book.getSheetAt(index);
        if (index == 0
            || (!book.isSheetHidden(index) && !book.isSheetVeryHidden(index) && hasTable(given))) {
          TableSheet sheet = new TableSheet(index == 0 ? "" : given.getSheetName());
          for (Row row : given) {
            row.forEach(
                cell -> sheet.put(row.getRowNum(), cell.getColumnIndex(), read(cell, formulas)));
          }
          sheet.merge(given.getMergedRegions());
          sheets.add(sheet);
        }
      }
    }
    return sheets;
  }

  static boolean isTitle(String text) {
    return text.strip().toLowerCase(Locale.ROOT).startsWith("ruletable");
  }

  private static boolean hasTable(Sheet sheet) {
    for (Row row : sheet) {
      for (var cell : row) {
        if (cell.getCellType() == CellType.STRING && isTitle(cell.getStringCellValue())) {
          return true;
        }
      }
    }
    return false;
  }

  private static Cell read(org.apache.poi.ss.usermodel.Cell cell, FormulaEvaluator formulas) {
    CellType type =
        cell.getCellType() == CellType.FORMULA ? calculate(cell, formulas) : cell.getCellType();
    if (type != CellType.NUMERIC) {
      String text =
          switch (type) {
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
            case ERROR ->
                throw new InputException(
                    "cell " + cell.getAddress(), "the cell shows an error.", "Mend its formula.");
            default -> "";
          };
      return new Cell(text, text, UNMERGED);
    }
    double number = cell.getNumericCellValue();
    String exact = NumberToTextConverter.toText(number);
    String shown =
        new DataFormatter(Locale.ENGLISH)
            .formatRawCellContents(
                number,
                cell.getCellStyle().getDataFormat(),
                cell.getCellStyle().getDataFormatString());
    return new Cell(
        DateUtil.isCellDateFormatted(cell) ? shown : exact,
        number == Math.rint(number) ? shown : exact,
        UNMERGED);
  }

  private static CellType calculate(
      org.apache.poi.ss.usermodel.Cell cell, FormulaEvaluator formulas) {
    try {
      return formulas.evaluateFormulaCell(cell);
    } catch (RuntimeException e) {
      // POI lacks some functions, and follows no link to another file.
      return cell.getCachedFormulaResultType();
    }
  }

  /** A file may leave out the cells that a merge covers, so they are all filled from its first. */
  private void merge(List<CellRangeAddress> regions) {
    long covered = 0;
    for (CellRangeAddress region : regions) {
      Cell first =
          rows.getOrDefault(region.getFirstRow(), new TreeMap<>()).get(region.getFirstColumn());
      if (first == null || isTitle(first.value())) {
        continue;
      }
      covered +=
          (region.getLastRow() - region.getFirstRow() + 1L)
              * (region.getLastColumn() - region.getFirstColumn() + 1L);
      if (covered > MAX_MERGED) {
        throw new InputException(
            "",
            "merges cover more than " + MAX_MERGED + " cells.",
            "Merge only the cells of the table.");
      }
      Cell merged = new Cell(first.value(), first.shown(), region.getFirstColumn());
      region.forEach(address -> put(address.getRow(), address.getColumn(), merged));
    }
  }
}
