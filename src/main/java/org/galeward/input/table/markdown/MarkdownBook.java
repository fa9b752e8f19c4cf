package org.galeward.input.table.markdown;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Row;
import org.galeward.input.table.book.Rows;
import org.galeward.input.table.book.UnknownFile;
import org.jspecify.annotations.Nullable;

/**
 * The pipe tables of a Markdown document, each a sheet named after the heading above it.
 *
 * <p>Markdown libraries drop the surplus cells of a row, as the standard asks, so that a stray bar
 * would shift the scores unseen. Here such a row keeps its width, and is refused like one of CSV.
 */
public final class MarkdownBook implements Book {
  private static final int MAX_CHARS = 16 << 20;
  private static final int MAX_TABLES = 1_000;
  private static final Pattern RULE =
      Pattern.compile("(?m)^(?=[^|\\n]*+\\|)(?=[^-\\n]*+-)[ \\t|:-]++$");
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern OPENING_QUOTE = Pattern.compile("[,;\\t]\"");

  private record Sheet(String name, List<Row> rows) {}

  private final UnknownFile file;
  private final List<Sheet> sheets = new ArrayList<>();

  private MarkdownBook(UnknownFile file) {
    this.file = file;
  }

  public static @Nullable Book open(UnknownFile file) throws IOException {
    String start = file.startOfText();
    if (start == null || !hasTable(start)) {
      return null;
    }
    MarkdownBook book = new MarkdownBook(file);
    book.read(text(file.source()));
    return book.sheets.isEmpty() ? null : book;
  }

  /** A table inside a quoted field belongs to a CSV file. */
  private static boolean hasTable(String start) {
    Matcher rule = RULE.matcher(start);
    if (start.indexOf('|') < 0 || !rule.find()) {
      return false;
    }
    String before = start.substring(0, rule.start());
    return before.chars().filter(c -> c == '"').count() % 2 == 0
        || !OPENING_QUOTE.matcher(before).find();
  }

  private static String text(Source source) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Reader reader = source.reader()) {
      char[] block = new char[1 << 14];
      for (int read; (read = reader.read(block)) >= 0; ) {
        if (text.append(block, 0, read).length() > MAX_CHARS) {
          throw tooLarge(source.name(), MAX_CHARS + " characters");
        }
      }
    }
    return text.toString();
  }

  private void read(String text) {
    String heading = "";
    String last = "";
    List<Row> rows = null;
    boolean inComment = false;
    long number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next().strip();
      number++;
      inComment ^= line.startsWith("<!--") && !line.contains("-->") && !inComment;
      inComment &= !line.contains("-->");
      if (inComment || !line.contains("|")) {
        rows = null;
        heading =
            !inComment && line.startsWith("#")
                ? Inlines.text(line.replaceFirst("^#+", ""))
                : heading;
      } else if (rows != null) {
        rows.add(row(number, line));
      } else if (last.contains("|") && RULE.matcher(line).matches()) {
        rows = new ArrayList<>(List.of(row(number - 1, last)));
        sheets.add(new Sheet(name(heading), rows));
      }
      last = line;
    }
  }

  private String name(String heading) {
    if (sheets.size() == MAX_TABLES) {
      throw tooLarge(source().name(), MAX_TABLES + " tables");
    }
    return heading.isEmpty() || sheets().contains(heading)
        ? (heading + " Table " + (sheets.size() + 1)).strip()
        : heading;
  }

  private Row row(long number, String line) {
    int from = line.startsWith("|") ? 1 : 0;
    int to =
        line.length()
            - (line.length() > from && line.endsWith("|") && !line.endsWith("\\|") ? 1 : 0);
    String[] cells = BAR.split(line.substring(from, to), Row.MAX_COLUMNS + 1);
    if (cells.length > Row.MAX_COLUMNS || line.length() > Row.MAX_CHARS) {
      throw tooLarge(
          source().name() + ", line " + number,
          Row.MAX_COLUMNS + " columns or " + Row.MAX_CHARS + " characters in a row");
    }
    return new Row(number, List.of(cells));
  }

  private static InputException tooLarge(String place, String limit) {
    return new InputException(
        place, "the Markdown is over the limit of " + limit + ".", "Save the table as CSV.");
  }

  @Override
  public Kind kind() {
    return Kind.WORKBOOK;
  }

  @Override
  public Source source() {
    return file.source();
  }

  @Override
  public List<String> sheets() {
    return sheets.stream().map(Sheet::name).toList();
  }

  @Override
  public List<Problem> warnings() {
    return file.warnings();
  }

  @Override
  public boolean isStruck(int sheet, long line, int column) {
    List<Row> rows = sheets.get(sheet).rows();
    // The rule below the header has a line, but is no row.
    int index = (int) Math.max(0, line - rows.get(0).line() - 1);
    return Inlines.isStruck(rows.get(index).text(column));
  }

  @Override
  public Rows rows(int sheet) {
    Iterator<Row> rows = sheets.get(sheet).rows().iterator();
    return new Rows() {
      @Override
      public @Nullable Row next() {
        if (!rows.hasNext()) {
          return null;
        }
        Row written = rows.next();
        return new Row(written.line(), written.cells().stream().map(Inlines::text).toList());
      }

      @Override
      public void close() {}
    };
  }
}
