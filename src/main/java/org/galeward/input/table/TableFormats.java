package org.galeward.input.table;

import java.io.IOException;
import java.util.List;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.UnknownFile;
import org.galeward.input.table.csv.CsvBook;
import org.galeward.input.table.json.JsonBook;
import org.galeward.input.table.markdown.MarkdownBook;
import org.galeward.input.table.office.OfficeFormats;
import org.galeward.input.table.office.XlsReader;
import org.galeward.input.table.parquet.ParquetBook;
import org.jspecify.annotations.Nullable;

/** The formats that tables are read from. A new one is a {@link Book} and a line in this list. */
public final class TableFormats {
  private interface Format {
    /** Returns null if the file is in another format. */
    @Nullable Book open(UnknownFile file) throws IOException;
  }

  // XLSX takes any zip archive that is left, and CSV any text, so narrower formats go before them.
  private static final List<Format> FORMATS =
      List.of(
          XlsReader::open,
          OfficeFormats::open,
          ParquetBook::open,
          JsonBook::open,
          MarkdownBook::open,
          CsvBook::open);

  private TableFormats() {}

  /** Opens a file by its content, whatever its name. It may be gzipped. */
  public static Book open(Source source) {
    try {
      UnknownFile file = UnknownFile.of(source);
      for (Format format : FORMATS) {
        Book book = format.open(file);
        if (book != null) {
          return book;
        }
      }
      throw file.signature().refusal(file.source());
    } catch (IOException e) {
      throw Source.unreadable(source.name(), e);
    }
  }
}
