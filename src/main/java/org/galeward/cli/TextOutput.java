package org.galeward.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says where a result with only one format is written. */
final class TextOutput {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a file, whole or not at all.")
  @Nullable Path file;

  void write(String text, Terminal terminal) throws IOException {
    OutputOptions.send(file, terminal, out -> out.write(text.getBytes(UTF_8)));
  }
}
