package org.galeward.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.Arrays;
import java.util.List;
import org.galeward.table.Numbers;

/** Writes a listing as comma-separated UTF-8. */
final class Csv {
  private Csv() {}

  static void write(Listing listing, OutputStream out) throws IOException {
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .bufferSize(1 << 16)
            .build(new OutputStreamWriter(out, UTF_8));
    csv.writeRecord(listing.headings().stream().map(Csv::inert).toList());
    for (List<Object> row : listing.rows()) {
      String[] fields = new String[row.size()];
      Arrays.setAll(fields, i -> inert(Listing.text(row.get(i))));
      csv.writeRecord(fields);
    }
    csv.flush();
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  private static String inert(String text) {
    String start = text.stripLeading();
    boolean formula =
        !start.isEmpty()
            && "=+-@".indexOf(start.charAt(0)) >= 0
            && Double.isNaN(Numbers.parse(start.replace(',', '.')));
    return formula ? "'" + text : text;
  }
}
