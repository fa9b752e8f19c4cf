package org.galeward.stream;

import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.galeward.fmea.InputException;
import org.slf4j.LoggerFactory;

/** Background work that starts afresh, with new clients, after every failure. */
final class RetryingWorker {
  static final Duration POLL = Duration.ofMillis(200);

  private static final Duration RETRY = Duration.ofSeconds(5);
  private static final Duration FAREWELL = Duration.ofSeconds(2);

  private final CountDownLatch stop = new CountDownLatch(1);
  private final Properties kafka;
  private final Thread thread;

  private RetryingWorker(String job, Properties kafka, Consumer<RetryingWorker> work) {
    this.kafka = kafka;
    thread = new Thread(() -> repeat(job, work), job);
    thread.setDaemon(true);
  }

  static RetryingWorker start(String job, Properties kafka, Consumer<RetryingWorker> work) {
    RetryingWorker worker = new RetryingWorker(job, kafka, work);
    worker.thread.start();
    return worker;
  }

  private void repeat(String job, Consumer<RetryingWorker> work) {
    while (goesOn()) {
      try {
        work.accept(this);
      } catch (RuntimeException e) {
        if (goesOn()) {
          String reason =
              e instanceof InputException ? e.getMessage() : ClientSettings.reason(e, kafka);
          warn("Cannot " + job + " for now, and will try again. " + reason);
          pause(RETRY);
        }
      }
    }
  }

  static void warn(String message) {
    LoggerFactory.getLogger(RetryingWorker.class).warn(message);
  }

  /**
   * Lends out a consumer of committed records, which commits no offset and creates no topic itself.
   */
  static void consume(Properties settings, Consumer<KafkaConsumer<byte[], byte[]>> work) {
    settings.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
    settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
    settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
    var consumer =
        new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    try {
      work.accept(consumer);
    } finally {
      // An interrupted consumer would not leave its group, and its successor would have to wait.
      Thread.interrupted();
      consumer.close(FAREWELL);
    }
  }

  boolean goesOn() {
    return stop.getCount() > 0;
  }

  void pause(Duration time) {
    try {
      stop.await(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      stop.countDown();
    }
  }

  void stop() {
    stop.countDown();
    thread.interrupt();
  }

  void await() {
    try {
      thread.join(2 * FAREWELL.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
