package org.galeward.output.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.galeward.json.Json;
import org.galeward.output.document.Outline;
import org.galeward.output.document.Report;
import org.galeward.output.document.Warnings;
import org.galeward.output.workbook.Xlsx;

/** The ways in which a {@link Report} can be written. */
public enum Format {
  TABLE,
  CSV,
  JSON,
  JSONL,
  XLSX,
  HTML;

  /** Returns the format that a file's extension stands for. */
  public static Optional<Format> ofFile(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "txt" -> Optional.of(TABLE);
      case "csv" -> Optional.of(CSV);
      case "json" -> Optional.of(JSON);
      case "jsonl", "ndjson" -> Optional.of(JSONL);
      case "xlsx" -> Optional.of(XLSX);
      case "html", "htm" -> Optional.of(HTML);
      default -> Optional.empty();
    };
  }

  /** Refuses more modes than this format can show, before a long job is spent on them. */
  public void requireRoom(int modes) {
    if (this == HTML) {
      Outline.requireRoom(modes);
    }
  }

  public void write(Report report, OutputStream out, boolean colour) throws IOException {
    write(report, new Warnings(), out, colour);
  }

  /** The same, and an HTML report lists the warnings. */
  public void write(Report report, Warnings warnings, OutputStream out, boolean colour)
      throws IOException {
    switch (this) {
      case TABLE -> {
        TerminalPage page = new TerminalPage(out, colour);
        report.print(page);
        page.flush();
      }
      case CSV -> Csv.write(report.listing(), out);
      case JSON -> Json.writeIndented(report.document(), out);
      case JSONL -> Json.writeLines(report.records(), out);
      case XLSX -> Xlsx.write(report.spreadsheet(), out);
      case HTML -> HtmlFile.write(warnings.addTo(report.outline()), out);
    }
  }

  /** Writes text for a terminal, which no character of the user's may drive. */
  public void show(Report report, OutputStream terminal, boolean colour) throws IOException {
    OutputStream out =
        switch (this) {
          case TABLE -> terminal;
          case CSV -> new TerminalStream(terminal, c -> "?");
          case JSON, JSONL -> new TerminalStream(terminal, c -> String.format("\\u%04X", c));
          case XLSX, HTML -> throw new IllegalStateException(this + " is not for a terminal.");
        };
    write(report, out, colour);
    out.flush();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
