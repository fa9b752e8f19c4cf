package org.galeward.cli;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.galeward.fmea.InputException;
import org.galeward.input.source.Source;
import org.galeward.stream.Topics;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where Kafka is, and how to reach it. */
final class KafkaOptions {
  private static final String SERVERS = "bootstrap.servers";
  private static final int MAX_CHARACTERS = 1 << 20;

  @Option(
      names = "--bootstrap-servers",
      paramLabel = "HOST:PORT",
      description = "Kafka's brokers, separated by commas.")
  @Nullable String servers;

  @Option(
      names = "--kafka-config",
      paramLabel = "FILE",
      description = "A properties file of Kafka's own settings, such as SASL and TLS.")
  @Nullable Path config;

  @Option(
      names = "--topic-prefix",
      paramLabel = "PREFIX",
      description =
          "The start of every topic's name. The default is \"galeward.\". A service takes one for each farm's stream.")
  List<String> prefixes = new ArrayList<>();

  boolean isGiven() {
    return servers != null || config != null || !prefixes.isEmpty();
  }

  /** Returns the file's settings, in which --bootstrap-servers prevails. */
  Properties properties() {
    Properties settings = new Properties();
    if (config != null) {
      String text = Source.of(config).text(MAX_CHARACTERS);
      try {
        settings.load(new StringReader(text));
      } catch (IOException | IllegalArgumentException e) {
        throw new InputException(
            config.toString(),
            "a backslash begins a faulty escape.",
            "Write each backslash twice.");
      }
    }
    if (servers != null) {
      settings.setProperty(SERVERS, servers);
    }
    if (settings.getProperty(SERVERS, "").isBlank()) {
      throw new InputException(
          "--bootstrap-servers",
          "no broker is named.",
          "Pass HOST:PORT, or set " + SERVERS + " in --kafka-config.");
    }
    return settings;
  }

  List<Topics> topics() {
    return prefixes.isEmpty()
        ? List.of(Topics.STANDARD)
        : prefixes.stream().distinct().map(Topics::new).toList();
  }
}
