package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;

/**
 * Brings all of a turbine's records to one task, its home, however their producers partition them.
 *
 * <p>Home is where Java's producer would put the key, and so where the sink of the rerouted topic
 * does. A record that arrives there takes no detour. A header of a rerouted record says where it
 * came from.
 */
record Router(String topic, int partitions) {
  /** Stands for the topic of a chunk of state. Its offset is the number of chunks that follow. */
  static final String STATE = "";

  private static final String HEADER = "origin";

  record Origin(String topic, int partition, long offset) {}

  boolean isHome(byte[] key, ProcessorContext<?, ?> context) {
    return Utils.toPositive(Utils.murmur2(key)) % partitions == context.taskId().partition();
  }

  Origin origin(Record<?, ?> record, RecordMetadata read) {
    Header header = read.topic().equals(topic) ? record.headers().lastHeader(HEADER) : null;
    if (header == null) {
      return new Origin(read.topic(), read.partition(), read.offset());
    }
    ByteBuffer fields = ByteBuffer.wrap(header.value());
    int partition = fields.getInt();
    long offset = fields.getLong();
    return new Origin(
        new String(header.value(), fields.position(), fields.remaining(), UTF_8),
        partition,
        offset);
  }

  void sendHome(byte[] key, byte[] value, Origin origin, ProcessorContext<byte[], byte[]> context) {
    byte[] from = origin.topic().getBytes(UTF_8);
    Record<byte[], byte[]> record = new Record<>(key, value, context.currentSystemTimeMs());
    record
        .headers()
        .add(
            HEADER,
            ByteBuffer.allocate(Integer.BYTES + Long.BYTES + from.length)
                .putInt(origin.partition())
                .putLong(origin.offset())
                .put(from)
                .array());
    context.forward(record, GradingTopology.REROUTED);
  }
}
