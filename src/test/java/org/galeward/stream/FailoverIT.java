package org.galeward.stream;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.ConsumerGroupState;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two processes of {@code galeward stream}, of which one is killed at work. The data is made up.
 */
class FailoverIT {
  private static final String GROUP = "failover";
  private static final int TURBINES = 12;
  private static final int ROUNDS = 150;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Broker broker = Broker.shared();
  private final Topics topics = new Topics("failover.");
  private final List<Process> instances = new ArrayList<>();

  @TempDir Path folder;

  @AfterEach
  void stop() {
    instances.forEach(instance -> instance.destroyForcibly().onExit().join());
  }

  @Test
  @Timeout(300)
  void noResultIsLostOrDoubledWhenAnInstanceIsKilled() throws Exception {
    // A transaction spans many rounds, so the kill all but surely leaves one open.
    Files.writeString(
        folder.resolve("kafka.properties"),
        """
        session.timeout.ms=4000
        heartbeat.interval.ms=500
        transaction.timeout.ms=8000
        commit.interval.ms=1000
        """);
    start();
    start();
    awaitSharing();
    send(0, ROUNDS / 3);
    broker.consume(topics.gradeChanges(), records -> records.size() >= TURBINES * (ROUNDS / 3));
    send(ROUNDS / 3, 2 * ROUNDS / 3);
    assertThat(instances.get(0).destroyForcibly().waitFor()).as("SIGKILL").isEqualTo(137);
    send(2 * ROUNDS / 3, ROUNDS);
    broker.awaitConsumed(GROUP, topics.scores());

    var changes =
        read(
            topics.gradeChanges(),
            change -> change.path("previousGrade").asText() + ">" + change.get("grade").asText());
    var assessed =
        read(topics.assessments(), result -> result.at("/assessments/0/failureMode").asText());
    List<String> steps =
        IntStream.range(0, ROUNDS)
            .mapToObj(round -> (round == 0 ? "" : grade(round - 1)) + ">" + grade(round))
            .toList();
    List<String> rounds = IntStream.range(0, ROUNDS).mapToObj(round -> "round " + round).toList();
    assertThat(changes)
        .hasSize(TURBINES)
        .allSatisfy((turbine, seen) -> assertThat(seen).as(turbine).isEqualTo(steps));
    assertThat(assessed)
        .hasSize(TURBINES)
        .allSatisfy((turbine, seen) -> assertThat(seen).as(turbine).isEqualTo(rounds));
    assertThat(broker.consume(topics.deadLetters())).isEmpty();
    assertThat(instances.get(1).isAlive()).isTrue();
  }

  private static String grade(int round) {
    return round % 2 == 0 ? "low" : "high";
  }

  /** Sends every turbine a record a round, which flips its one mode's grade. */
  private void send(int from, int to) throws InterruptedException {
    for (int round = from; round < to; round++) {
      int score = round % 2 == 0 ? 1 : 10;
      String mode =
          """
          {"id":"FM1","failureMode":"round %d","severity":%d,"occurrence":%d,"detection":%d}"""
              .formatted(round, score, score, score);
      broker.produce(
          IntStream.range(0, TURBINES)
              .mapToObj(turbine -> new ProducerRecord<>(topics.scores(), "T" + turbine, mode))
              .toList());
      Thread.sleep(25);
    }
  }

  private Map<String, List<String>> read(String topic, Function<JsonNode, String> part)
      throws IOException {
    Map<String, List<String>> seen = new HashMap<>();
    for (var record : broker.consume(topic, records -> records.size() >= TURBINES * ROUNDS)) {
      seen.computeIfAbsent(record.key(), key -> new ArrayList<>())
          .add(part.apply(JSON.readTree(record.value())));
    }
    return seen;
  }

  private void start() throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
                "bin/galeward",
                "stream",
                "--bootstrap-servers=" + broker.servers(),
                "--kafka-config=" + folder.resolve("kafka.properties"),
                "--topic-prefix=" + topics.prefix(),
                "--application-id=" + GROUP,
                "--state-dir=" + folder.resolve("state" + instances.size()),
                "--partitions=4")
            .redirectErrorStream(true)
            .redirectOutput(log(instances.size()).toFile());
    command
        .environment()
        .put("JAVA_OPTS", "-Xmx512m -XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + folder);
    instances.add(command.start());
  }

  private Path log(int instance) {
    return folder.resolve(instance + ".log");
  }

  /** Returns once each instance has partitions of its own. */
  private void awaitSharing() throws Exception {
    try (Admin admin = broker.admin()) {
      while (true) {
        Thread.sleep(200);
        boolean ready = true;
        for (int i = 0; i < instances.size(); i++) {
          String log = Files.readString(log(i));
          assertThat(instances.get(i).isAlive()).as(log).isTrue();
          ready &= log.contains("Galeward is streaming");
        }
        if (ready) {
          var group = admin.describeConsumerGroups(List.of(GROUP)).all().get().get(GROUP);
          if (group.state() == ConsumerGroupState.STABLE
              && group.members().stream()
                      .filter(member -> !member.assignment().topicPartitions().isEmpty())
                      .count()
                  == 2) {
            return;
          }
        }
      }
    }
  }
}
