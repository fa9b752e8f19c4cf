package org.galeward.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "completion",
    description = "Print a completion script for bash or zsh.",
    footer = "  source <(galeward completion)")
final class CompletionCommand extends Subcommand {
  enum Shell {
    BASH,
    ZSH
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "SHELL",
      description = "bash or zsh. One script serves both.")
  Shell shell = Shell.BASH;

  @Override
  int run(Terminal terminal) throws IOException {
    terminal
        .out()
        .write(picocli.AutoComplete.bash("galeward", spec.root().commandLine()).getBytes(UTF_8));
    return DONE;
  }
}
