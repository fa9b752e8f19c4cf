package org.galeward.output.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.galeward.input.table.book.Numbers;
import org.galeward.output.document.Cells;
import org.galeward.output.document.Listing;
import org.galeward.plumbing.ParallelBatches;

/** Writes a listing as comma-separated UTF-8. */
final class Csv {
  private static final int BATCH = 1_000;

  private Csv() {}

  static void write(Listing listing, OutputStream out) throws IOException {
    out.write(text(List.of(List.copyOf(listing.headings()))));
    List<List<Object>> rows = listing.rows();
    ParallelBatches.inOrder(
        (rows.size() + BATCH - 1) / BATCH,
        batch -> text(rows.subList(batch * BATCH, Math.min(rows.size(), (batch + 1) * BATCH))),
        bytes -> {
          try {
            out.write(bytes);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static byte[] text(List<List<Object>> rows) {
    StringWriter text = new StringWriter(rows.size() * 128);
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      for (List<Object> row : rows) {
        String[] fields = new String[row.size()];
        Arrays.setAll(fields, i -> inert(Cells.text(row.get(i))));
        csv.writeRecord(fields);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(UTF_8);
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  private static String inert(String text) {
    String start = text.stripLeading();
    boolean formula =
        !start.isEmpty()
            && ("=+-@".indexOf(start.charAt(0)) >= 0
                || text.charAt(0) == '\t'
                || text.charAt(0) == '\r')
            && Double.isNaN(Numbers.parse(start.stripTrailing().replace(',', '.')));
    return formula ? "'" + text : text;
  }
}
