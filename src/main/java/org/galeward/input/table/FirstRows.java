package org.galeward.input.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Row;
import org.galeward.input.table.book.Rows;
import org.jspecify.annotations.Nullable;

/** The first rows of a sheet that are not blank, in which its header is looked for. */
public record FirstRows(Book book, int sheet, List<Row> rows) {
  private static final int ROWS = 300;
  private static final int MAX_CHARS = 8 << 20;
  // What a cell costs beside its text.
  private static final int CELL_CHARS = 8;

  public static FirstRows of(Book book, int sheet) {
    List<Row> rows = new ArrayList<>();
    try (Rows all = book.rows(sheet)) {
      long chars = 0;
      for (Row row = all.next(); row != null; row = all.next()) {
        if (!row.isBlank()) {
          rows.add(row);
          chars += row.cells().stream().mapToInt(cell -> cell.length() + CELL_CHARS).sum();
        }
        if (rows.size() == ROWS || chars > MAX_CHARS) {
          break;
        }
      }
    } catch (IOException e) {
      throw Source.unreadable(book.source().name(), e);
    }
    return new FirstRows(book, sheet, rows);
  }

  /**
   * Returns the sheet that the user named or numbered, or else all of them, the hidden ones last.
   */
  public static List<Integer> sheets(Book book, @Nullable String wanted) {
    List<String> names = book.sheets();
    if (wanted == null) {
      return IntStream.range(0, names.size())
          .boxed()
          .sorted(Comparator.comparing(book::isHidden))
          .toList();
    }
    if (book.kind() != Book.Kind.WORKBOOK) {
      throw new InputException(
          book.source().name(),
          "this is no workbook, so it has no sheets.",
          Fix.say("Leave out ").and(Fix.name(Setting.SHEET)));
    }
    IntStream named =
        IntStream.range(0, names.size())
            .filter(i -> names.get(i).strip().equalsIgnoreCase(wanted.strip()));
    IntStream numbered =
        IntStream.range(0, names.size()).filter(i -> wanted.equals(Integer.toString(i + 1)));
    return List.of(
        IntStream.concat(named, numbered)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        book.source().name(),
                        "there is no sheet " + Text.quote(wanted) + ".",
                        "Choose one of " + quoted(names) + ".")));
  }

  public static String quoted(List<String> names) {
    return names.stream()
        .filter(name -> !name.isEmpty())
        .limit(25)
        .map(Text::quote)
        .collect(joining(", "));
  }

  /**
   * Returns how many rows could be a header. JSON and Parquet have their names first, and nowhere
   * else.
   */
  public int headerRows() {
    boolean named = book.kind() == Book.Kind.JSON || book.kind() == Book.Kind.PARQUET;
    return named ? Math.min(1, rows.size()) : rows.size();
  }

  /** Returns the first row that is about as full as those below it, and so no title or comment. */
  public int likeliestHeader() {
    long[] filled = rows.stream().mapToLong(Row::filled).sorted().toArray();
    long usual = filled[filled.length / 2];
    return IntStream.range(0, headerRows())
        .filter(r -> rows.get(r).filled() >= Math.min(usual, Math.max(2, (usual * 3 + 4) / 5)))
        .findFirst()
        .orElse(0);
  }

  public List<String> texts(int index) {
    return rows.get(index).texts();
  }

  public List<Row> below(int index) {
    return rows.subList(index + 1, rows.size());
  }

  public String sheetName() {
    return book.sheets().get(sheet);
  }

  /** Returns where a row is, for a message. */
  public String place(Row row) {
    if (book.kind() == Book.Kind.PARQUET) {
      return place() + (row.line() == 0 ? "" : ", row " + row.line());
    }
    return place()
        + (book.kind() == Book.Kind.WORKBOOK ? ", row " : ", line ")
        + row.line()
        + (row.item() > 0 ? ", item " + row.item() : "");
  }

  /** Returns the file and sheet, for a message. */
  public String place() {
    String file = book.source().name();
    return book.kind() == Book.Kind.WORKBOOK ? file + ", sheet " + Text.quote(sheetName()) : file;
  }
}
