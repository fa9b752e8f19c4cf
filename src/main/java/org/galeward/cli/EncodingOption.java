package org.galeward.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.galeward.input.source.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names the encoding of the tables that a command reads. */
final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The text's encoding, such as windows-1250, where the guess is wrong.")
  @Nullable Charset charset;

  Source source(Path file, Terminal terminal) {
    Source source = terminal.source(file);
    return charset == null ? source : source.withEncoding(charset);
  }

  List<Source> sources(List<Path> files, Terminal terminal) {
    return files.stream().map(file -> source(file, terminal)).toList();
  }
}
