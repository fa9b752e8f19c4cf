package org.galeward.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The ways in which a {@link Report} can be written. */
public enum Format {
  TABLE,
  CSV,
  JSON,
  JSONL;

  /** Returns the format that a file's extension stands for. */
  public static Optional<Format> ofFile(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "txt" -> Optional.of(TABLE);
      case "csv" -> Optional.of(CSV);
      case "json" -> Optional.of(JSON);
      case "jsonl", "ndjson" -> Optional.of(JSONL);
      default -> Optional.empty();
    };
  }

  public void write(Report report, OutputStream out, boolean colour) throws IOException {
    switch (this) {
      case TABLE -> {
        Page page = new Page(out, colour);
        report.print(page);
        page.flush();
      }
      case CSV -> Csv.write(report.listing(), out);
      case JSON -> Json.writeDocument(report.json(), out);
      case JSONL -> Json.writeLines(report.records(), out);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
