package org.galeward.plumbing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.galeward.fmea.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Records that are appended once and read at will, in bounded heap.
 *
 * <p>Only the newest segment is on the heap. A full one is written to a temporary file and mapped
 * back, so a small job touches no disk. Records start on multiples of eight bytes, which lets an
 * int address 16 GB. Once writing is over, any number of threads may read.
 */
public final class Spool implements AutoCloseable {
  private static final int SEGMENT_BITS = 24;
  private static final int SEGMENT = 1 << SEGMENT_BITS;
  private static final int ALIGN_BITS = 3;
  private static final int MAX_SEGMENTS = 1 << (31 - SEGMENT_BITS + ALIGN_BITS);

  private final List<ByteBuffer> full = new ArrayList<>();
  private ByteBuffer open = ByteBuffer.allocate(1 << 12);
  private ByteBuffer record = ByteBuffer.allocate(1 << 10);
  private final TemporaryFile file = new TemporaryFile(".spool");

  public Spool put(long value) {
    record = withRoom(record, Long.BYTES).putLong(value);
    return this;
  }

  public Spool put(double value) {
    return put(Double.doubleToRawLongBits(value));
  }

  public Spool put(int value) {
    record = withRoom(record, Integer.BYTES).putInt(value);
    return this;
  }

  public Spool put(@Nullable String text) {
    if (text == null) {
      return put(-1);
    }
    byte[] bytes = text.getBytes(UTF_8);
    record = withRoom(record, Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    return this;
  }

  /** Ends the record that the calls to {@code put} made, and returns its address. */
  int end() {
    int length = (Integer.BYTES + record.position() + 7) & -8;
    if (length > SEGMENT || full.size() == MAX_SEGMENTS - 1) {
      throw new InputException(
          "", "the data is over the limit of 16 MB a row or 16 GB in all.", "Split the file.");
    }
    if (open.position() + length > SEGMENT) {
      spill();
    }
    int start = open.position();
    open =
        withRoom(open, length)
            .putInt(record.position())
            .put(record.flip())
            .position(start + length);
    record.clear();
    return full.size() << (SEGMENT_BITS - ALIGN_BITS) | start >> ALIGN_BITS;
  }

  /** Returns the record at an address, to be read in the order in which it was put. */
  ByteBuffer get(int address) {
    int index = address >> (SEGMENT_BITS - ALIGN_BITS);
    ByteBuffer segment = index < full.size() ? full.get(index) : open;
    int start = (address << ALIGN_BITS) & (SEGMENT - 1);
    byte[] copy = new byte[segment.getInt(start)];
    segment.get(start + Integer.BYTES, copy);
    return ByteBuffer.wrap(copy);
  }

  public static String text(ByteBuffer record) {
    return requireNonNull(optionalText(record));
  }

  @SuppressWarnings("ByteBufferBackingArray") // get() wraps a whole array
  public static @Nullable String optionalText(ByteBuffer record) {
    int length = record.getInt();
    if (length < 0) {
      return null;
    }
    int start = record.position();
    record.position(start + length);
    return new String(record.array(), start, length, UTF_8);
  }

  private static ByteBuffer withRoom(ByteBuffer buffer, int bytes) {
    return buffer.remaining() >= bytes
        ? buffer
        : ByteBuffer.allocate(Integer.highestOneBit(buffer.position() + bytes - 1) * 2)
            .put(buffer.flip());
  }

  private void spill() {
    long start = file.size();
    file.append(open.flip());
    full.add(file.mapFrom(start));
    open.clear();
  }

  @Override
  public void close() {
    file.close();
  }
}
