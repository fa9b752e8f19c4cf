package org.galeward.input.table.csv;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.FileSignature;
import org.galeward.input.table.book.ReadAhead;
import org.galeward.input.table.book.Rows;
import org.galeward.input.table.book.UnknownFile;
import org.jspecify.annotations.Nullable;

/** Delimited text as a book of one sheet. */
public record CsvBook(Source source, CsvDialect dialect, List<Problem> warnings) implements Book {
  private static final Pattern MARKUP = Pattern.compile("(?i)\\s*+<(?:\\?xml|!doctype|html|table)");

  public static @Nullable Book open(UnknownFile file) {
    String start = file.startOfText();
    if (start != null && MARKUP.matcher(start).lookingAt()) {
      throw new InputException(
          file.source().name(), "this is HTML or XML, not a table.", FileSignature.SAVE_AS);
    }
    return start == null ? null : new CsvBook(file.source(), CsvDialect.of(start), file.warnings());
  }

  @Override
  public Kind kind() {
    return Kind.TEXT;
  }

  @Override
  public Rows rows(int sheet) throws IOException {
    return new CsvRows(source, dialect, false);
  }

  @Override
  public Rows rows(int sheet, BitSet columns) throws IOException {
    return new ReadAhead(BlockRows.open(source, dialect));
  }

  @Override
  public char delimiter() {
    return dialect.delimiter();
  }
}
