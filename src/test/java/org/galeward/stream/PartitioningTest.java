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
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.common.utils.Utils;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.galeward.Prerequisites;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Scores;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.json.Json;
import org.galeward.json.StoredModeJson;
import org.galeward.scada.Catalogue;
import org.galeward.scada.TurbineState;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * However records and released state are spread over partitions, a turbine is graded whole. All
 * data is made up.
 */
class PartitioningTest {
  private static final int PARTITIONS = 3;

  private final Broker broker = Broker.shared();
  private TestStream stream;

  @BeforeEach
  void prepare(@TempDir Path state) {
    stream = new TestStream(broker, state);
    stream.partitions = PARTITIONS;
    stream.topics.create(stream.kafka, PARTITIONS);
  }

  @AfterEach
  void stop() {
    stream.close();
  }

  private static int home(String turbine) {
    return Utils.toPositive(Utils.murmur2(turbine.getBytes(UTF_8))) % PARTITIONS;
  }

  private void kcat(String topic, List<String> turbines, List<String> values) throws Exception {
    Process kcat =
        new ProcessBuilder(
                Prerequisites.program("kcat").toString(),
                "-P",
                "-b",
                broker.servers(),
                "-t",
                topic,
                "-K|")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (var lines = kcat.outputWriter(UTF_8)) {
      for (String turbine : turbines) {
        lines.write(values.stream().map(value -> turbine + "|" + value + "\n").collect(joining()));
      }
    }
    assertThat(kcat.waitFor()).isZero();
  }

  @Test
  void everyMixOfLibrdkafkaAndJavaGivesTheSameResult() throws Exception {
    List<List<String>> values =
        List.of(
            List.of(TestStream.scores("extra", 9)),
            IntStream.range(0, 3).mapToObj(TestStream::stop).toList(),
            IntStream.range(0, 30).mapToObj(step -> TestStream.sample(step, 80)).toList());
    // None of these is at home in librdkafka's partition, and they have the eight mixes.
    List<String> names =
        IntStream.range(0, 100)
            .mapToObj(n -> "T" + n)
            .filter(name -> crc(name) != home(name))
            .limit(8)
            .toList();
    for (int kind = 0; kind < 3; kind++) {
      String topic = stream.topics.inputs().get(kind);
      List<String> byKcat = new ArrayList<>();
      for (int mix = 0; mix < names.size(); mix++) {
        if ((mix >> kind) % 2 == 1) {
          byKcat.add(names.get(mix));
        } else {
          stream.send(topic, names.get(mix), values.get(kind).stream());
        }
      }
      kcat(topic, byKcat, values.get(kind));
    }
    kcat(stream.topics.scores(), names.subList(0, 1), List.of("{"));
    var bad =
        broker.consume(stream.topics.scores()).stream()
            .filter(record -> record.value().equals("{"))
            .toList()
            .get(0);
    assertThat(bad.partition()).isNotEqualTo(home(bad.key()));

    stream.start();
    Map<String, JsonNode> results =
        stream.await(
            8,
            result ->
                result.get("jobs").size() == 2
                    && result.get("assessments").size() == 3
                    && result.get("dataAt").asText().equals("2025-01-01T04:50:00Z")
                    && result.findValuesAsText("fleetStoppages").contains("24")
                    && result.findValuesAsText("observedDays").stream().distinct().count() == 1);

    assertThat(
            results.entrySet().stream()
                .map(
                    one ->
                        one.getValue()
                            .get("assessments")
                            .toString()
                            .replace("\"" + one.getKey() + "\"", ""))
                .distinct())
        .hasSize(1);
    assertThat(broker.consume(stream.topics.deadLetters(), letters -> !letters.isEmpty()))
        .singleElement()
        .extracting(ConsumerRecord::value, InstanceOfAssertFactories.STRING)
        .contains(
            "\"topic\":\"%s\",\"partition\":%d,\"offset\":%d"
                .formatted(bad.topic(), bad.partition(), bad.offset()));
  }

  private static int crc(String name) {
    CRC32 crc = new CRC32();
    crc.update(name.getBytes(UTF_8));
    return (int) (crc.getValue() % PARTITIONS);
  }

  @Test
  void stateThatTheReleaseLeftInOtherPartitionsIsJoined() throws Exception {
    int width = 300;
    stream.scoring = TestStream.wide(width);
    try (KafkaCluster cluster = new KafkaCluster(stream.kafka)) {
      cluster.ensure(
          GradingTopology.changelogs(stream.application).stream()
              .map(
                  name ->
                      new NewTopic(name, PARTITIONS, (short) 1)
                          .configs(Map.of("cleanup.policy", "compact")))
              .toList());
    }
    List<String> samples =
        IntStream.range(0, 20).mapToObj(step -> TestStream.wideSample(width, step, 80)).toList();
    List<String> stops = IntStream.range(0, 4).mapToObj(hour -> TestStream.stop(2 * hour)).toList();
    assertThat(release("T1", 1, samples, List.of())).isGreaterThan(ChunkedStore.CHUNK);
    release("T1", 2, List.of(), stops);
    release("T2", 0, List.of(), stops.subList(0, 2));
    release("T2", 1, List.of(), stops.subList(2, 4));
    FailureMode posted = new FailureMode("extra", "T1", null, null, new Scores(9, 9, 9), null);
    store(
        GradingTopology.TURBINES,
        "T1",
        2,
        StateCodec.write(
            out -> {
              StateCodec.writeText("", out);
              StateCodec.writeText(Json.text(List.of(StoredModeJson.of(posted))), out);
              StateCodec.writeTime(null, out);
              out.writeInt(0);
            }));

    stream.start();
    JsonNode joined =
        stream
            .await(
                2,
                result ->
                    result.get("turbine").asText().equals("T2")
                        || (result.findValuesAsText("stoppages").contains("4")
                            && result.findValue("alertSince") != null))
            .get("T1");

    assertThat(joined.get("assessments").findValuesAsText("id"))
        .containsExactlyInAnyOrder("gen", "extra");
    assertThat(joined.findValuesAsText("alertSince")).containsExactly("2025-01-01T00:20:00Z");
    assertThat(broker.consume(stream.topics.deadLetters(), letters -> !letters.isEmpty()))
        .extracting(letter -> letter.key() + " " + letter.value().contains("Replay"))
        .containsExactly("T2 true");
  }

  /**
   * Stores a turbine's data some partitions away from its home, and returns the checkpoint's size.
   */
  private int release(String name, int away, List<String> samples, List<String> stops)
      throws Exception {
    Catalogue catalogue = stream.scoring.catalogue();
    List<String> signals = catalogue.signals().layout().names();
    InputRecords reader = new InputRecords(catalogue, TimeOptions.NONE);
    UnsettledRecords waiting = new UnsettledRecords(name, catalogue.events(), signals, null);
    Duration grace = Duration.ofHours(1);
    double[] values = new double[signals.size()];
    samples.forEach(
        sample ->
            waiting.add(
                reader.sample(name, sample.getBytes(UTF_8), values, Instant.now()), values, grace));
    stops.forEach(
        stop ->
            waiting.add(reader.events(name, stop.getBytes(UTF_8), Instant.now()).get(0), grace));
    TurbineState state = TurbineState.start(stream.scoring, name, alert -> {});
    waiting.fold(state);
    byte[] checkpoint = StateCodec.write(state::write);
    store(GradingTopology.CHECKPOINTS, name, away, checkpoint);
    store(GradingTopology.WAITING, name, away, waiting.bytes());
    return checkpoint.length;
  }

  private void store(String store, String name, int away, byte[] value) throws Exception {
    try (var producer =
        new KafkaProducer<>(
            broker.properties(), new StringSerializer(), new ByteArraySerializer())) {
      String changelog = stream.application + "-" + store + "-changelog";
      producer
          .send(new ProducerRecord<>(changelog, (home(name) + away) % PARTITIONS, name, value))
          .get();
    }
  }
}
