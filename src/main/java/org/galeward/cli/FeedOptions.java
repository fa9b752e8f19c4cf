package org.galeward.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.galeward.assess.FleetRun;
import org.galeward.fmea.InputException;
import org.galeward.input.config.SignalModelFile;
import org.galeward.input.feeds.EventFiles;
import org.galeward.input.feeds.FarmColumn;
import org.galeward.input.feeds.FeedAccount;
import org.galeward.input.feeds.FeedReading;
import org.galeward.input.feeds.SignalFiles;
import org.galeward.input.source.Source;
import org.galeward.output.report.ScoresReport;
import org.galeward.plumbing.AtomicFile;
import org.galeward.scada.Catalogue;
import org.galeward.scada.FleetScores;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.LogDoubts;
import org.galeward.service.store.TurbineId;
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
  @Mixin EncodingOption encoding;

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
  record Result(FleetRun run, Map<String, Long> rows) {
    ScoresReport scores() {
      return new ScoresReport(run.fleet(), rows);
    }
  }

  List<Event> read(List<Path> files, Catalogue catalogue, Terminal terminal) {
    return EventFiles.read(
        encoding.sources(files, terminal),
        catalogue.events().layouts(),
        scoring.times.reading(),
        terminal::warn,
        skipInvalid);
  }

  Result run(Terminal terminal) {
    ScoringSettings how = settings();
    Result result =
        run(
            how,
            encoding.sources(events, terminal),
            encoding.sources(signals, terminal),
            null,
            terminal);
    requireTurbines(!result.run().fleet().totals().turbines().isEmpty());
    return result;
  }

  /** Runs each farm that the files' rows name as a fleet of its own. */
  SortedMap<String, Result> runByFarm(Terminal terminal) {
    if (saveModel != null || scoring.models != null) {
      throw new InputException(
          "--by-farm",
          "a signal model is one farm's, so none can be saved or used.",
          "Run that farm's files alone.");
    }
    ScoringSettings how = settings();
    SortedMap<String, List<Source>> logs = byFarm(encoding.sources(events, terminal));
    SortedMap<String, List<Source>> tables = byFarm(encoding.sources(signals, terminal));
    SortedMap<String, Result> results = new TreeMap<>();
    for (String farm :
        Stream.concat(logs.keySet().stream(), tables.keySet().stream())
            .distinct()
            .sorted()
            .toList()) {
      terminal.note("Farm " + farm + ":");
      Result result =
          run(
              how,
              logs.getOrDefault(farm, List.of()),
              tables.getOrDefault(farm, List.of()),
              value -> farmOf(value).equals(farm),
              terminal);
      if (!result.run().fleet().turbines().isEmpty()) {
        results.put(farm, result);
      }
    }
    requireTurbines(!results.isEmpty());
    return results;
  }

  private static SortedMap<String, List<Source>> byFarm(List<Source> sources) {
    SortedMap<String, List<Source>> byFarm = new TreeMap<>();
    for (Source source : sources) {
      Set<String> farms =
          FarmColumn.values(source).stream().map(FeedOptions::farmOf).collect(toSet());
      FarmColumn.requireFew(source, farms);
      farms.forEach(farm -> byFarm.computeIfAbsent(farm, none -> new ArrayList<>()).add(source));
    }
    return byFarm;
  }

  private static String farmOf(String cell) {
    return cell.isEmpty() ? TurbineId.DEFAULT_FARM : cell;
  }

  private ScoringSettings settings() {
    if (events.isEmpty() && signals.isEmpty()) {
      throw new InputException(
          "", "there is no turbine data.", "Pass --events FILE, --signals FILE or both.");
    }
    return scoring.scoring();
  }

  private static void requireTurbines(boolean any) {
    if (!any) {
      throw new InputException(
          "", "the files have no rows, and the catalogue lists no turbine.", "Check the export.");
    }
  }

  private Result run(
      ScoringSettings how,
      List<Source> logs,
      List<Source> tables,
      @Nullable Predicate<String> farms,
      Terminal plain) {
    FeedAccount account = new FeedAccount();
    try (ProgressMeter meter = new ProgressMeter(plain)) {
      Terminal terminal = meter.sharing();
      Supplier<FeedReading> reading =
          () ->
              new FeedReading(scoring.times.reading(), skipInvalid, terminal::warn, account)
                  .only(farms);
      List<Event> log =
          EventFiles.read(
              logs.stream().map(meter::watch).toList(),
              how.catalogue().events().layouts(),
              reading.get());
      try (SignalFiles files =
          tables.isEmpty()
              ? null
              : SignalFiles.read(
                  tables.stream().map(meter::watch).toList(),
                  how.catalogue().signals().layout(),
                  reading.get())) {
        account.notes().forEach(terminal::note);
        account.warnings().forEach(terminal::warn);
        FleetRun run = FleetRun.of(how, log, files, meter);
        LogDoubts.ofEvents(how.catalogue().events(), log).forEach(terminal::warn);
        run.fleet().doubts(log, Instant.now()).forEach(terminal::warn);
        List<String> measured = files == null ? List.of() : files.turbines();
        LogDoubts.ofSharing(log.stream().map(Event::turbine).collect(toSet()), measured)
            .forEach(terminal::warn);
        check(run.fleet(), measured, terminal);
        Result result = new Result(run, files == null ? Map.of() : files.counts());
        result.scores().notes(OptionWords.INSTANCE).forEach(terminal::note);
        return result;
      }
    }
  }

  private void check(FleetScores fleet, List<String> measured, Terminal terminal) {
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
