package org.galeward.benchmarks.soak;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.zip.CRC32;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.StringSerializer;
import org.galeward.stream.Topics;

/**
 * Feeds the stream. Every other turbine's signals, and the rest's events, are partitioned as
 * librdkafka does.
 */
final class StreamLoad {
  /** It has only posted scores, each of which flips its grade. */
  static final String FLIPPED = "P1";

  final MadeUpFarm farm;

  private final KafkaProducer<String, String> producer;
  private final List<Future<RecordMetadata>> receipts = new ArrayList<>();

  StreamLoad(Properties kafka, long seed) {
    farm = new MadeUpFarm("S", seed);
    Properties settings = new Properties();
    settings.putAll(kafka);
    settings.putAll(
        Map.of("delivery.timeout.ms", "600000", "max.block.ms", "600000", "linger.ms", "5"));
    producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
  }

  void step() {
    int index = farm.steps.size();
    MadeUpFarm.Step step = farm.next();
    step.events().forEach(row -> send(Topics.STANDARD.events(), row, 0));
    step.signals().forEach(row -> send(Topics.STANDARD.signals(), row, 1));
    String scores =
        """
        {"id":"A","failureMode":"%d","severity":%d,"occurrence":%<d,"detection":%<d}"""
            .formatted(index, index % 2 == 0 ? 1 : 10);
    receipts.add(
        producer.send(
            new ProducerRecord<>(Topics.STANDARD.scores(), byCrc(FLIPPED), FLIPPED, scores)));
  }

  private void send(String topic, ObjectNode row, int parity) {
    String turbine = row.get("turbine").asText();
    Integer partition = farm.names.indexOf(turbine) % 2 == parity ? byCrc(turbine) : null;
    receipts.add(producer.send(new ProducerRecord<>(topic, partition, turbine, row.toString())));
  }

  private static Integer byCrc(String key) {
    CRC32 crc = new CRC32();
    crc.update(key.getBytes(UTF_8));
    return (int) (crc.getValue() % Deployment.PARTITIONS);
  }

  /** Returns how many records were sent, once the broker has acknowledged them all. */
  int finish() throws InterruptedException, ExecutionException {
    for (Future<RecordMetadata> receipt : receipts) {
      receipt.get();
    }
    producer.close();
    return receipts.size();
  }
}
