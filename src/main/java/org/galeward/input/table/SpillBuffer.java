package org.galeward.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.galeward.plumbing.TemporaryFile;
import org.jspecify.annotations.Nullable;

/** Bytes that are written once and then read at will. Past 4 MB they are kept off the heap. */
final class SpillBuffer implements Closeable {
  private static final int IN_MEMORY = 4 << 20;
  private static final int MAX_BYTES = 2_000 << 20;

  private final String place;
  private ByteBuffer buffer = ByteBuffer.allocate(1 << 12);
  private @Nullable FileChannel file;
  private int spilled;

  SpillBuffer(String place) {
    this.place = place;
  }

  int size() {
    return spilled + buffer.position();
  }

  void add(int value) throws IOException {
    reserve(Integer.BYTES);
    buffer.putInt(value);
  }

  /** Adds the length of the text in bytes, and then the text. */
  void add(String text) throws IOException {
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
  ByteBuffer finish() throws IOException {
    return file == null ? buffer.flip() : spill().map(FileChannel.MapMode.READ_ONLY, 0, spilled);
  }

  private void reserve(int bytes) throws IOException {
    if (buffer.remaining() >= bytes) {
      return;
    }
    if (size() > MAX_BYTES) {
      throw XlsxArchive.tooLarge(place, (MAX_BYTES >> 20) + " MB of values");
    }
    if (buffer.capacity() >= IN_MEMORY) {
      spill();
    }
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(2 * Math.max(buffer.capacity(), bytes)).put(buffer.flip());
    }
  }

  private FileChannel spill() throws IOException {
    if (file == null) {
      file = TemporaryFile.open(".cells");
    }
    buffer.flip();
    while (buffer.hasRemaining()) {
      spilled += file.write(buffer);
    }
    buffer.clear();
    return file;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
