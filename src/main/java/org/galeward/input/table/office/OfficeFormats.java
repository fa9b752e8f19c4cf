package org.galeward.input.table.office;

import java.io.IOException;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.FileSignature;
import org.galeward.input.table.book.UnknownFile;
import org.jspecify.annotations.Nullable;

/** Tells the zipped office formats apart by their parts. */
public final class OfficeFormats {
  private OfficeFormats() {}

  public static @Nullable Book open(UnknownFile file) throws IOException {
    if (file.signature() != FileSignature.ZIP) {
      return null;
    }
    OfficeArchive archive = new OfficeArchive(file.source());
    if (!archive.has(OdsReader.CONTENT) && !archive.has(DocxReader.CONTENT)) {
      return XlsxBook.open(archive);
    }
    try (archive) {
      return ParsedBook.of(
          file.source(),
          book -> {
            if (archive.has(OdsReader.CONTENT)) {
              OdsReader.read(archive, book);
            } else {
              DocxReader.read(archive, book);
            }
          });
    }
  }
}
