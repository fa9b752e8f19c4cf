package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.galeward.Shared;
import org.galeward.assess.Assessor;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.assess.FleetRun;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Progress;
import org.galeward.input.config.CatalogueFile;
import org.galeward.input.config.ModelFile;
import org.galeward.input.feeds.EventFiles;
import org.galeward.input.feeds.SignalFiles;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.json.Json;
import org.galeward.json.StoredModeJson;
import org.galeward.json.StoredModesJson;
import org.galeward.method.drools.Strategies;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.events.Event;
import org.galeward.scada.signals.SignalLayout;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A history that is streamed out of order ends at the scores of {@code scada score}. */
class ReplayTest {
  private static final Duration GRACE = Duration.ofHours(1);
  private static final Path FARM = Path.of("examples/farm");
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Broker broker = Broker.shared();
  private final Topics topics = new Topics(UUID.randomUUID() + ".");
  private final Random random = new Random(1);
  private final List<Arrival> arrivals = new ArrayList<>();

  @TempDir Path folder;

  private record Arrival(Instant time, Instant arrives, ProducerRecord<String, String> record) {}

  @Test
  void theExampleFarmWithItsSignals() {
    ScoringSettings scoring =
        ScoringSettings.of(
            CatalogueFile.parse("farm", Source.of(FARM.resolve("catalogue.yaml")).text(10_000)));
    SignalLayout layout = scoring.catalogue().signals().layout();
    try (SignalFiles signals =
        SignalFiles.read(
            List.of(Source.of(FARM.resolve("signals.csv.gz"))),
            layout,
            TimeOptions.NONE,
            warning -> {},
            false)) {
      for (String turbine : signals.turbines()) {
        signals.replay(
            turbine,
            (second, values) -> {
              Instant time = Instant.ofEpochSecond(second);
              ObjectNode row = JSON.createObjectNode().put("time", time.toString());
              for (int i = 0; i < values.length; i++) {
                if (!Double.isNaN(values[i])) {
                  row.put(layout.names().get(i), values[i]);
                }
              }
              delay(topics.signals(), turbine, time, row);
            });
      }
      assertEndsAsTheCommand(scoring, FARM.resolve("events.csv"), signals);
    }
  }

  @Test
  void wtphmsRealLog() {
    assertEndsAsTheCommand(
        ScoringSettings.of(CatalogueFile.shipped("wtphm").orElseThrow()),
        Shared.file("data/wtphm/event_data.csv"),
        null);
  }

  private void delay(String topic, String turbine, Instant time, ObjectNode value) {
    arrivals.add(
        new Arrival(
            time,
            time.plusSeconds(random.nextLong(GRACE.toSeconds())),
            new ProducerRecord<>(topic, turbine, value.toString())));
  }

  private void delay(Event event) {
    ObjectNode row =
        JSON.createObjectNode()
            .put("start", event.start().toString())
            .put("code", event.code())
            .put("category", event.category())
            .put("status", event.status())
            .put("message", event.message());
    if (event.end() != null) {
      row.put("end", event.end().toString());
    }
    delay(topics.events(), event.turbine(), event.start(), row);
  }

  private void assertEndsAsTheCommand(
      ScoringSettings scoring, Path file, @Nullable SignalFiles signals) {
    List<Event> log =
        EventFiles.read(
            List.of(Source.of(file)),
            scoring.catalogue().events().layouts(),
            TimeOptions.NONE,
            warning -> {},
            false);
    log.forEach(this::delay);
    arrivals.sort(Comparator.comparing(Arrival::arrives));
    assertThat(arrivals)
        .extracting(Arrival::time)
        .matches(times -> !times.equals(times.stream().sorted().toList()), "out of order");
    List<String> expected =
        written(FleetRun.of(scoring, log, signals, Progress.NONE).fleet().scores().stream());

    Properties kafka = broker.properties();
    kafka.put("application.id", topics.prefix() + "replay");
    kafka.put("state.dir", folder.toString());
    Assessor assessor = new Assessor(CompiledRuleBase.of(ModelFile.shipped()), Strategies::shipped);
    try (GradingStream stream =
        GradingStream.start(
            new GradingStream.Settings(
                kafka,
                topics,
                2,
                scoring,
                assessor,
                GRACE,
                Duration.ofMillis(300),
                Duration.ofSeconds(1),
                TimeOptions.NONE,
                "default"),
            warning -> {})) {
      broker.produce(arrivals.stream().map(Arrival::record).toList());
      broker.awaitConsumed(kafka.getProperty("application.id"), topics.events(), topics.signals());
      assertThat(broker.consume(topics.deadLetters())).isEmpty();
      // The fleet's totals reach every turbine a few refreshes after the last record.
      Instant deadline = Instant.now().plusSeconds(30);
      var results =
          broker.consume(
              topics.assessments(),
              records -> latest(records).equals(expected) || Instant.now().isAfter(deadline));
      assertThat(latest(results)).isNotEmpty().containsExactlyElementsOf(expected);
      assertThat(stream.streams().state().isRunningOrRebalancing()).isTrue();
    }
  }

  private static List<String> latest(List<ConsumerRecord<String, String>> records) {
    Map<String, String> latest = new HashMap<>();
    records.forEach(record -> latest.put(record.key(), record.value()));
    return written(
        latest.values().stream()
            .flatMap(
                value ->
                    Json.read(value.getBytes(UTF_8), StoredModesJson.class).toModes().stream()));
  }

  private static List<String> written(Stream<FailureMode> modes) {
    return modes.map(mode -> Json.text(StoredModeJson.of(mode))).sorted().toList();
  }
}
