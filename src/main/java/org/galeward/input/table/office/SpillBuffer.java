package org.galeward.input.table.office;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import org.galeward.plumbing.TemporaryFile;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are written once and then read at will. Past 4 MB they are kept off the heap. Unlike a
 * spooled list it needs no heap for each item, of which a small workbook can hold millions.
 */
final class SpillBuffer implements AutoCloseable {
  private static final int IN_MEMORY = 4 << 20;
  private static final int MAX_BYTES = 2_000 << 20;

  private final String place;
  private ByteBuffer buffer = ByteBuffer.allocate(1 << 12);
  private final TemporaryFile file = new TemporaryFile(".cells");

  private @Nullable ByteBuffer finished;

  SpillBuffer(String place) {
    this.place = place;
  }

  int size() {
    return (int) file.size() + buffer.position();
  }

  void add(int value) {
    reserve(Integer.BYTES);
    buffer.putInt(value);
  }

  /** Adds the length of the text in bytes, and then the text. */
  void add(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    reserve(Integer.BYTES + bytes.length);
    buffer.putInt(bytes.length).put(bytes);
  }

  static String text(ByteBuffer from, int position, int length) {
    byte[] bytes = new byte[length];
    from.get(position, bytes);
    return new String(bytes, UTF_8);
  }

  /** Returns all that was added. Nothing may be added afterwards. */
  ByteBuffer finish() {
    if (finished == null && file.size() == 0) {
      finished = buffer.flip();
    } else if (finished == null) {
      spill();
      finished = file.mapFrom(0);
    }
    return finished;
  }

  private void reserve(int bytes) {
    if (buffer.remaining() >= bytes) {
      return;
    }
    if (size() > MAX_BYTES) {
      throw OfficeArchive.tooLarge(place, (MAX_BYTES >> 20) + " MB of values");
    }
    if (buffer.capacity() >= IN_MEMORY) {
      spill();
    }
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(2 * Math.max(buffer.capacity(), bytes)).put(buffer.flip());
    }
  }

  private void spill() {
    file.append(buffer.flip());
    buffer.clear();
  }

  @Override
  public void close() {
    file.close();
  }
}
