package org.galeward.plumbing;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * Room on disk for what outgrows the heap. The private file is made by the first write, and goes
 * when it is closed. Once writing is over, any number of threads may read.
 */
public final class TemporaryFile implements AutoCloseable {
  private static final int BLOCK = 1 << 16;

  private final String suffix;
  private @Nullable FileChannel channel;
  private long size;

  public TemporaryFile(String suffix) {
    this.suffix = suffix;
  }

  public long size() {
    return size;
  }

  public void append(ByteBuffer bytes) {
    try {
      if (channel == null) {
        channel =
            FileChannel.open(
                Files.createTempFile("galeward-", suffix), READ, WRITE, DELETE_ON_CLOSE);
      }
      while (bytes.hasRemaining()) {
        // Java copies all that it is given off the heap first.
        int written =
            channel.write(bytes.slice(bytes.position(), Math.min(bytes.remaining(), 16 * BLOCK)));
        bytes.position(bytes.position() + written);
        size += written;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot write to the temporary folder ("
              + e.getMessage()
              + "). Free some space, or set JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
          e);
    }
  }

  /** Returns the bytes from this position to the end, off the heap. */
  public ByteBuffer mapFrom(long position) {
    try {
      return requireNonNull(channel).map(FileChannel.MapMode.READ_ONLY, position, size - position);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Fills the rest of the buffer with the bytes from this position. */
  public void read(long position, ByteBuffer into) {
    long start = position - into.position();
    try {
      while (into.hasRemaining()) {
        if (requireNonNull(channel).read(into, start + into.position()) < 0) {
          throw new EOFException("A temporary file was cut short.");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens what has been written so far. */
  public InputStream open() {
    long end = size;
    return new InputStream() {
      private long position;

      @Override
      public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
      }

      @Override
      public int read(byte[] into, int from, int length) {
        int count = (int) Math.min(Math.min(length, BLOCK), end - position);
        TemporaryFile.this.read(position, ByteBuffer.wrap(into, from, count));
        position += count;
        return count == 0 && length > 0 ? -1 : count;
      }
    };
  }

  @Override
  public void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
