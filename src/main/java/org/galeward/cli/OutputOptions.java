package org.galeward.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.galeward.fmea.InputException;
import org.galeward.output.document.Report;
import org.galeward.output.format.Format;
import org.galeward.plumbing.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how and where a result is written. */
final class OutputOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}. The default is table.")
  @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a file, whole or not at all. Its extension sets the format.")
  @Nullable Path file;

  Format format() {
    return format(Format.TABLE);
  }

  private Format format(Format fallback) {
    if (format != null) {
      return format;
    }
    if (file == null || isStandardOutput(file)) {
      return fallback;
    }
    String name = file.toString();
    return Format.ofFile(file)
        .orElseThrow(
            () ->
                new InputException(
                    name,
                    "the extension names no format.",
                    "Add --format with one of " + Arrays.toString(Format.values()) + "."));
  }

  void write(Report report, Terminal terminal) throws IOException {
    write(report, Format.TABLE, terminal);
  }

  void write(Report report, Format fallback, Terminal terminal) throws IOException {
    Format chosen = format(fallback);
    if (!isStandardOutput(file) || !terminal.outIsTerminal()) {
      send(file, terminal, out -> chosen.write(report, terminal.warnings(), out, false));
    } else if (chosen == Format.XLSX) {
      throw new InputException(
          "--format xlsx", "a workbook cannot be shown on a terminal.", "Add -o graded.xlsx.");
    } else if (chosen == Format.HTML) {
      throw new InputException(
          "--format html", "a web page cannot be shown on a terminal.", "Add -o report.html.");
    } else {
      chosen.show(report, terminal.out(), terminal.colour());
    }
  }

  /** Returns whether the result will appear where a progress bar would. */
  boolean reachesTerminal(Terminal terminal) {
    // The far end of a pipe may well print to the terminal.
    return isStandardOutput(file) && terminal.errIsTerminal();
  }

  static void send(@Nullable Path file, Terminal terminal, AtomicFile.Content content)
      throws IOException {
    if (file == null || isStandardOutput(file)) {
      content.writeTo(terminal.out());
      terminal.out().flush();
    } else {
      AtomicFile.write(file, content);
    }
  }

  private static boolean isStandardOutput(@Nullable Path file) {
    return file == null || file.toString().equals("-");
  }
}
