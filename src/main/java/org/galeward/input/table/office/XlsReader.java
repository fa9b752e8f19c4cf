package org.galeward.input.table.office;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.BitSet;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.galeward.fmea.InputException;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.FileSignature;
import org.galeward.input.table.book.UnknownFile;
import org.jspecify.annotations.Nullable;

/** Reads the binary workbooks of Excel 97 to 2003. */
public final class XlsReader {
  /** POI holds the whole workbook, in about ten times its size. */
  private static final int MAX_MB = 16;

  private final HSSFWorkbook workbook;
  private final CellFormats formats = new CellFormats();
  private final BitSet struck = new BitSet();

  private final boolean summarised;

  private XlsReader(HSSFWorkbook workbook, boolean summarised) {
    this.summarised = summarised;
    this.workbook = workbook;
  }

  public static @Nullable Book open(UnknownFile file) throws IOException {
    return file.signature() == FileSignature.COMPOUND ? read(file.source()) : null;
  }

  private static @Nullable Book read(Source source) throws IOException {
    String name = source.name();
    byte[] content = source.start((MAX_MB << 20) + 1);
    if (content.length > MAX_MB << 20) {
      throw OfficeArchive.tooLarge(name, MAX_MB + " MB for an .xls workbook");
    }
    try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(content))) {
      if (container.getRoot().getEntryNames().stream()
          .noneMatch(entry -> entry.matches("(?i)(work)?book"))) {
        return null;
      }
      boolean summarised =
          container.getRoot().getEntryNames().contains("\u0005DocumentSummaryInformation");
      try (HSSFWorkbook workbook = new HSSFWorkbook(container.getRoot(), false)) {
        return ParsedBook.of(source, book -> new XlsReader(workbook, summarised).fill(book));
      }
    } catch (InputException e) {
      throw e;
    } catch (EncryptedDocumentException e) {
      throw FileSignature.encrypted(name);
    } catch (OldFileFormatException e) {
      throw new InputException(
          name, "this workbook is older than Excel 97.", FileSignature.SAVE_AS);
    } catch (IOException | RuntimeException e) {
      // POI meets a broken record with any kind of exception.
      throw OfficeArchive.damaged(name, "its records cannot be read");
    }
  }

  private void fill(ParsedBook book) {
    if (workbook.getInternalWorkbook().isUsing1904DateWindowing()) {
      formats.countFrom1904();
    }
    for (int index = 0; index < workbook.getNumCellStyles(); index++) {
      CellStyle style = workbook.getCellStyleAt(index);
      formats.add(style.getDataFormat(), style.getDataFormatString());
      struck.set(index, workbook.getFontAt(style.getFontIndex()).getStrikeout());
    }
    for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
      Sheet sheet = workbook.getSheetAt(index);
      book.startSheet(
          sheet.getSheetName(), workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index));
      fill(book, sheet);
    }
  }

  private void fill(ParsedBook book, Sheet sheet) {
    boolean calculated = isCalculated(sheet);
    for (Row row : sheet) {
      int line = row.getRowNum() + 1;
      if (row.getZeroHeight()) {
        book.hide(line);
      }
      for (Cell cell : row) {
        int style = cell.getCellStyle().getIndex();
        boolean pending = !calculated && cell.getCellType() == CellType.FORMULA;
        book.add(
            line,
            cell.getColumnIndex(),
            pending ? "=" + cell.getCellFormula() : text(cell, style),
            struck.get(style));
      }
    }
    for (CellRangeAddress merge : sheet.getMergedRegions()) {
      book.merge(
          merge.getFirstRow() + 1L,
          merge.getFirstColumn(),
          merge.getLastRow() - merge.getFirstRow() + 1L,
          merge.getLastColumn() - merge.getFirstColumn() + 1L);
    }
  }

  /** Programs that cannot calculate save 0 or nothing as the result of every formula. */
  private boolean isCalculated(Sheet sheet) {
    // Such programs store no summary of the document's sheets, as spreadsheets do.
    if (summarised) {
      return true;
    }
    for (Row row : sheet) {
      for (Cell cell : row) {
        if (cell.getCellType() == CellType.FORMULA
            && !text(cell, Integer.MAX_VALUE).matches("0?")) {
          return true;
        }
      }
    }
    return false;
  }

  private String text(Cell cell, int style) {
    CellType type = cell.getCellType();
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case NUMERIC -> formats.show(Double.toString(cell.getNumericCellValue()), style);
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> "";
    };
  }
}
