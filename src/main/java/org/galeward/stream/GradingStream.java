package org.galeward.stream;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.galeward.assess.Assessor;
import org.galeward.fmea.InputException;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.scada.ScoringSettings;

/** One running instance of the Kafka Streams application. */
public final class GradingStream implements AutoCloseable {
  /**
   * What the operator chose.
   *
   * @param partitions of the topics that have to be created
   * @param assessor its rule base serves until one is published
   * @param grace how far a record may lie behind its turbine's latest
   * @param refresh the pause between rounds of regrading
   */
  public record Settings(
      Properties kafka,
      Topics topics,
      int partitions,
      ScoringSettings scoring,
      Assessor assessor,
      Duration grace,
      Duration refresh,
      TimeOptions times) {}

  private final KafkaStreams streams;
  private final CompletableFuture<Boolean> running = new CompletableFuture<>();
  private final CompletableFuture<Throwable> failure = new CompletableFuture<>();

  private GradingStream(KafkaStreams streams) {
    this.streams = streams;
  }

  /** Creates the topics that are missing, and starts. */
  public static GradingStream start(Settings settings) {
    settings.topics().create(settings.kafka(), settings.partitions());
    GradingStream stream;
    try {
      stream =
          new GradingStream(
              new KafkaStreams(GradingTopology.of(settings), configuration(settings.kafka())));
    } catch (ConfigException e) {
      throw new InputException("--kafka-config", e.getMessage() + ".", "Correct the setting.");
    } catch (org.apache.kafka.streams.errors.StreamsException e) {
      throw new InputException(
          "",
          "the stream cannot start: " + e.getMessage(),
          "Give each instance a --state-dir of its own.");
    }
    stream.streams.setUncaughtExceptionHandler(
        fault -> {
          stream.failure.complete(fault);
          stream.running.complete(false);
          return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
    stream.streams.setStateListener(
        (now, before) -> {
          if (now == KafkaStreams.State.RUNNING || now.hasCompletedShutdown()) {
            stream.running.complete(now == KafkaStreams.State.RUNNING);
          }
          if (now == KafkaStreams.State.ERROR) {
            stream.failure.complete(new IOException("Kafka Streams stopped; see the log"));
          }
        });
    stream.streams.start();
    return stream;
  }

  static Properties configuration(Properties given) {
    Properties all = new Properties();
    all.put(StreamsConfig.APPLICATION_ID_CONFIG, "galeward");
    all.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, "1000");
    all.put(StreamsConfig.STATESTORE_CACHE_MAX_BYTES_CONFIG, Long.toString(64L << 20));
    Map.of("compression.type", "lz4", "transaction.timeout.ms", "30000")
        .forEach(
            (key, value) -> {
              if (!given.containsKey(key)) {
                all.put(StreamsConfig.producerPrefix(key), value);
              }
            });
    given.stringPropertyNames().forEach(key -> all.put(key, given.getProperty(key)));
    all.putAll(given);
    Object guarantee =
        all.putIfAbsent(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    if (guarantee != null && !guarantee.equals(StreamsConfig.EXACTLY_ONCE_V2)) {
      throw new InputException(
          "--kafka-config",
          "processing.guarantee is " + guarantee + ", but the stream runs exactly once.",
          "Remove the setting.");
    }
    return all;
  }

  public KafkaStreams streams() {
    return streams;
  }

  /** Waits until it has its share of the work, and returns false if it stopped first. */
  public boolean awaitRunning() {
    return running.join();
  }

  /** Completes with whatever stopped the stream against the operator's will. */
  public CompletableFuture<Throwable> failure() {
    return failure;
  }

  @Override
  public void close() {
    streams.close(Duration.ofSeconds(25));
  }
}
