package org.galeward.input.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Text;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.table.book.Row;
import org.galeward.input.table.book.Rows;
import org.jspecify.annotations.Nullable;

/** A header and the rows below it, read one at a time from any file that a {@link Book} opens. */
public final class Table implements AutoCloseable {

  public static final String MISFIT = ", but the header has ";

  private static final Pattern VARIED = Pattern.compile("[\\s\\h_#-]+");

  private final Book book;
  private final Rows rows;
  private final Row header;
  private final FirstRows firstRows;
  private final int index;
  private final boolean ownsBook;
  private final List<String> headings;
  private final int width;

  /** Opens the table below the row at this index. It closes the book when it is closed. */
  public Table(FirstRows firstRows, int index, List<String> headings) {
    this(firstRows, index, headings, true, null);
  }

  private Table(
      FirstRows firstRows,
      int index,
      List<String> headings,
      boolean ownsBook,
      @Nullable BitSet wanted) {
    this.firstRows = firstRows;
    this.index = index;
    this.ownsBook = ownsBook;
    book = firstRows.book();

    header = firstRows.rows().get(index);
    width = width(headings, firstRows.below(index));
    this.headings =
        Stream.concat(headings.stream(), Stream.generate(() -> "")).limit(width).toList();
    try {
      rows = wanted == null ? book.rows(firstRows.sheet()) : book.rows(firstRows.sheet(), wanted);
    } catch (IOException e) {
      throw Source.unreadable(name(), e);
    }
    for (int skipped = 0; skipped <= index; skipped++) {
      next();
    }
  }

  /** Some programs end every row but the header with a separator, or the header alone. */
  private static int width(List<String> headings, List<Row> below) {
    int named = headings.size();
    while (named > 0 && headings.get(named - 1).isEmpty()) {
      named--;
    }
    int last = named;
    List<Row> full = below.stream().filter(row -> row.filled() > 2).toList();
    int common = full.isEmpty() ? headings.size() : full.get(0).cells().size();
    // A single row cannot show that its extra field is a habit, and not a stray separator.
    boolean uniform =
        common >= named
            && (common <= headings.size() || full.size() > 1)
            && full.stream()
                .allMatch(
                    row ->
                        row.cells().size() == common
                            && IntStream.range(last, common).allMatch(c -> row.text(c).isEmpty()));
    return uniform ? common : headings.size();
  }

  /** Opens one of a book's tables, below the row at this index, and leaves the book open. */
  public static Table within(FirstRows firstRows, int index, List<String> headings) {
    return new Table(firstRows, index, headings, false, null);
  }

  /** Opens the first table in the file, below any titles. */
  public static Table open(Source source) {
    return open(source, null, headings -> false);
  }

  /**
   * Opens the first table whose headings pass the test, or else the first of all.
   *
   * @param sheet the name or number of the only sheet to look in
   */
  public static Table open(Source source, @Nullable String sheet, Predicate<List<String>> test) {
    Book book = TableFormats.open(source);
    try {
      FirstRows first = null;
      for (int index : FirstRows.sheets(book, sheet)) {
        FirstRows firstRows = FirstRows.of(book, index);
        for (int row = 0; row < firstRows.headerRows(); row++) {
          if (test.test(firstRows.texts(row))) {
            return new Table(firstRows, row, firstRows.texts(row));
          }
        }
        first = first == null && !firstRows.rows().isEmpty() ? firstRows : first;
      }
      if (first == null) {
        throw empty(source.name());
      }
      int row = first.likeliestHeader();
      return new Table(first, row, first.texts(row));
    } catch (RuntimeException e) {
      book.close();
      throw e;
    }
  }

  /** Returns a test for headings that hold any of the names, in any letter case, beside others. */
  public static Predicate<List<String>> naming(List<String> names) {
    return headings ->
        names.stream().filter(name -> headings.stream().anyMatch(name::equalsIgnoreCase)).count()
            >= Math.min(2, names.size());
  }

  public static InputException empty(String name) {
    return new InputException(name, "the file is empty.", "Give it a header and at least one row.");
  }

  public String name() {
    return book.source().name();
  }

  public Book book() {
    return book;
  }

  /** Returns the last row of the header. */
  public Row header() {
    return header;
  }

  public List<String> headings() {
    return headings;
  }

  /** Returns the titles and comments above the header. */
  public List<Row> above() {
    return firstRows.rows().subList(0, index);
  }

  /** Returns a second pass from the first row, which must be closed before this one. */
  public Table again() {
    return new Table(firstRows, index, headings, false, null);
  }

  /** The same, but quicker for a long table, and other columns than these may be blank. */
  public Table again(BitSet columns) {
    return new Table(firstRows, index, headings, false, columns);
  }

  /** Returns the first few hundred rows. */
  public List<Row> sample() {
    return firstRows.below(index);
  }

  /** Returns where the table lies, if it is in a workbook that can take results. */
  public @Nullable WorkbookOrigin origin() {
    return book.takesResults()
        ? new WorkbookOrigin(book.source(), firstRows.sheet(), firstRows.sheetName(), header.line())
        : null;
  }

  private boolean inWorkbook() {
    return book.kind() == Book.Kind.WORKBOOK;
  }

  /** Returns the next row that is not blank, or null after the last. */
  public @Nullable Row next() {
    try {
      Row row = rows.next();
      while (row != null && row.isBlank()) {
        row = rows.next();
      }
      return row;
    } catch (IOException e) {
      throw Source.unreadable(name(), e);
    }
  }

  /** Visits the remaining rows that fit the header. The others become problems. */
  public void forEachRow(Problems problems, Consumer<Row> reader) {
    for (Row row = next(); row != null; row = next()) {
      Problem misfit = misfit(row);
      if (misfit == null) {
        reader.accept(row);
      } else {
        problems.add(misfit);
      }
    }
  }

  /** Returns the file and sheet, for a message. */
  public String place() {
    return firstRows.place();
  }

  /** Returns where a row is, for a message. */
  public String place(Row row) {
    return firstRows.place(row);
  }

  /** Returns where a cell is. In a text file that is its line, so name the column in the cause. */
  public String place(Row row, int column) {
    return inWorkbook() ? place() + ", cell " + letter(column) + row.line() : place(row);
  }

  /** Returns a column's letters in a spreadsheet: A for 0. */
  public static String letter(int column) {
    return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** Returns the problem if the row's fields do not line up with the header, or else null. */
  public @Nullable Problem misfit(Row row) {
    return row.cells().size() == width
        ? null
        : new Problem(
            place(row),
            "the row has " + Text.count(row.cells().size(), "field") + MISFIT + width + ".",
            "Put quotes around text that holds a separator, and leave no field out.");
  }

  /**
   * Returns the number in a cell, or NaN if it holds anything else. A comma is a decimal comma,
   * except in the likes of 1,234, which only a file with semicolons settles.
   */
  public double number(Row row, int column) {
    String text = row.text(column);
    int comma = text.length() - 4;
    boolean thousands =
        comma > 0
            && comma < 5
            && text.charAt(comma) == ','
            && !text.startsWith("0")
            && !text.startsWith("-0");
    return Numbers.parse(text, !thousands || book.delimiter() == ';');
  }

  /** Returns the column of each name, in any letter case, or refuses with all that are missing. */
  public int[] require(List<String> names) {
    Problems problems = new Problems();
    int[] columns = names.stream().mapToInt(this::column).toArray();
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] < 0) {
        problems.add(
            place(header),
            "there is no column %s; the headings are %s."
                .formatted(Text.quote(names.get(i)), FirstRows.quoted(headings)),
            "Add or rename a column.");
      }
    }
    problems.throwIfAny();
    return columns;
  }

  /** Returns the one column of this name, in any letter case and spacing, or -1. */
  public int column(String name) {
    String key = key(name);
    Predicate<String> matches =
        headings.contains(name) ? name::equals : heading -> key(heading).equals(key);
    int[] found = IntStream.range(0, width).filter(c -> matches.test(headings.get(c))).toArray();
    if (found.length > 1) {
      throw new InputException(
          place(header), "two columns are named " + Text.quote(name) + ".", "Rename one.");
    }
    return found.length == 0 ? -1 : found[0];
  }

  /** Returns a heading without what people vary: letter case, spaces, hyphens and underscores. */
  public static String key(String heading) {
    return VARIED.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  @Override
  public void close() {
    try {
      rows.close();
    } catch (IOException e) {
      throw Source.unreadable(name(), e);
    } finally {
      if (ownsBook) {
        book.close();
      }
    }
  }
}
