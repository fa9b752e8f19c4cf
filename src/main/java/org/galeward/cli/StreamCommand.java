package org.galeward.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Properties;
import org.galeward.Galeward;
import org.galeward.fmea.InputException;
import org.galeward.stream.GradingStream;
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
  int partitions = 12;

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
      names = "--strategies",
      paramLabel = "FILE",
      description = "Strategy rules in place of the shipped ones.")
  @Nullable Path strategies;

  @Mixin ScoringOptions scoring;
  @Mixin ModelOptions model;

  @Override
  int run(Terminal terminal) throws IOException {
    // Logging must be up before the thread that loads the strategy rules asks for it too.
    LoggerFactory.getILoggerFactory();
    GradingStream stream = GradingStream.start(settings(terminal));
    Runtime.getRuntime().addShutdownHook(new Thread(stream::close, "stop"));
    if (stream.awaitRunning()) {
      terminal.out().write("Galeward is streaming\n".getBytes(UTF_8));
      terminal.out().flush();
    }
    Throwable fault = stream.failure().join();
    while (fault.getCause() != null) {
      fault = fault.getCause();
    }
    terminal.note("The stream stopped: " + fault.getMessage());
    terminal.note(
        "What it had committed is safe. To replay the topics under other settings, use a new --application-id.");
    return BROKEN;
  }

  private GradingStream.Settings settings(Terminal terminal) {
    if (!kafka.isGiven() || partitions < 1 || partitions > 10_000) {
      throw new InputException(
          "",
          "the stream needs a broker, and from 1 to 10000 partitions.",
          "Pass --bootstrap-servers HOST:PORT.");
    }
    Properties properties = kafka.properties();
    properties.putIfAbsent("state.dir", "galeward-state");
    if (id != null) {
      properties.put("application.id", id);
    }
    if (state != null) {
      properties.put("state.dir", state.toString());
    }
    Galeward.Builder builder = model.builder(terminal);
    return new GradingStream.Settings(
        properties,
        kafka.topics(),
        partitions,
        scoring.scoring(),
        (strategies == null ? builder : builder.strategies(strategies)).build().assessor(),
        ServeCommand.span("--grace", grace),
        ServeCommand.span("--refresh", refresh),
        scoring.times.reading());
  }
}
