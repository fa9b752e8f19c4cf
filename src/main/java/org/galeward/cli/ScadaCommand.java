package org.galeward.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.CatalogueDraft;
import org.galeward.input.feeds.FeedAccount;
import org.galeward.output.report.BacktestReport;
import org.galeward.output.report.FarmsReport;
import org.galeward.output.report.ScoresReport;
import org.galeward.scada.events.Event;
import org.galeward.scada.signals.Backtest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "scada",
    description = "Derive S, O and D from turbines' events and signals.",
    subcommands = {ScadaCommand.Score.class, ScadaCommand.Trial.class, ScadaCommand.Draft.class},
    footer = "  galeward scada score --events examples/farm/events.csv")
final class ScadaCommand extends Subcommand {
  @Command(
      name = "score",
      description = "Score each failure mode on each turbine. The CSV is a worksheet for assess.",
      footer =
          "  galeward scada score --events examples/farm/events.csv --format csv | galeward assess -")
  static final class Score extends Subcommand {
    @Mixin FeedOptions feeds;
    @Mixin FarmOption farms;
    @Mixin OutputOptions output;

    @Override
    int run(Terminal terminal) throws IOException {
      if (farms.apart) {
        output.write(
            FarmsReport.ofScores(feeds.runByFarm(terminal), FeedOptions.Result::scores), terminal);
        return DONE;
      }
      ScoresReport report = feeds.run(terminal).scores();
      output.write(report, terminal);
      feeds.save(report.fleet());
      return DONE;
    }
  }

  @Command(
      name = "backtest",
      description = "Hold the signals' alerts against known failures.",
      footer = {
        "  galeward scada backtest --catalogue edp --signals signals-*.csv \\",
        "      --failures failures.csv --train-to 2017-01-01"
      })
  static final class Trial extends Subcommand {
    @Option(
        names = "--failures",
        arity = "1..*",
        required = true,
        paramLabel = "FILE",
        description = "Logbooks of the failures that happened.")
    List<Path> failures;

    @Mixin FeedOptions feeds;
    @Mixin OutputOptions output;

    @Override
    int run(Terminal terminal) throws IOException {
      List<Event> known = feeds.read(failures, feeds.scoring.scoring().catalogue(), terminal);
      FeedOptions.Result result = feeds.run(terminal);
      Backtest test = result.run().backtest(known);
      if (known.size() > test.failures()) {
        terminal.note(
            "Left out "
                + Text.count(known.size() - test.failures(), "failure")
                + ": repeated, or outside the monitored turbines and time.");
      }
      output.write(new BacktestReport(test), terminal);
      feeds.save(result.run().fleet());
      return DONE;
    }
  }

  @Command(
      name = "catalogue",
      description = "Draft a catalogue from unknown logs and signals, for an engineer to finish.",
      footer = "  galeward scada catalogue examples/farm/events.csv -o draft.yaml")
  static final class Draft extends Subcommand {
    @Parameters(
        arity = "1..*",
        paramLabel = "FILE",
        description = "The logs and signals, or zip archives of them.")
    List<Path> files;

    @Mixin ZoneOptions times;
    @Mixin EncodingOption encoding;
    @Mixin TextOutput output;

    @Override
    int run(Terminal terminal) throws IOException {
      FeedAccount account = new FeedAccount();
      String draft =
          ProgressMeter.during(
              terminal,
              meter ->
                  CatalogueDraft.of(
                      encoding.sources(files, terminal).stream().map(meter::watch).toList(),
                      times.reading(),
                      meter.sharing()::warn,
                      account));
      account.notes().forEach(terminal::note);
      account.warnings().forEach(terminal::warn);
      output.write(draft, terminal);
      return DONE;
    }
  }
}
