package org.galeward.scada.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The pieces of which saved states are made. */
final class EventStateFormat {
  private static final int VERSION = 2;
  private static final int MAX_SIZE = 1 << 26;

  /** Writes one value. */
  interface Encoder<T> {
    void write(T value, DataOutput out) throws IOException;
  }

  /** Reads one value. */
  interface Decoder<T> {
    T read(DataInput in) throws IOException;
  }

  private EventStateFormat() {}

  static void writeVersion(DataOutput out) throws IOException {
    out.writeByte(VERSION);
  }

  static int readVersion(DataInput in) throws IOException {
    int version = in.readUnsignedByte();
    if (version < 1 || version > VERSION) {
      throw new IOException(
          "The saved event state has version "
              + version
              + ", but this Galeward reads up to "
              + VERSION
              + ".");
    }
    return version;
  }

  // DataOutput.writeUTF stops at 64 kB, and a message may be longer.
  static void writeText(String text, DataOutput out) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static String readText(DataInput in) throws IOException {
    byte[] bytes = new byte[readSize(in)];
    in.readFully(bytes);
    return new String(bytes, UTF_8);
  }

  static void writeTime(@Nullable Instant time, DataOutput out) throws IOException {
    out.writeBoolean(time != null);
    if (time != null) {
      out.writeLong(time.getEpochSecond());
      out.writeInt(time.getNano());
    }
  }

  static @Nullable Instant readTime(DataInput in) throws IOException {
    return in.readBoolean() ? Instant.ofEpochSecond(in.readLong(), in.readInt()) : null;
  }

  static <T> void writeList(Collection<T> values, DataOutput out, Encoder<T> encoder)
      throws IOException {
    out.writeInt(values.size());
    for (T value : values) {
      encoder.write(value, out);
    }
  }

  static <T> List<T> readList(DataInput in, Decoder<T> decoder) throws IOException {
    List<T> values = new ArrayList<>();
    for (int left = readSize(in); left > 0; left--) {
      values.add(decoder.read(in));
    }
    return values;
  }

  static <T> void writeMap(Map<String, T> values, DataOutput out, Encoder<T> encoder)
      throws IOException {
    out.writeInt(values.size());
    for (Map.Entry<String, T> entry : values.entrySet()) {
      writeText(entry.getKey(), out);
      encoder.write(entry.getValue(), out);
    }
  }

  static <T> Map<String, T> readMap(DataInput in, Decoder<T> decoder) throws IOException {
    Map<String, T> values = new LinkedHashMap<>();
    for (int left = readSize(in); left > 0; left--) {
      values.put(readText(in), decoder.read(in));
    }
    return values;
  }

  static void writeLong(Long value, DataOutput out) throws IOException {
    out.writeLong(value);
  }

  private static int readSize(DataInput in) throws IOException {
    int size = in.readInt();
    if (size < 0 || size > MAX_SIZE) {
      throw new IOException("The saved event state is damaged: it gives a size of " + size + ".");
    }
    return size;
  }
}
