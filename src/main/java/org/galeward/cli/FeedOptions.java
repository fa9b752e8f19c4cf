package org.galeward.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.galeward.assess.FleetRun;
import org.galeward.fmea.InputException;
import org.galeward.input.config.SignalModelFile;
import org.galeward.input.feeds.EventFiles;
import org.galeward.input.feeds.FeedAccount;
import org.galeward.input.feeds.SignalFiles;
import org.galeward.input.source.Source;
import org.galeward.plumbing.AtomicFile;
import org.galeward.scada.Catalogue;
import org.galeward.scada.FleetScores;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.LogDoubts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name turbine data, and the run through it. */
final class FeedOptions {
  @Option(
      names = "--events",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Alarm logs, status logs or logbooks, or zip archives of them, in any order.")
  List<Path> events = new ArrayList<>();

  @Option(
      names = "--signals",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Tables of signals, such as 10-minute means, or zip archives of them.")
  List<Path> signals = new ArrayList<>();

  @Mixin ScoringOptions scoring;

  @Option(
      names = "--skip-invalid",
      description = "Leave out rows that cannot be read, with a count.")
  boolean skipInvalid;

  @Option(
      names = "--save-model",
      paramLabel = "FILE",
      description = "Write the normal temperatures that were learnt.")
  @Nullable Path saveModel;

  /** A run, with the counts of the signal files' rows. */
  record Result(FleetRun run, Map<String, Long> rows) {}

  private final FeedAccount account = new FeedAccount();

  List<Event> read(List<Path> files, Catalogue catalogue, Terminal terminal) {
    return read(files, catalogue, terminal, UnaryOperator.identity());
  }

  private List<Event> read(
      List<Path> files, Catalogue catalogue, Terminal terminal, UnaryOperator<Source> watching) {
    return EventFiles.read(
        files.stream().map(terminal::source).map(watching).toList(),
        catalogue.events().layouts(),
        scoring.times.reading(),
        terminal::warn,
        skipInvalid,
        account);
  }

  Result run(Terminal plain) {
    if (events.isEmpty() && signals.isEmpty()) {
      throw new InputException(
          "", "there is no turbine data.", "Pass --events FILE, --signals FILE or both.");
    }
    ScoringSettings how = scoring.scoring();
    try (ProgressMeter meter = new ProgressMeter(plain)) {
      Terminal terminal = meter.sharing();
      List<Event> log =
          events.isEmpty() ? List.of() : read(events, how.catalogue(), terminal, meter::watch);
      List<Source> sources = signals.stream().map(terminal::source).map(meter::watch).toList();
      try (SignalFiles files =
          sources.isEmpty()
              ? null
              : SignalFiles.read(
                  sources,
                  how.catalogue().signals().layout(),
                  scoring.times.reading(),
                  terminal::warn,
                  skipInvalid,
                  account)) {
        account.notes().forEach(terminal::note);
        account.warnings().forEach(terminal::warn);
        FleetRun run = FleetRun.of(how, log, files, meter);
        LogDoubts.ofEvents(how.catalogue().events(), log).forEach(terminal::warn);
        run.fleet().doubts(log, Instant.now()).forEach(terminal::warn);
        List<String> measured = files == null ? List.of() : files.turbines();
        LogDoubts.ofSharing(log.stream().map(Event::turbine).collect(toSet()), measured)
            .forEach(terminal::warn);
        check(run.fleet(), measured, terminal);
        return new Result(run, files == null ? Map.of() : files.counts());
      }
    }
  }

  private void check(FleetScores fleet, List<String> measured, Terminal terminal) {
    if (fleet.totals().turbines().isEmpty()) {
      throw new InputException(
          "", "the files have no rows, and the catalogue lists no turbine.", "Check the export.");
    }
    fleet.totals().warnings().forEach(terminal::warn);
    LogDoubts.ofNames(fleet.totals().turbines()).forEach(terminal::warn);
    SignalWarnings.of(fleet, measured).forEach(terminal::warn);
    if (saveModel != null && fleet.models().isEmpty()) {
      throw new InputException(
          "--save-model", "no model was learnt.", "Pass --signals with some weeks of data.");
    }
  }

  /** Writes the model, if that was asked for. Call it once nothing else can be refused. */
  void save(FleetScores fleet) {
    if (saveModel != null) {
      AtomicFile.write(
          saveModel, out -> out.write(SignalModelFile.write(fleet.models()).getBytes(UTF_8)));
    }
  }
}
