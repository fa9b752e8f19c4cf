package org.galeward.http;

import io.micronaut.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.Semaphore;
import org.galeward.plumbing.TemporaryFile;
import org.galeward.service.Upload;

/**
 * A body as far as it has come. All but a small one waits on disk, so a sender who stalls holds no
 * memory that another needs. Any thread may close it.
 */
final class ArrivingBody implements AutoCloseable {
  static final int SMALL_BYTES = 32 << 10;

  // Measured on sheets of 99,000 rows, from parsing to the stored answer.
  private static final int HEAP_PER_ROW = 2_000;
  private static final int HEAP_PER_BYTE = 12;

  /** A compressed format shows no rows, so it is taken to be as dense as they come. */
  private static final int PACKED_ROW_BYTES = 3;

  private final Semaphore disk;
  private final ByteArrayOutputStream tail = new ByteArrayOutputStream();
  private final TemporaryFile file = new TemporaryFile(".body");
  private int onDisk;
  private int lineFeeds;
  private int returns;
  private int objects;
  private boolean packed;
  private boolean closed;

  /** Takes the bytes of disk that all bodies share. */
  ArrivingBody(Semaphore disk) {
    this.disk = disk;
  }

  synchronized int size() {
    return onDisk + tail.size();
  }

  synchronized void add(byte[] part) {
    requireOpen();
    for (byte next : part) {
      switch (next) {
        case '\n' -> lineFeeds++;
        case '\r' -> returns++;
        case '{' -> objects++;
        default -> packed |= next > 0 && next < '\t';
      }
    }
    tail.writeBytes(part);
    if (tail.size() > SMALL_BYTES) {
      spill();
    }
  }

  private void spill() {
    byte[] bytes = tail.toByteArray();
    if (!disk.tryAcquire(bytes.length)) {
      throw new Rejection(
          HttpStatus.TOO_MANY_REQUESTS,
          "Other large bodies fill the room for uploads. Try again shortly.");
    }
    onDisk += bytes.length;
    tail.reset();
    try {
      file.append(ByteBuffer.wrap(bytes));
    } catch (UncheckedIOException e) {
      throw new Rejection(HttpStatus.SERVICE_UNAVAILABLE, "The service " + e.getMessage() + ".");
    }
  }

  /**
   * Estimates the heap that it takes to parse, grade and answer. That follows rows more than bytes.
   */
  synchronized long heapNeeded() {
    int rows = packed ? size() / PACKED_ROW_BYTES : Math.max(objects, Math.max(lineFeeds, returns));
    return (long) HEAP_PER_ROW * Math.min(rows, Upload.MAX_MODES) + (long) HEAP_PER_BYTE * size();
  }

  /** Returns all that has come, and closes. */
  synchronized byte[] take() {
    requireOpen();
    byte[] all = new byte[size()];
    // The channel copies through a native buffer of the size asked for, which its thread then
    // keeps.
    for (int at = 0; at < onDisk; at += SMALL_BYTES) {
      file.read(at, ByteBuffer.wrap(all, at, Math.min(SMALL_BYTES, onDisk - at)));
    }
    System.arraycopy(tail.toByteArray(), 0, all, onDisk, tail.size());
    close();
    return all;
  }

  private void requireOpen() {
    if (closed) {
      throw BodyReader.brokenOff();
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      disk.release(onDisk);
      file.close();
    }
  }
}
