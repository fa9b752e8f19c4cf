package org.galeward.stream;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.apache.kafka.common.TopicPartition;
import org.galeward.fmea.Text;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Looks at the brokers and the backlog, and logs an outage, of which Kafka's clients say nothing.
 */
final class StreamWatch {
  private static final Logger LOG = LoggerFactory.getLogger(StreamWatch.class);
  private static final long REPORT_MILLIS = 60_000;

  final Backlog backlog = new Backlog();
  final LongAdder deadLetters = new LongAdder();

  private final GradingStream.Settings settings;
  private final String application;
  private final Map<String, Integer> inputs = new HashMap<>();
  private volatile boolean brokerAnswers = true;
  private long reportedAt;
  private long reportedLetters;

  StreamWatch(GradingStream.Settings settings, String application, int partitions) {
    this.settings = settings;
    this.application = application;
    settings.topics().inputs().forEach(topic -> inputs.put(topic, partitions));
    inputs.put(GradingTopology.rerouted(application), partitions);
  }

  void run(RetryingWorker worker) {
    Duration pause =
        Duration.ofMillis(Math.max(200, Math.min(2_000, settings.refresh().toMillis())));
    try (KafkaCluster cluster = new KafkaCluster(settings.kafka())) {
      while (worker.goesOn()) {
        look(cluster);
        worker.pause(pause);
      }
    } catch (RuntimeException e) {
      brokerAnswers = false;
      throw e;
    }
  }

  void look(KafkaCluster cluster) {
    long now = System.currentTimeMillis();
    Map<TopicPartition, Long> committed = cluster.committed(application);
    Map<TopicPartition, Long> read = new HashMap<>(cluster.starts(inputs));
    read.replaceAll((partition, start) -> Math.max(start, committed.getOrDefault(partition, 0L)));
    backlog.see(now, read, cluster.ends(inputs));
    if (!brokerAnswers) {
      LOG.info("Kafka answers again. The backlog is {}.", Text.count(backlog.records(), "record"));
    }
    brokerAnswers = true;
    if (now >= reportedAt + REPORT_MILLIS) {
      reportedAt = now;
      report();
      String rerouted = GradingTopology.rerouted(application);
      cluster.deleteBefore(
          committed.entrySet().stream()
              .filter(entry -> entry.getKey().topic().equals(rerouted))
              .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
  }

  private void report() {
    trouble().ifPresent(LOG::warn);
    long letters = deadLetters.sum();
    if (letters > reportedLetters) {
      LOG.warn(
          "Refused {}. The reasons are in {}.",
          Text.count(letters - reportedLetters, "record"),
          settings.topics().deadLetters());
    }
    reportedLetters = letters;
  }

  boolean brokerAnswers() {
    return brokerAnswers;
  }

  Optional<String> trouble() {
    if (!brokerAnswers) {
      return Optional.of("Kafka does not answer.");
    }
    return backlog.isStalled()
        ? Optional.of("A partition has had unread records for two minutes, and no commit.")
        : Optional.empty();
  }
}
