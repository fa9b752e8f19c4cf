package org.galeward.stream;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.InvalidReplicationFactorException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.galeward.fmea.InputException;

/** Asks the brokers about topics and offsets, and says in the user's terms why that failed. */
final class KafkaCluster implements AutoCloseable {
  private static final int PATIENCE_MS = 12_000;
  static final Duration PATIENCE = Duration.ofMillis(PATIENCE_MS);
  private static final int PAUSE_MS = 100;

  private final Properties kafka;
  private final Admin admin;

  KafkaCluster(Properties kafka) {
    this.kafka = kafka;
    Properties settings = ClientSettings.of(kafka, "admin.");
    settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, PATIENCE_MS);
    settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, PATIENCE_MS);
    try {
      admin = Admin.create(settings);
    } catch (KafkaException e) {
      throw refusal(e);
    }
  }

  /** Returns the partition count of each of these topics that exists. */
  Map<String, Integer> partitions(List<String> names) {
    Map<String, Integer> counts = new HashMap<>();
    admin
        .describeTopics(names)
        .topicNameValues()
        .forEach(
            (name, answer) ->
                await(answer, UnknownTopicOrPartitionException.class)
                    .ifPresent(topic -> counts.put(name, topic.partitions().size())));
    return counts;
  }

  /**
   * Creates those that are missing, and returns all partition counts once the broker shows them.
   */
  Map<String, Integer> ensure(List<NewTopic> wanted) {
    List<String> names = wanted.stream().map(NewTopic::name).toList();
    Set<String> present = partitions(names).keySet();
    admin
        .createTopics(wanted.stream().filter(topic -> !present.contains(topic.name())).toList())
        .values()
        .values()
        .forEach(answer -> await(answer, TopicExistsException.class));
    for (int waited = 0; waited < PATIENCE_MS; waited += PAUSE_MS) {
      Map<String, Integer> counts = partitions(names);
      if (counts.size() == names.size()) {
        return counts;
      }
      try {
        Thread.sleep(PAUSE_MS);
      } catch (InterruptedException e) {
        throw new InterruptException(e);
      }
    }
    throw new InputException(
        "Kafka",
        "the topics " + names + " were created, but not all appear.",
        "Check the brokers, and start again.");
  }

  List<String> brokers() {
    return await(admin.describeCluster().nodes()).orElseThrow().stream()
        .map(node -> node.idString())
        .toList();
  }

  /** Returns how many copies a topic has, if it exists and the user may know. */
  Optional<Integer> replicas(String topic) {
    return await(
            admin.describeTopics(List.of(topic)).allTopicNames(),
            UnknownTopicOrPartitionException.class,
            AuthorizationException.class)
        .map(found -> requireNonNull(found.get(topic)).partitions().get(0).replicas().size());
  }

  /** Returns the settings of a topic or a broker, or none if the user may not read them. */
  Map<String, String> settings(ConfigResource.Type type, String name) {
    return await(
            admin.describeConfigs(List.of(new ConfigResource(type, name))).all(),
            AuthorizationException.class,
            UnknownTopicOrPartitionException.class)
        .stream()
        .flatMap(found -> found.values().stream())
        .flatMap(settings -> settings.entries().stream())
        .filter(entry -> entry.value() != null)
        .collect(toMap(ConfigEntry::name, ConfigEntry::value));
  }

  /** Returns the first offsets of topics with these partition counts. */
  Map<TopicPartition, Long> starts(Map<String, Integer> topics) {
    return offsets(topics, OffsetSpec.earliest());
  }

  Map<TopicPartition, Long> ends(Map<String, Integer> topics) {
    return offsets(topics, OffsetSpec.latest());
  }

  private Map<TopicPartition, Long> offsets(Map<String, Integer> topics, OffsetSpec which) {
    Map<TopicPartition, OffsetSpec> asked = new HashMap<>();
    topics.forEach(
        (topic, count) ->
            IntStream.range(0, count).forEach(i -> asked.put(new TopicPartition(topic, i), which)));
    return await(admin.listOffsets(asked).all()).orElseThrow().entrySet().stream()
        .collect(toMap(Map.Entry::getKey, entry -> entry.getValue().offset()));
  }

  Map<TopicPartition, Long> committed(String group) {
    return await(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata())
        .orElseThrow()
        .entrySet()
        .stream()
        .filter(entry -> entry.getValue() != null)
        .collect(toMap(Map.Entry::getKey, entry -> entry.getValue().offset()));
  }

  /** Asks for the records before these offsets to be deleted. A failure only costs space. */
  void deleteBefore(Map<TopicPartition, Long> offsets) {
    admin.deleteRecords(
        offsets.entrySet().stream()
            .collect(
                toMap(Map.Entry::getKey, entry -> RecordsToDelete.beforeOffset(entry.getValue()))));
  }

  private <T> Optional<T> await(KafkaFuture<T> answer, Class<?>... harmless) {
    try {
      return Optional.ofNullable(answer.get());
    } catch (ExecutionException e) {
      if (Stream.of(harmless).anyMatch(kind -> kind.isInstance(e.getCause()))) {
        return Optional.empty();
      }
      throw refusal(e);
    } catch (InterruptedException e) {
      throw new InterruptException(e);
    }
  }

  private InputException refusal(Exception e) {
    if (e.getCause() instanceof TimeoutException) {
      return new InputException(
          "--bootstrap-servers",
          "no Kafka broker answered at "
              + kafka.get(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG)
              + " within "
              + PATIENCE_MS / 1000
              + " seconds.",
          "Check the address, and security.protocol in --kafka-config.");
    }
    return new InputException(
        "Kafka",
        ClientSettings.reason(e, kafka) + ".",
        e.getCause() instanceof InvalidReplicationFactorException
            ? "Start more brokers, or lower replication.factor in --kafka-config."
            : ClientSettings.fix(e, kafka));
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
  }
}
