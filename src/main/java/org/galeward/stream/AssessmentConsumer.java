package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.galeward.fmea.InputException;
import org.galeward.json.Json;
import org.galeward.json.StoredModesJson;
import org.galeward.service.Service;
import org.galeward.service.StreamReport;
import org.galeward.service.store.RuleBaseTable;

/**
 * Stores the stream's assessments. Each is a turbine's whole state, so one that is read twice does
 * no harm.
 */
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
          consumer.subscribe(List.of(topics.assessments()));
          while (worker.goesOn()) {
            ConsumerRecords<byte[], byte[]> batch = consumer.poll(RetryingWorker.POLL);
            if (!batch.isEmpty()) {
              store(batch);
              consumer.commitSync();
            }
          }
        });
  }

  private void store(ConsumerRecords<byte[], byte[]> batch) {
    Map<String, StreamReport> byPlace = new LinkedHashMap<>();
    for (ConsumerRecord<byte[], byte[]> record : batch) {
      String place =
          record.topic() + ", partition " + record.partition() + ", offset " + record.offset();
      try {
        byPlace.put(place, read(record));
      } catch (IOException | RuntimeException e) {
        skip(place, e);
      }
    }
    try {
      service.turbines().streamed(List.copyOf(byPlace.values()));
    } catch (InputException refusal) {
      // Strategy rules can refuse a turbine, which must not hold up the others.
      byPlace.forEach(
          (place, report) -> {
            try {
              service.turbines().streamed(List.of(report));
            } catch (InputException e) {
              skip(place, e);
            }
          });
    }
  }

  private static void skip(String place, Exception fault) {
    Throwable cause = fault instanceof UncheckedIOException wrapped ? wrapped.getCause() : fault;
    RetryingWorker.warn("Skipped " + place + ", which is no usable assessment: " + cause);
  }

  private static StreamReport read(ConsumerRecord<byte[], byte[]> record) throws IOException {
    if (record.key() == null || record.value() == null) {
      throw new IOException("it lacks a key or a value");
    }
    StoredModesJson report = Json.read(record.value(), StoredModesJson.class);
    return new StreamReport(new String(record.key(), UTF_8), report.dataAt(), report.toModes());
  }
}
