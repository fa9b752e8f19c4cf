package org.galeward.stream;

import java.time.Duration;
import java.util.Properties;
import org.apache.kafka.streams.StreamsConfig;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/** The settings of Kafka Streams: the user's, over our defaults. */
record StreamsSettings(Properties all, String application, long transactionMillis) {
  private static final String TIMEOUT = "transaction.timeout.ms";
  private static final long COMMIT_MILLIS = 1_000;

  /** How much longer than the pause between commits a transaction may take. */
  private static final long SLACK_MILLIS = 29_000;

  static StreamsSettings of(Properties given) {
    long commit =
        ClientSettings.number(given, StreamsConfig.COMMIT_INTERVAL_MS_CONFIG).orElse(COMMIT_MILLIS);
    long timeout =
        ClientSettings.number(ClientSettings.of(given, "producer."), TIMEOUT)
            .orElse(commit + SLACK_MILLIS);
    if (timeout <= commit) {
      throw new InputException(
          "--kafka-config",
          TIMEOUT
              + " is "
              + timeout
              + ", so a transaction would expire before its commit after "
              + commit
              + " ms.",
          "Remove the setting, or lower commit.interval.ms.");
    }
    Properties all = new Properties();
    all.put(StreamsConfig.APPLICATION_ID_CONFIG, "galeward");
    all.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, Long.toString(commit));
    all.put(StreamsConfig.STATESTORE_CACHE_MAX_BYTES_CONFIG, Long.toString(64L << 20));
    // Kafka Streams would give up after five minutes without a broker.
    all.put(StreamsConfig.TASK_TIMEOUT_MS_CONFIG, Long.toString(Duration.ofDays(365).toMillis()));
    // Otherwise the group waits 45 seconds for an instance that has stopped on purpose.
    all.put(StreamsConfig.mainConsumerPrefix("internal.leave.group.on.close"), "true");
    all.put(StreamsConfig.producerPrefix(TIMEOUT), Long.toString(timeout));
    if (!given.containsKey("compression.type")) {
      all.put(StreamsConfig.producerPrefix("compression.type"), "lz4");
    }
    all.putAll(given);
    Object guarantee =
        all.putIfAbsent(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    if (guarantee != null && !guarantee.equals(StreamsConfig.EXACTLY_ONCE_V2)) {
      throw new InputException(
          "--kafka-config",
          "processing.guarantee is " + guarantee + ", but the stream runs exactly once.",
          "Remove the setting.");
    }
    String application = String.valueOf(all.get(StreamsConfig.APPLICATION_ID_CONFIG));
    if (!application.matches("[A-Za-z0-9._-]{1,225}")) {
      throw new InputException(
          "--application-id",
          Text.quote(application) + " cannot begin a topic's name.",
          "Use up to 225 letters, digits, dots, hyphens and underscores.");
    }
    return new StreamsSettings(all, application, timeout);
  }
}
