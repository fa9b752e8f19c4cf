package org.galeward.input.table.office;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Row;
import org.galeward.input.table.book.Rows;

/** A book whose sheets all lie in one stream, and so are parsed together when it is opened. */
final class ParsedBook implements Book {
  private static final int MAX_SHEETS = 1_000;
  private static final int MAX_ROWS = 1 << 20;
  private static final int MAX_CELLS = 10_000_000;
  private static final int MAX_TEXT_MB = 256;

  interface Filler {
    void fill(ParsedBook book) throws IOException;
  }

  private record Sheet(String name, boolean hidden, SheetCells cells) {}

  private final Source source;
  private final SpillBuffer store;
  private final SharedStrings strings;
  private final List<Sheet> sheets = new ArrayList<>();
  private int cellCount;
  private int lastRow;
  private long rowChars;

  private ParsedBook(Source source) {
    this.source = source;
    store = new SpillBuffer(source.name());
    strings = new SharedStrings(source.name());
  }

  static Book of(Source source, Filler filler) throws IOException {
    ParsedBook book = new ParsedBook(source);
    try {
      filler.fill(book);
      if (book.sheets.isEmpty()) {
        throw new InputException(
            source.name(), "the file holds no table.", "Check that it is the right file.");
      }
      book.sheets.forEach(sheet -> sheet.cells().finish());
      return book;
    } catch (IOException | RuntimeException e) {
      book.close();
      throw e;
    }
  }

  /** Starts the sheet that all that follows goes to. */
  void startSheet(String name, boolean hidden) {
    if (sheets.size() == MAX_SHEETS) {
      throw OfficeArchive.tooLarge(source.name(), MAX_SHEETS + " sheets or tables");
    }
    sheets.add(new Sheet(name, hidden, new SheetCells(place(name), strings, store)));
    lastRow = 0;
  }

  /** Adds a cell. Rows count from 1, and must come in order. */
  void add(long row, long column, String text, boolean struck) {
    if (text.isEmpty()) {
      return;
    }
    count(row, column);
    rowChars = (row == lastRow ? rowChars : 0) + text.length();
    lastRow = (int) row;
    if (rowChars > Row.MAX_CHARS) {
      throw tooLarge(Row.MAX_CHARS + " characters in a row");
    }
    if (store.size() > MAX_TEXT_MB << 20) {
      throw tooLarge(MAX_TEXT_MB + " MB of values");
    }
    current().cells().add(lastRow, (int) column, text);
    if (struck) {
      current().cells().marks().strike(row, (int) column);
    }
  }

  void merge(long row, long column, long rows, long columns) {
    count(row, column);
    current()
        .cells()
        .merge(
            new SheetCells.Merge(
                (int) row,
                (int) column,
                (int) Math.min(MAX_ROWS, row + rows - 1),
                (int) Math.min(Row.MAX_COLUMNS, column + columns - 1)));
  }

  void hide(long row) {
    current().cells().marks().hide(row);
  }

  private void count(long row, long column) {
    if (row > MAX_ROWS || column >= Row.MAX_COLUMNS) {
      throw tooLarge(MAX_ROWS + " rows or " + Row.MAX_COLUMNS + " columns");
    }
    if (++cellCount > MAX_CELLS) {
      throw tooLarge(MAX_CELLS + " cells");
    }
  }

  InputException tooLarge(String limit) {
    return OfficeArchive.tooLarge(place(current().name()), limit);
  }

  private Sheet current() {
    return sheets.get(sheets.size() - 1);
  }

  private String place(String sheet) {
    return source.name() + ", sheet " + Text.quote(sheet);
  }

  @Override
  public Kind kind() {
    return Kind.WORKBOOK;
  }

  @Override
  public Source source() {
    return source;
  }

  @Override
  public Rows rows(int sheet) {
    return sheets.get(sheet).cells().rows();
  }

  @Override
  public List<String> sheets() {
    return sheets.stream().map(Sheet::name).toList();
  }

  @Override
  public boolean isHidden(int sheet) {
    return sheets.get(sheet).hidden();
  }

  @Override
  public boolean isHidden(int sheet, long line) {
    return sheets.get(sheet).cells().marks().isHidden(line);
  }

  @Override
  public boolean isStruck(int sheet, long line, int column) {
    return sheets.get(sheet).cells().marks().isStruck(line, column);
  }

  @Override
  public void close() {
    try (strings) {
      store.close();
    }
  }
}
