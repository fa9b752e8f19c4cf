package org.galeward.stream;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * A store whose values may be larger than a Kafka record. A large one is cut into chunks, whose
 * keys hold a character that no turbine's name can. They are written in one transaction.
 */
record ChunkedStore(KeyValueStore<String, byte[]> store) {
  static final int CHUNK = 512 << 10;

  /** Begins a count of chunks, where any other value begins with its version. */
  private static final byte CUT = 127;

  private static final char APART = '\0';

  static List<byte[]> cut(byte[] value) {
    return IntStream.iterate(0, from -> from < value.length, from -> from + CHUNK)
        .mapToObj(from -> Arrays.copyOfRange(value, from, Math.min(value.length, from + CHUNK)))
        .toList();
  }

  /** Returns a key for something of a turbine that {@link #names} leaves out. */
  static String beside(String name, Object what) {
    return name + APART + what;
  }

  byte @Nullable [] get(String name) {
    byte[] head = store.get(name);
    int count = chunks(head);
    if (count == 0) {
      return head;
    }
    ByteArrayOutputStream whole = new ByteArrayOutputStream(count * CHUNK);
    for (int i = 0; i < count; i++) {
      whole.writeBytes(store.get(beside(name, i)));
    }
    return whole.toByteArray();
  }

  /** Stores a value, or with null removes it. */
  void put(String name, byte @Nullable [] value) {
    List<byte[]> chunks = value == null || value.length <= CHUNK ? List.of() : cut(value);
    for (int i = Math.max(chunks.size(), chunks(store.get(name))) - 1; i >= 0; i--) {
      store.put(beside(name, i), i < chunks.size() ? chunks.get(i) : null);
    }
    store.put(
        name,
        chunks.isEmpty() ? value : ByteBuffer.allocate(5).put(CUT).putInt(chunks.size()).array());
  }

  private static int chunks(byte @Nullable [] head) {
    return head == null || head[0] != CUT ? 0 : ByteBuffer.wrap(head).getInt(1);
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    try (KeyValueIterator<String, byte[]> all = store.all()) {
      all.forEachRemaining(entry -> names.add(entry.key));
    }
    names.removeIf(name -> name.indexOf(APART) >= 0);
    return names;
  }
}
