package org.galeward.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.galeward.fmea.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command. One that only groups others keeps this {@code run}, which asks for one of them. */
@Command(
    sortOptions = false,
    usageHelpAutoWidth = true,
    showEndOfOptionsDelimiterInUsageHelp = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n")
abstract class Subcommand implements Callable<Integer> {
  static final int DONE = 0;
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int BROKEN = 3;

  @Spec CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Show this help.")
  boolean help;

  /** Does the job, and returns the exit code. */
  int run(Terminal terminal) throws IOException {
    terminal.err().print(spec.commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
    return BAD_INPUT;
  }

  /** Returns a value that may be given as a parameter or as an option. */
  static <T> T oneOf(
      String what, String parameter, @Nullable T first, String option, @Nullable T second) {
    if (first != null && second == null) {
      return first;
    }
    if (first == null && second != null) {
      return second;
    }
    throw new InputException(
        "", "Give " + what + " once.", "Write " + parameter + " or " + option + ".");
  }

  /** Reads an option's value, and names the option in any refusal. */
  static <T> T parse(String option, String value, Function<String, T> reader) {
    try {
      return reader.apply(value);
    } catch (InputException e) {
      throw e.at(option);
    }
  }

  @Override
  public final Integer call() throws IOException {
    // A file that names no format is refused before a long job, and not after it.
    for (CommandSpec mixin : spec.mixins().values()) {
      if (mixin.userObject() instanceof OutputOptions output) {
        output.format();
      }
    }
    return run(((Main) spec.root().userObject()).terminal);
  }
}
