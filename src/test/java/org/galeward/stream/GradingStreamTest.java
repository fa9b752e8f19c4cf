package org.galeward.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.galeward.Galeward;
import org.galeward.fmea.InputException;
import org.galeward.http.Api;
import org.galeward.http.Soon;
import org.galeward.scada.signals.SignalRules;
import org.galeward.service.Service;
import org.galeward.service.store.Database;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starting, running and stopping on a real broker. All data is made up. */
class GradingStreamTest {
  private final Broker broker = Broker.shared();
  private TestStream stream;
  private Topics topics;
  private KafkaCluster cluster;

  @TempDir Path folder;

  @BeforeEach
  void prepare() {
    stream = new TestStream(broker, folder.resolve("state"));
    topics = stream.topics;
    cluster = new KafkaCluster(broker.properties());
  }

  @AfterEach
  void stop() {
    stream.close();
    cluster.close();
  }

  private void create(String topic, String policy, String retention) {
    cluster.ensure(
        List.of(
            new NewTopic(topic, 1, (short) 1)
                .configs(Map.of("cleanup.policy", policy, "retention.ms", retention))));
  }

  private Map<String, String> settings(String topic) {
    return cluster.settings(ConfigResource.Type.TOPIC, topic);
  }

  @Test
  void newTopicsKeepWhatAReplayNeedsAndTruncationIsSaid() throws Exception {
    stream.kafka.put("topic.min.insync.replicas", "2");
    topics.create(stream.kafka, 1);
    assertThat(topics.inputs())
        .allSatisfy(
            topic ->
                assertThat(settings(topic))
                    .containsEntry("retention.ms", "-1")
                    .containsEntry("min.insync.replicas", "2"));
    assertThat(settings(topics.assessments())).containsEntry("cleanup.policy", "compact");

    try (TestStream replay = new TestStream(broker, folder.resolve("replay"))) {
      replay.topics.create(replay.kafka, 1);
      replay.send(replay.topics.events(), "T1", IntStream.range(0, 5).mapToObj(TestStream::stop));
      cluster.deleteBefore(Map.of(new TopicPartition(replay.topics.events(), 0), 3L));
      Soon.until(() -> cluster.starts(Map.of(replay.topics.events(), 1)).containsValue(3L));
      replay.start();
      assertThat(replay.warnings)
          .singleElement()
          .asString()
          .contains("events", "truncated", "3 records");
      broker.awaitConsumed(replay.application, replay.topics.events());

      replay.close();
      try (Admin admin = broker.admin()) {
        var group = admin.describeConsumerGroups(List.of(replay.application)).all().get();
        assertThat(group.get(replay.application).members())
            .as("who a restart would wait for")
            .isEmpty();
      }
      replay.partitions = 5;
      replay.start();
      assertThat(replay.warnings)
          .singleElement()
          .asString()
          .contains("--partitions", "keep their 1 partition");
    }
  }

  @Test
  void topicsThatWouldLoseAResultAreRefusedTogether() {
    create(topics.ruleBases(), "delete", "604800000");
    create(topics.fleet(), "compact,delete", "604800000");
    create(topics.signals(), "compact", "-1");
    broker.produce(topics.ruleBases(), "active", "{}");

    assertThatThrownBy(stream::start)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "--topic " + topics.ruleBases() + " --add-config cleanup.policy=compact",
            "--topic " + topics.fleet() + " --add-config cleanup.policy=compact",
            "--topic " + topics.signals() + " --add-config cleanup.policy=delete");
  }

  @Test
  void topicsThatRiskNoResultOnlyDrawWarnings() {
    List<String> expiring = List.of(topics.events(), topics.assessments(), topics.ruleBases());
    expiring.forEach(topic -> create(topic, "delete", "604800000"));
    create(topics.fleet(), "delete", "-1");
    stream.kafka.put("commit.interval.ms", "60000");

    assertThat(stream.start().awaitRunning()).isTrue();
    assertThat(stream.warnings)
        .allMatch(warning -> warning.contains("kafka-configs.sh"))
        .map(warning -> warning.substring(0, warning.indexOf(':')))
        .containsExactlyInAnyOrder(
            topics.events(), topics.assessments(), topics.ruleBases(), topics.fleet());
  }

  @ParameterizedTest
  @CsvSource({
    "replication.factor, 3, lower replication.factor",
    "replication.factor, three, whole number",
    "producer.transaction.timeout.ms, 50, would expire before its commit",
    "commit.interval.ms, 3600000, transaction.max.timeout.ms",
    "num.stream.threads, many, num.stream.threads",
    "application.id, a b, cannot begin a topic's name",
    "metric.reporters, no.such.PlugIn, GALEWARD_CLASSPATH"
  })
  void aSettingThatCannotWorkIsRefusedInWords(String key, String value, String words) {
    stream.kafka.put(key, value);

    assertThatThrownBy(stream::start)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void theMostSignalsThatACatalogueMayWatchSurviveARestore() {
    int width = SignalRules.MAX_WATCHES;
    stream.scoring = TestStream.wide(width);
    stream.start();
    stream.send(
        topics.signals(),
        "T1",
        IntStream.range(0, 70).mapToObj(step -> TestStream.wideSample(width, step, 80)));
    stream.await(1, result -> result.get("dataAt").asText().equals("2025-01-01T11:30:00Z"));
    assertThat(
            broker.consume(stream.application + "-checkpoints-changelog").stream()
                .map(ConsumerRecord::key)
                .distinct())
        .as("a head, and chunks of over 1 MiB")
        .hasSizeGreaterThan(3);

    stream.kafka.put("state.dir", folder.resolve("elsewhere").toString());
    stream.start();
    broker.produce(topics.signals(), "T1", TestStream.wideSample(width, 70, 80));

    assertThat(
            stream
                .await(1, result -> result.get("dataAt").asText().equals("2025-01-01T11:40:00Z"))
                .get("T1")
                .findValuesAsText("alertSince"))
        .containsExactly("2025-01-01T00:20:00Z");
  }

  @Test
  void jobsReachALinkedServiceOnceEvenUnderRiskierPostedScores() throws Exception {
    stream.assessor =
        Galeward.builder()
            .jobRules(
                Files.writeString(
                    folder.resolve("jobs.drl"),
                    """
                import org.galeward.strategy.*;
                rule "Own" when $mode : Mode(alert == "limit") then insert(new Job($mode, "cool", 3)); end
                """))
            .build()
            .assessor();
    stream.start();
    broker.produce(topics.scores(), "T1", TestStream.scores("gen", 10));
    stream.send(
        topics.signals(),
        "T1",
        IntStream.range(0, 6).mapToObj(step -> TestStream.sample(step, 80)));
    JsonNode result = stream.await(1, one -> !one.get("jobs").isEmpty()).get("T1");
    assertThat(result.at("/assessments/0/occurrence").asInt()).isEqualTo(10);
    assertThat(result.get("jobs").findValuesAsText("kind")).containsExactly("cool");

    try (Database database = Database.sqlite(folder.resolve("data"));
        Service service = Service.open(database, Service.Settings.standard());
        ServiceLink unused =
            ServiceLink.start(service, broker.properties(), List.of(topics), true)) {
      Soon.until(() -> service.jobs().countLive() > 0);
      broker.produce(
          topics.events(),
          "T1",
          "{\"start\":\"2025-01-01T00:55Z\",\"code\":\"gen\",\"status\":\"repaired\"}");
      stream.await(1, one -> one.get("jobs").isEmpty());
      Soon.until(() -> service.jobs().live().get(0).goneSince() != null);

      assertThat(service.jobs().live())
          .extracting(job -> job.mode() + " " + job.kind())
          .containsExactly("gen inspect");
      assertThat(service.turbines().find("T1").modes())
          .hasSize(2)
          .anyMatch(mode -> mode.scores().occurrence() == 10);
    }
  }

  @Test
  void aRepairThatClosesAJobInTheServiceReachesTheStreamOnce() throws Exception {
    stream.start();
    stream.send(
        topics.signals(),
        "T1",
        IntStream.range(0, 6).mapToObj(step -> TestStream.sample(step, 80)));
    try (Database database = Database.sqlite(folder.resolve("data"));
        Api api = Api.start(database);
        ServiceLink unused =
            ServiceLink.start(api.service(), broker.properties(), List.of(topics), true)) {
      Soon.until(() -> api.service().jobs().countLive() > 0);
      api.post("/v1/jobs/1/close", "{\"outcome\": \"repaired\", \"at\": \"2025-01-01T01:05:00Z\"}")
          .expect(200);
      broker.produce(topics.signals(), "T1", TestStream.sample(6, 80));
      stream.await(1, one -> one.get("jobs").isEmpty());
      broker.produce(topics.signals(), "T1", TestStream.sample(7, 60));
      Soon.until(() -> api.get("/v1/turbines/T1").text().contains("2025-01-01T01:10:00Z"));
      assertThat(broker.consume(topics.events()))
          .singleElement()
          .extracting(ConsumerRecord::value)
          .isEqualTo(
              "{\"start\":\"2025-01-01T01:05:00Z\",\"code\":\"gen\",\"status\":\"repaired\"}");
    }
  }
}
