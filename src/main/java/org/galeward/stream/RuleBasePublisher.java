package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.galeward.fmea.Problem;
import org.galeward.json.Json;
import org.galeward.json.stream.ActiveRuleBaseJson;
import org.galeward.service.Service;
import org.galeward.service.store.RuleBaseTable;

/**
 * Keeps the topic's last record equal to the store's active rule base.
 *
 * <p>The store is the outbox, so an outage loses nothing. Each instance also reads what follows its
 * own record, so an outdated one that arrives late is put right even if its sender has died.
 */
record RuleBasePublisher(Service service, Properties kafka, Topics topics) {
  private static final byte[] KEY = "active".getBytes(UTF_8);

  /** Bounds the traffic of two stores that were given the same topic by mistake. */
  private static final Duration AFTER_CORRECTION = Duration.ofSeconds(2);

  private static final int POLLS_PER_PROBE = 25;

  void run(RetryingWorker worker) {
    try (KafkaCluster cluster = new KafkaCluster(kafka)) {
      new TopicCreator(cluster, kafka, topics).createRuleBases();
      // Not to publish would only make sure of what the check warns of.
      new TopicCheck(cluster, topics, RuleBasePublisher::warn)
          .ruleBases()
          .forEach(RuleBasePublisher::warn);
    }
    Properties reading = ClientSettings.of(kafka, "consumer.");
    reading.remove(ConsumerConfig.GROUP_ID_CONFIG);
    reading.remove(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG);
    // If the topic was made anew, that fails, and the worker starts afresh.
    reading.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "none");

    var producer =
        new KafkaProducer<>(
            ClientSettings.ofWriter(kafka), new ByteArraySerializer(), new ByteArraySerializer());
    try {
      RetryingWorker.consume(reading, consumer -> keepUp(worker, producer, consumer));
    } finally {
      producer.close(Duration.ZERO);
    }
  }

  private static void warn(Problem problem) {
    RetryingWorker.warn(problem.toString());
  }

  private void keepUp(
      RetryingWorker worker, Producer<byte[], byte[]> producer, Consumer<byte[], byte[]> consumer) {
    TopicPartition partition = new TopicPartition(topics.ruleBases(), 0);
    consumer.assign(List.of(partition));
    String published = "";
    byte[] last = null;
    boolean followed = false;
    for (long polls = 1; worker.goesOn(); polls++) {
      if (polls % POLLS_PER_PROBE == 0) {
        // A poll hides an outage, and this call fails in one, which the worker then logs.
        consumer.endOffsets(List.of(partition), KafkaCluster.PATIENCE);
      }
      if (followed || !published.equals(service.ruleBases().active().id())) {
        RuleBaseTable.Version active = active();
        byte[] value = value(active);
        if (!Arrays.equals(value, last)) {
          consumer.seek(partition, send(producer, value) + 1);
          last = value;
          if (active.id().equals(published)) {
            RetryingWorker.warn(
                "Another record had replaced the active rule base in "
                    + topics.ruleBases()
                    + ", so it was published again.");
            worker.pause(AFTER_CORRECTION);
          }
        }
        published = active.id();
      }
      followed = false;
      for (ConsumerRecord<byte[], byte[]> record : consumer.poll(RetryingWorker.POLL)) {
        if (Arrays.equals(KEY, record.key())) {
          last = record.value();
          followed = true;
        }
      }
    }
  }

  private RuleBaseTable.Version active() {
    return service
        .database()
        .read(
            handle -> {
              RuleBaseTable table = new RuleBaseTable(handle);
              return table.find(table.active().orElseThrow().ruleBase()).orElseThrow();
            });
  }

  private static byte[] value(RuleBaseTable.Version version) {
    return Json.bytes(
        new ActiveRuleBaseJson(
            ActiveRuleBaseJson.VERSION,
            version.id(),
            version.model().text(),
            version.weights(),
            version.fcl().text()));
  }

  /** Returns the record's offset, once the brokers have it. */
  private long send(Producer<byte[], byte[]> producer, byte[] value) {
    try {
      return producer.send(new ProducerRecord<>(topics.ruleBases(), 0, KEY, value)).get().offset();
    } catch (ExecutionException e) {
      throw new KafkaException(e);
    } catch (InterruptedException e) {
      throw new InterruptException(e);
    }
  }
}
