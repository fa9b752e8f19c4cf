package org.galeward.input.table.csv;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galeward.fmea.InputException;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Row;
import org.galeward.input.table.book.Rows;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file. */
final class CsvRows implements Rows {
  private final String name;
  private final CsvReader<Row> reader;
  private final Iterator<Row> records;
  private final boolean packed;
  private final long linesBefore;
  private long line;

  /** Packed rows suit one pass through numbers, and others a cell that is read many times. */
  CsvRows(Source source, CsvDialect dialect, boolean packed) throws IOException {
    this(source.name(), source.reader(), dialect, packed, 0);
  }

  /** Reads a part of a file, which follows so many of its lines. */
  CsvRows(String name, Reader text, CsvDialect dialect, boolean packed, long linesBefore)
      throws IOException {
    this.name = name;
    this.packed = packed;
    this.linesBefore = linesBefore;
    line = linesBefore;
    for (int i = 0; i < dialect.preamble(); i++) {
      text.read();
    }
    reader =
        CsvReader.builder()
            .fieldSeparator(dialect.delimiter())
            .trimWhitespacesAroundQuotes(dialect.spacedQuotes())
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .maxBufferSize(Row.MAX_CHARS)
            .build(new PackedRecords(linesBefore), text);
    records = reader.iterator();
  }

  /** Undoes the two ways to keep a spreadsheet from interpreting a field: ="8" and '=text. */
  static String unguarded(String field) {
    char first = field.length() < 2 ? ' ' : field.charAt(0);
    if (first == '=' && field.charAt(1) == '"' && field.indexOf('"', 2) == field.length() - 1) {
      return field.substring(2, field.length() - 1);
    }
    if (first == '\'') {
      String start = field.substring(1).stripLeading();
      return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? field.substring(1) : field;
    }
    return field;
  }

  @Override
  public @Nullable Row next() throws IOException {
    try {
      if (!records.hasNext()) {
        return null;
      }
      Row row = records.next();
      line = row.line();
      return packed ? row : new Row(line, Arrays.asList(row.cells().toArray(new String[0])));
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    } catch (CsvParseException e) {
      Matcher named = Pattern.compile("line (\\d+)").matcher(String.valueOf(e.getMessage()));
      throw new InputException(
          name
              + ", line "
              + (named.find() ? linesBefore + Long.parseLong(named.group(1)) : line + 1),
          "the row has a quote out of place, or is over the limit of %s fields or %s characters."
              .formatted(Row.MAX_FIELDS, Row.MAX_CHARS),
          "Close each quoted field, and double any quote inside it.");
    }
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
