package org.galeward.table;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galeward.fmea.InputException;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file. */
final class CsvRows implements Rows {
  private final String name;
  private final CsvReader<CsvRecord> reader;
  private final Iterator<CsvRecord> records;
  private long line;

  CsvRows(String name, Reader text) {
    this.name = name;
    reader =
        CsvReader.builder()
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .maxBufferSize(Table.MAX_ROW_CHARS)
            .build(
                CsvRecordHandler.builder()
                    .maxFields(Table.MAX_COLUMNS)
                    .maxFieldSize(Table.MAX_ROW_CHARS)
                    .maxRecordSize(Table.MAX_ROW_CHARS)
                    .build(),
                text);
    records = reader.iterator();
  }

  @Override
  public @Nullable Row next() throws IOException {
    try {
      if (!records.hasNext()) {
        return null;
      }
      CsvRecord record = records.next();
      line = record.getStartingLineNumber();
      return new Row(line, record.getFields());
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    } catch (CsvParseException e) {
      Matcher named = Pattern.compile("line (\\d+)").matcher(String.valueOf(e.getMessage()));
      throw new InputException(
          name + ", line " + (named.find() ? named.group(1) : line + 1),
          "the row has a quote out of place, or is over the limit of "
              + Table.MAX_COLUMNS
              + " fields or "
              + Table.MAX_ROW_CHARS
              + " characters.",
          "Close each quoted field, and double any quote inside it.");
    }
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
