package org.galeward.stream;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.ProcessorStateException;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.galeward.assess.Assessor;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.scada.ScoringSettings;
import org.jspecify.annotations.Nullable;

/** One running instance of the Kafka Streams application. */
public final class GradingStream implements AutoCloseable {
  private static final int PARTITIONS = 12;
  private static final int ROUNDS_TO_CATCH_UP = 30;

  /**
   * What the operator chose.
   *
   * @param partitions of the topics that have to be created; null if it is left to us
   * @param assessor its rule base serves until one is published
   * @param grace how far a record may lie behind its turbine's latest
   * @param refresh the pause between rounds of regrading
   * @param catchUp how long a slight change that other turbines have caused stays unwritten
   */
  public record Settings(
      Properties kafka,
      Topics topics,
      @Nullable Integer partitions,
      ScoringSettings scoring,
      Assessor assessor,
      Duration grace,
      Duration refresh,
      Duration catchUp,
      TimeOptions times,
      String farm) {
    public static Duration usualCatchUp(Duration refresh) {
      return refresh.multipliedBy(ROUNDS_TO_CATCH_UP);
    }
  }

  private final KafkaStreams streams;
  private final StreamWatch watch;
  private final RetryingWorker watcher;
  private final CompletableFuture<Boolean> running = new CompletableFuture<>();
  private final CompletableFuture<Throwable> failure = new CompletableFuture<>();

  private GradingStream(KafkaStreams streams, StreamWatch watch, Properties kafka) {
    this.streams = streams;
    this.watch = watch;
    watcher = RetryingWorker.start("reach Kafka", kafka, watch::run);
  }

  /** Creates the topics that are missing, checks those that are not, and starts. */
  public static GradingStream start(Settings settings, Consumer<Problem> warnings) {
    StreamsSettings kafka = StreamsSettings.of(settings.kafka());
    int partitions;
    StreamWatch watch;
    try (KafkaCluster cluster = new KafkaCluster(settings.kafka())) {
      BrokerCheck.require(cluster, kafka.transactionMillis());
      partitions = prepare(cluster, settings, kafka.application(), warnings);
      watch = new StreamWatch(settings, kafka.application(), partitions);
      watch.look(cluster);
    }
    Topology topology = GradingTopology.of(settings, kafka.application(), partitions, watch);
    GradingStream stream =
        new GradingStream(streams(topology, kafka.all()), watch, settings.kafka());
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
    try {
      stream.streams.start();
    } catch (KafkaException e) {
      stream.close();
      throw new InputException(List.of(stopped(e, settings.kafka())));
    }
    return stream;
  }

  private static int prepare(
      KafkaCluster cluster, Settings settings, String application, Consumer<Problem> warnings) {
    TopicCreator creator = new TopicCreator(cluster, settings.kafka(), settings.topics());
    Integer wanted = settings.partitions();
    int partitions = creator.create(requireNonNullElse(wanted, PARTITIONS));
    if (wanted != null && wanted != partitions) {
      warnings.accept(
          new Problem(
              "--partitions",
              "the input topics exist, and keep their " + Text.count(partitions, "partition") + ".",
              "For " + wanted + ", send the data to a new --topic-prefix."));
    }
    creator.createRerouted(GradingTopology.rerouted(application), partitions);
    new TopicCheck(cluster, settings.topics(), warnings).all(application);
    return partitions;
  }

  private static KafkaStreams streams(Topology topology, Properties kafka) {
    try {
      return new KafkaStreams(topology, kafka);
    } catch (KafkaException | IllegalArgumentException e) {
      String reason = ClientSettings.reason(e, kafka);
      throw new InputException(
          "",
          "the stream cannot start: " + reason + ".",
          reason.contains("state directory")
              ? "Give each instance a --state-dir of its own, in which it may write."
              : ClientSettings.fix(e, kafka));
    }
  }

  /** Says why a stream has stopped, and what to do about it. */
  public static Problem stopped(Throwable fault, Properties kafka) {
    List<Throwable> causes = Stream.iterate(fault, Objects::nonNull, Throwable::getCause).toList();
    String fix = ClientSettings.fix(fault, kafka);
    if (causes.stream().anyMatch(UncheckedIOException.class::isInstance)) {
      fix = "Restore the settings, or replay the topics with a new --application-id.";
    } else if (causes.stream().anyMatch(RecordTooLargeException.class::isInstance)) {
      fix = "Allow 1 MiB in the topics' max.message.bytes, and in max.request.size.";
    } else if (causes.stream().anyMatch(ProcessorStateException.class::isInstance)) {
      fix = "Check the disk of --state-dir. Kafka can restore what it holds.";
    }
    return new Problem(
        "",
        "The stream stopped: "
            + ClientSettings.reason(fault, kafka)
            + ". What it had committed is safe.",
        fix);
  }

  StreamWatch watch() {
    return watch;
  }

  /** Returns what keeps the stream from its work, if anything does. */
  Optional<String> trouble() {
    return streams.state().isRunningOrRebalancing()
        ? watch.trouble()
        : Optional.of("The stream has stopped.");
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
    watcher.stop();
    streams.close(Duration.ofSeconds(25));
  }
}
