package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.json.Json;
import org.galeward.json.StoredModesJson;
import org.galeward.service.Service;
import org.galeward.service.StreamIntake;
import org.galeward.service.StreamIntake.Delivery;
import org.galeward.service.StreamReport;
import org.galeward.service.store.RuleBaseTable;
import org.galeward.service.store.StreamPositionTable.Position;
import org.galeward.service.store.TurbineId;

/** Stores the stream's assessments, each of which is a turbine's whole state. */
record AssessmentConsumer(Service service, Properties kafka, Topics topics) {

  /** Other writes wait while a batch is stored. */
  private static final int BATCH = 200;

  void run(RetryingWorker worker) {
    // Instances on one store share the work, and a new store reads from the start.
    Instant founded = service.database().read(handle -> new RuleBaseTable(handle).founded());
    Properties settings = ClientSettings.of(kafka, "consumer.");
    settings.putIfAbsent(
        ConsumerConfig.GROUP_ID_CONFIG, topics.prefix() + "service-" + founded.toEpochMilli());
    settings.putIfAbsent(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
    settings.putIfAbsent(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, BATCH);
    RetryingWorker.consume(
        settings,
        consumer -> {
          consumer.subscribe(List.of(topics.assessments()), resuming(consumer));
          while (worker.goesOn()) {
            ConsumerRecords<byte[], byte[]> batch = consumer.poll(RetryingWorker.POLL);
            if (!batch.isEmpty()) {
              store(batch);
              consumer.commitSync();
            }
          }
        });
  }

  private ConsumerRebalanceListener resuming(KafkaConsumer<?, ?> consumer) {
    return new ConsumerRebalanceListener() {
      @Override
      public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
        for (TopicPartition one : partitions) {
          consumer.seek(
              one,
              new StreamIntake(service)
                  .resume(one.topic(), one.partition(), consumer.position(one)));
        }
      }

      @Override
      public void onPartitionsRevoked(Collection<TopicPartition> partitions) {}
    };
  }

  private void store(ConsumerRecords<byte[], byte[]> batch) {
    List<Delivery> deliveries = new ArrayList<>();
    for (ConsumerRecord<byte[], byte[]> record : batch) {
      Position place =
          new Position(record.topic(), record.partition(), record.offset() + 1, record.timestamp());
      try {
        deliveries.add(new Delivery(place, read(record)));
      } catch (IOException | RuntimeException e) {
        deliveries.add(skip(place, e));
      }
    }
    StreamIntake intake = new StreamIntake(service);
    try {
      intake.take(deliveries);
    } catch (InputException refusal) {
      // Strategy rules can refuse a turbine, which must not hold up the others.
      for (Delivery delivery : deliveries) {
        try {
          intake.take(List.of(delivery));
        } catch (InputException e) {
          intake.take(List.of(skip(delivery.position(), e)));
        }
      }
    }
    new RepairPublisher(service, kafka, topics)
        .send(
            deliveries.stream()
                .flatMap(delivery -> Stream.ofNullable(delivery.report()))
                .map(report -> new TurbineId(report.farm(), report.turbine()))
                .distinct()
                .toList());
  }

  private static Delivery skip(Position place, Exception fault) {
    Throwable cause = fault instanceof UncheckedIOException wrapped ? wrapped.getCause() : fault;
    RetryingWorker.warn(
        "Skipped %s, partition %d, offset %d, which is no usable assessment: %s"
            .formatted(place.topic(), place.partition(), place.next() - 1, cause));
    return new Delivery(place, null);
  }

  private static StreamReport read(ConsumerRecord<byte[], byte[]> record) throws IOException {
    if (record.key() == null || record.value() == null) {
      throw new IOException("it lacks a key or a value");
    }
    StoredModesJson report = Json.read(record.value(), StoredModesJson.class);
    List<FailureMode> modes = new ArrayList<>(report.toModes());
    Stream.ofNullable(report.outranked())
        .flatMap(List::stream)
        .forEach(mode -> modes.add(mode.toMode()));
    return new StreamReport(
        requireNonNullElse(report.farm(), TurbineId.DEFAULT_FARM),
        new String(record.key(), UTF_8),
        report.dataAt(),
        modes);
  }
}
