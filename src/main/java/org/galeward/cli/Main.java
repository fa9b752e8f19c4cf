package org.galeward.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.galeward.fmea.InputException;
import org.galeward.service.store.StoreUnavailableException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the command, and turns failures into messages and exit codes. */
@Command(
    name = "galeward",
    versionProvider = Main.Version.class,
    description =
        "Grades the failure modes of a wind farm with fuzzy FMEA, and recommends a maintenance strategy for each.",
    footer = {
      "  galeward assess examples/offshore-farm.csv",
      "  galeward assess --help",
      "",
      "Exit codes: 0 done, 1 a requested check failed, 2 bad input or usage, 3 a fault",
      "of the program or the machine."
    })
public final class Main extends Subcommand {
  final Terminal terminal;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] args) {
    if (args.length == 0 || !Set.of("serve", "stream").contains(args[0])) {
      // Other commands log nothing, so they need not wait for Logback to start.
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    } else if (System.getProperty("logback.configurationFile") == null) {
      System.setProperty("logback.configurationFile", "org/galeward/http/logback.xml");
    }
    System.setProperty("slf4j.internal.verbosity", "WARN");
    System.exit(execute(Terminal.system(), args));
  }

  private static Map<String, Supplier<Subcommand>> commands() {
    Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
    commands.put("jobs", JobsCommand::new);
    commands.put("assess", AssessCommand::new);
    commands.put("rank", RankCommand::new);
    commands.put("compare", CompareCommand::new);
    commands.put("sensitivity", SensitivityCommand::new);
    commands.put("validate", ValidateCommand::new);
    commands.put("weights", WeightsCommand::new);
    commands.put("rules", RulesCommand::new);
    commands.put("uncertainty", UncertaintyCommand::new);
    commands.put("simulate", SimulateCommand::new);
    commands.put("scada", ScadaCommand::new);
    commands.put("token", TokenCommand::new);
    commands.put("backup", BackupCommand::new);
    commands.put("serve", ServeCommand::new);
    commands.put("stream", StreamCommand::new);
    commands.put("completion", CompletionCommand::new);
    return commands;
  }

  static int execute(Terminal terminal, String... args) {
    CommandLine line = new CommandLine(new Main(terminal));
    Map<String, Supplier<Subcommand>> commands = commands();
    // Reading the annotations of every command would be felt at each start.
    if (args.length > 0 && commands.containsKey(args[0]) && !args[0].equals("completion")) {
      commands.keySet().retainAll(Set.of(args[0]));
    }
    commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
    if (commands.size() > 1) {
      line.addSubcommand(new CommandLine.HelpCommand());
    }
    line.setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8), true))
        .setErr(new PrintWriter(new OutputStreamWriter(terminal.err(), UTF_8), true))
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(
                terminal.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, given) -> misuse(e, terminal))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(e, terminal));
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      terminal.note("Galeward ran out of memory. Give it more, as with JAVA_OPTS=-Xmx4g.");
      return BROKEN;
    }
  }

  private static int misuse(ParameterException e, Terminal terminal) {
    terminal.note(String.valueOf(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, e.getCommandLine().getErr());
    terminal.note("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return BAD_INPUT;
  }

  private static int failure(Exception e, Terminal terminal) {
    if (e instanceof InputException refusal) {
      refusal
          .problems()
          .forEach(problem -> terminal.note(problem.worded(OptionWords.INSTANCE).toString()));
      return BAD_INPUT;
    }
    if (e instanceof StoreUnavailableException) {
      terminal.note(String.valueOf(e.getMessage()));
    } else if (e instanceof IOException || e instanceof UncheckedIOException) {
      // A reader such as head closes the pipe once it has seen enough, which needs no message.
      if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
        terminal.note("Galeward could not finish: " + e.getMessage() + ".");
      }
    } else {
      terminal.note("This is a fault in Galeward. Please report it with the lines below.");
      e.printStackTrace(terminal.err());
    }
    return BROKEN;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "galeward "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
