package org.galeward.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.input.source.Source;
import org.galeward.output.document.Warnings;

/**
 * The streams of one run.
 *
 * @param in standard input
 * @param out where results go
 * @param err where notes, warnings and errors go
 * @param outIsTerminal whether a person reads the results
 * @param errIsTerminal whether a person reads the notes
 * @param warnings those given so far
 */
record Terminal(
    InputStream in,
    OutputStream out,
    PrintStream err,
    boolean outIsTerminal,
    boolean errIsTerminal,
    Warnings warnings) {
  Terminal(
      InputStream in,
      OutputStream out,
      PrintStream err,
      boolean outIsTerminal,
      boolean errIsTerminal) {
    this(in, out, err, outIsTerminal, errIsTerminal, new Warnings());
  }

  /** Returns the process's own streams. The launcher says which of them are terminals. */
  static Terminal system() {
    // System.out would hide a full disk or a closed pipe.
    return new Terminal(
        System.in,
        new java.io.FileOutputStream(java.io.FileDescriptor.out),
        new PrintStream(new java.io.FileOutputStream(java.io.FileDescriptor.err), true, UTF_8),
        Boolean.getBoolean("galeward.terminal.out"),
        Boolean.getBoolean("galeward.terminal.err"));
  }

  boolean colour() {
    String refused = System.getenv("NO_COLOR");
    return outIsTerminal
        && (refused == null || refused.isEmpty())
        && !"dumb".equals(System.getenv("TERM"));
  }

  /** Returns the named file, or standard input for {@code -}. */
  Source source(Path file) {
    return file.toString().equals("-") ? Source.of("standard input", in) : Source.of(file);
  }

  void note(String text) {
    err.println(Text.printable(text));
  }

  void warn(Problem warning) {
    warnings.add(warning);
    note("Warning: " + warning.worded(OptionWords.INSTANCE));
  }
}
