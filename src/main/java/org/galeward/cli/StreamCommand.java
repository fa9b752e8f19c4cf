package org.galeward.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import org.galeward.fmea.InputException;
import org.galeward.service.Scope;
import org.galeward.service.store.TurbineId;
import org.galeward.stream.GradingStream;
import org.galeward.stream.StatusServer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "stream",
    description = "Grade a fleet continuously on Kafka Streams. For more capacity, start one more.",
    footer = "  galeward stream --bootstrap-servers localhost:9092")
final class StreamCommand extends Subcommand {
  @Mixin KafkaOptions kafka;

  @Option(
      names = "--application-id",
      paramLabel = "ID",
      description = "Instances with the same id share the work. The default is galeward.")
  @Nullable String id;

  @Option(
      names = "--state-dir",
      paramLabel = "DIR",
      description = "This instance's copy of its state. The default is ./galeward-state.")
  @Nullable Path state;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description = "For topics that are missing. The default is 12.")
  @Nullable Integer partitions;

  @Option(
      names = "--grace",
      paramLabel = "SPAN",
      description = "How far a record may lie behind its turbine's latest. The default is 1h.")
  String grace = "1h";

  @Option(
      names = "--refresh",
      paramLabel = "SPAN",
      description = "The pause between rounds of regrading. The default is 10s.")
  String refresh = "10s";

  @Option(
      names = "--catch-up",
      paramLabel = "SPAN",
      description =
          "How long a slight change that other turbines caused stays unwritten. The default is 30 rounds.")
  @Nullable String catchUp;

  @Option(
      names = "--farm",
      paramLabel = "NAME",
      description = "The farm that the results belong to. The default is \"default\".")
  String farm = TurbineId.DEFAULT_FARM;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Serve /health and /prometheus on this port; 0 takes a free one.")
  @Nullable Integer port;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address for --port. The default is 127.0.0.1.")
  String host = "127.0.0.1";

  @Mixin RuleFileOptions rules;
  @Mixin ScoringOptions scoring;
  @Mixin ModelOptions model;

  @Override
  int run(Terminal terminal) throws IOException {
    // Logging must be up before the thread that loads the strategy rules asks for it too.
    LoggerFactory.getILoggerFactory();
    GradingStream.Settings settings = settings(terminal);
    try (StatusServer status = port == null ? null : new StatusServer(host, port)) {
      GradingStream stream =
          GradingStream.start(settings, warning -> terminal.note("Warning: " + warning));
      Runtime.getRuntime().addShutdownHook(new Thread(stream::close, "stop"));
      if (status != null) {
        say(terminal, "Health and metrics are on port " + status.serve(stream));
      }
      if (stream.awaitRunning()) {
        say(terminal, "Galeward is streaming");
      }
      terminal.note(GradingStream.stopped(stream.failure().join(), settings.kafka()).toString());
    }
    return BROKEN;
  }

  private static void say(Terminal terminal, String line) throws IOException {
    terminal.out().write((line + "\n").getBytes(UTF_8));
    terminal.out().flush();
  }

  private GradingStream.Settings settings(Terminal terminal) {
    if (!kafka.isGiven() || (partitions != null && (partitions < 1 || partitions > 10_000))) {
      throw new InputException(
          "",
          "the stream needs a broker, and from 1 to 10000 partitions.",
          "Pass --bootstrap-servers HOST:PORT.");
    }
    if (kafka.topics().size() > 1) {
      throw new InputException(
          "--topic-prefix",
          "a stream serves one farm, and so has one prefix.",
          "Start a stream for each.");
    }
    Properties properties = kafka.properties();
    properties.putIfAbsent("state.dir", "galeward-state");
    if (id != null) {
      properties.put("application.id", id);
    }
    if (state != null) {
      properties.put("state.dir", state.toString());
    }
    Duration pause = ServeCommand.span("--refresh", refresh);
    return new GradingStream.Settings(
        properties,
        kafka.topics().get(0),
        partitions,
        scoring.scoring(),
        rules.assessor(model.builder(terminal)),
        ServeCommand.span("--grace", grace),
        pause,
        catchUp == null
            ? GradingStream.Settings.usualCatchUp(pause)
            : ServeCommand.span("--catch-up", catchUp),
        scoring.times.reading(),
        Scope.requireName(farm));
  }
}
