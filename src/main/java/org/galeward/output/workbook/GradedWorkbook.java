package org.galeward.output.workbook;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.input.table.WorkbookOrigin;
import org.galeward.output.document.Spreadsheet;

/** The user's own workbook, with our columns beside the graded rows. */
final class GradedWorkbook {
  private final WorkbookOrigin origin;
  private final Spreadsheet.Overlay overlay;

  GradedWorkbook(Spreadsheet.Overlay overlay) {
    this.overlay = overlay;
    origin = overlay.sheets().get(0).origin();
  }

  void write(List<List<Object>> ruleBase, OutputStream out) throws IOException {
    // A zip is read from its end, which a stream does not allow.
    Path copy = Files.createTempFile("galeward-", ".xlsx");
    copy.toFile().deleteOnExit();
    try {
      try (InputStream in = new BufferedInputStream(origin.source().open());
          OutputStream file = Files.newOutputStream(copy)) {
        in.mark(1);
        boolean gzipped = in.read() == (GZIPInputStream.GZIP_MAGIC & 0xFF);
        in.reset();
        (gzipped ? new GZIPInputStream(in) : in).transferTo(file);
      }
      try (WorkbookParts parts = new WorkbookParts(copy)) {
        Workbook book = new Workbook(parts);
        List<Problem> warnings = new ArrayList<>();
        for (Spreadsheet.Sheet sheet : overlay.sheets()) {
          new SheetOverlay(sheet).patch(parts, book, warnings::add);
        }
        warnings.forEach(overlay.warnings());
        // A download has no other way to bring its warnings along.
        List<List<Object>> record = new ArrayList<>(ruleBase);
        warnings.forEach(warning -> record.add(List.of(warning.toString())));
        NewSheet.putRuleBase(book, record);
        parts.write(out);
      }
    } catch (WorkbookParts.Damaged | ZipException | XMLStreamException e) {
      throw new InputException(
          origin.source().name(),
          "the workbook cannot be copied (" + e.getMessage() + ").",
          "Save it again in your spreadsheet program, or write CSV.");
    } finally {
      Files.deleteIfExists(copy);
    }
  }
}
