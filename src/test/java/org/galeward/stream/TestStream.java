package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.galeward.Galeward;
import org.galeward.assess.Assessor;
import org.galeward.input.config.CatalogueFile;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.json.Json;
import org.galeward.scada.ScoringSettings;

/** A stream in this JVM, on topics of its own, with short ways to feed it made-up data. */
final class TestStream implements AutoCloseable {
  static final Instant START = Instant.parse("2025-01-01T00:00:00Z");
  static final String CATALOGUE =
      """
      name: test
      modes:
        - {id: gen, assembly: Generator, name: Overheating, severity: 9, detection: 6, signals: [{signal: temp, limit: 75, drift: false}]}
        - {id: pitch, assembly: Pitch system, name: Wrong angle, severity: 9, detection: 8, stops: {codes: [310]}}
      """;

  final Broker broker;
  final String application = "app-" + UUID.randomUUID();
  final Topics topics = new Topics(UUID.randomUUID() + ".");
  final Properties kafka;
  final List<String> warnings = new ArrayList<>();
  ScoringSettings scoring = ScoringSettings.of(CatalogueFile.parse("test", CATALOGUE));
  Assessor assessor = Galeward.standard().assessor();
  int partitions = 1;
  GradingStream running;

  TestStream(Broker broker, Path state) {
    this.broker = broker;
    kafka = broker.properties();
    kafka.putAll(
        Map.of(
            "application.id",
            application,
            "state.dir",
            state.toString(),
            "commit.interval.ms",
            "100"));
  }

  static String sample(int step, double temperature) {
    return "{\"time\":\"%s\",\"power_kw\":%d,\"temp\":%s}"
        .formatted(START.plusSeconds(600L * step), 900 + 50 * (step % 9), temperature + step % 2);
  }

  static String stop(int hour) {
    Instant start = START.plusSeconds(3_600L * hour);
    return "{\"start\":\"%s\",\"end\":\"%s\",\"code\":\"310\",\"status\":\"stop\"}"
        .formatted(start, start.plusSeconds(1_800));
  }

  static String scores(String mode, int all) {
    return "{\"id\":\"%s\",\"severity\":%d,\"occurrence\":%<d,\"detection\":%<d}"
        .formatted(mode, all);
  }

  /** Returns a catalogue that watches many signals for drift. */
  static ScoringSettings wide(int signals) {
    return ScoringSettings.of(
        CatalogueFile.parse(
            "wide",
            IntStream.range(0, signals)
                .mapToObj("{signal: t%d, limit: 75}"::formatted)
                .collect(
                    joining(
                        ", ",
                        "name: wide\nmodes:\n  - {id: gen, stops: {codes: [310]}, signals: [",
                        "]}\n"))));
  }

  static String wideSample(int signals, int step, double temperature) {
    Random random = new Random(step);
    return IntStream.range(0, signals)
        .mapToObj(n -> ",\"t" + n + "\":" + (temperature + random.nextDouble()))
        .collect(joining("", sample(step, 0).replace("}", ""), "}"));
  }

  GradingStream start() {
    close();
    warnings.clear();
    running =
        GradingStream.start(
            new GradingStream.Settings(
                kafka,
                topics,
                partitions,
                scoring,
                assessor,
                Duration.ofHours(1),
                Duration.ofMillis(100),
                Duration.ZERO,
                TimeOptions.NONE,
                "default"),
            warning -> warnings.add(warning.toString()));
    return running;
  }

  void send(String topic, String turbine, Stream<String> values) {
    broker.produce(values.map(value -> new ProducerRecord<>(topic, turbine, value)).toList());
  }

  /**
   * Returns each turbine's last assessment, once there are this many turbines and all pass a test.
   */
  Map<String, JsonNode> await(int turbines, Predicate<JsonNode> test) {
    Map<String, JsonNode> latest = new TreeMap<>();
    broker.consume(
        topics.assessments(),
        records -> {
          assertThat(running.failure()).isNotDone();
          records.forEach(
              record ->
                  latest.put(
                      record.key(), Json.read(record.value().getBytes(UTF_8), JsonNode.class)));
          return latest.size() == turbines && latest.values().stream().allMatch(test);
        });
    return latest;
  }

  @Override
  public void close() {
    if (running != null) {
      running.close();
    }
  }
}
