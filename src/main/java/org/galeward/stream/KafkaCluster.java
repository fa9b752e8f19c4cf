package org.galeward.stream;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.galeward.fmea.InputException;

/** Looks up and creates topics, and says in the user's terms why that failed. */
final class KafkaCluster implements AutoCloseable {
  private static final int PATIENCE_MS = 12_000;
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

  private <T> Optional<T> await(KafkaFuture<T> answer, Class<? extends KafkaException> harmless) {
    try {
      return Optional.ofNullable(answer.get());
    } catch (ExecutionException e) {
      if (harmless.isInstance(e.getCause())) {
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
        "Check --bootstrap-servers, --kafka-config and the user's rights.");
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
  }
}
