package org.galeward.input.feeds.samples;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.galeward.plumbing.ParallelBatches;
import org.galeward.plumbing.TemporaryFile;

/**
 * An external sort of samples by turbine and time.
 *
 * <p>Rows gather in a buffer. When it is full, each turbine's rows are sorted and appended to one
 * temporary file as a run, and reading merges that turbine's runs. A row is its length, its time,
 * the distance to its other possible time, and its values. Most values are whole tenths, and take
 * two bytes. A row of a tall table is a mark, its signal and its one value.
 */
public final class SampleStore implements AutoCloseable {
  private static final int OFFSET_BITS = 25;
  public static final int BUFFER_BYTES = 1 << OFFSET_BITS;
  private static final int HEAD_BYTES = 16;
  private static final int READ_BYTES = 1 << 15;
  private static final short MISSING = Short.MIN_VALUE;
  private static final short WIDE = Short.MIN_VALUE + 1;
  private static final short SINGLE = Short.MIN_VALUE + 2;

  private record Run(long from, long to) {}

  private static final class TurbineRows {
    final List<Run> runs = new ArrayList<>();
    // Each waiting row's time, above its offset in the buffer.
    private long[] keys = {};
    private int count;

    void add(long key) {
      if (count == keys.length) {
        keys = Arrays.copyOf(keys, 2 * count + 4);
      }
      keys[count++] = key;
    }

    long[] takeSorted() {
      long[] sorted = Arrays.copyOf(keys, count);
      Arrays.sort(sorted);
      keys = new long[0];
      count = 0;
      return sorted;
    }
  }

  private final int width;
  private final int rowBytes;
  private final int capacity;
  private final Map<String, TurbineRows> byTurbine = new HashMap<>();
  private ByteBuffer buffer;
  private ByteBuffer sorted = ByteBuffer.allocate(0);
  private final TemporaryFile file = new TemporaryFile(".signals");

  // One run is written on another thread while the next gathers.
  private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);

  public SampleStore(int width, int capacity) {
    this.width = width;
    this.capacity = capacity;
    rowBytes = HEAD_BYTES + 2 * Short.BYTES + width * (Short.BYTES + Double.BYTES);
    buffer = ByteBuffer.allocate(Math.max(rowBytes, Math.min(capacity, READ_BYTES)));
  }

  public Set<String> turbines() {
    return byTurbine.keySet();
  }

  public void add(String turbine, long time, int shift, double[] values) {
    int at = begin(turbine, time, shift);
    for (double value : values) {
      at = put(at, value);
    }
    end(at);
  }

  /** Adds one value, which is read in a row with the others of its instant. */
  public void add(String turbine, long time, int shift, int signal, double value) {
    int at = begin(turbine, time, shift);
    buffer.putShort(at, SINGLE).putShort(at + Short.BYTES, (short) signal);
    end(put(at + 2 * Short.BYTES, value));
  }

  /** Starts a row at the buffer's position, and returns where its values go. */
  private int begin(String turbine, long time, int shift) {
    if (buffer.remaining() < rowBytes) {
      if (buffer.capacity() * 2L <= capacity) {
        buffer = ByteBuffer.allocate(buffer.capacity() * 2).put(buffer.flip());
      } else {
        spill();
      }
    }
    int offset = buffer.position();
    TurbineRows rows = byTurbine.get(turbine);
    if (rows == null) {
      rows = new TurbineRows();
      byTurbine.put(turbine, rows);
    }
    rows.add((time << OFFSET_BITS) | offset);
    buffer.putLong(offset + Integer.BYTES, time).putInt(offset + Integer.BYTES + Long.BYTES, shift);
    return offset + HEAD_BYTES;
  }

  private void end(int at) {
    buffer.putInt(buffer.position(), at - buffer.position()).position(at);
  }

  /** Returns where the next value goes. */
  private int put(int at, double value) {
    double tenths = Math.rint(value * 10);
    if (tenths > SINGLE && tenths <= Short.MAX_VALUE && tenths / 10 == value) {
      buffer.putShort(at, (short) tenths);
    } else if (Double.isNaN(value)) {
      buffer.putShort(at, MISSING);
    } else {
      buffer.putShort(at, WIDE).putDouble(at + Short.BYTES, value);
      return at + Short.BYTES + Double.BYTES;
    }
    return at + Short.BYTES;
  }

  /** Ends the adding. Rows that never filled the buffer stay in memory. */
  public void finish() {
    ParallelBatches.await(writing);
    if (file.size() == 0) {
      buffer = sort();
    } else {
      file.append(sort());
      buffer = ByteBuffer.allocate(0);
      sorted = buffer;
    }
  }

  private ByteBuffer sort() {
    sorted =
        sorted.capacity() < buffer.position()
            ? ByteBuffer.allocate(buffer.capacity())
            : sorted.clear();
    for (TurbineRows rows : byTurbine.values()) {
      int from = sorted.position();
      for (long key : rows.takeSorted()) {
        int offset = (int) (key & (BUFFER_BYTES - 1));
        sorted.put(buffer.array(), offset, buffer.getInt(offset));
      }
      if (sorted.position() > from) {
        rows.runs.add(new Run(file.size() + from, file.size() + sorted.position()));
      }
    }
    return sorted.flip();
  }

  private void spill() {
    ParallelBatches.await(writing);
    ByteBuffer run = sort();
    writing =
        CompletableFuture.runAsync(
            () -> file.append(run), task -> new Thread(task, "galeward-spill").start());
    buffer.clear();
  }

  /**
   * Visits and counts one turbine's rows. Several threads may do so at once, after {@link #finish}.
   */
  public long read(String turbine, RowSink visitor) {
    TurbineRows rows = byTurbine.get(turbine);
    PriorityQueue<Cursor> cursors = new PriorityQueue<>(Comparator.comparingLong(Cursor::time));
    RowAssembly assembly = new RowAssembly(width, visitor);
    for (Run run : rows == null ? List.<Run>of() : rows.runs) {
      Cursor cursor = new Cursor(run);
      if (cursor.load()) {
        cursors.add(cursor);
      }
    }
    for (Cursor cursor = cursors.poll(); cursor != null; cursor = cursors.poll()) {
      long until = cursors.isEmpty() ? Long.MAX_VALUE : cursors.element().time();
      boolean more;
      do {
        cursor.give(assembly);
        more = cursor.load();
      } while (more && cursor.time() <= until);
      if (more) {
        cursors.add(cursor);
      }
    }
    return assembly.finish();
  }

  private final class Cursor {
    private final ByteBuffer bytes;
    private final long end;
    private long next;

    Cursor(Run run) {
      int length = (int) (run.to() - run.from());
      boolean inMemory = file.size() == 0;
      bytes =
          inMemory
              ? buffer.slice((int) run.from(), length)
              : ByteBuffer.allocate(Math.min(length, READ_BYTES + rowBytes)).flip();
      next = inMemory ? run.to() : run.from();
      end = run.to();
    }

    /** Brings the next row in whole, and returns whether there is one. */
    boolean load() {
      if (bytes.remaining() < rowBytes && next < end) {
        bytes.compact().limit((int) Math.min(bytes.capacity(), bytes.position() + end - next));
        int wanted = bytes.remaining();
        file.read(next, bytes);
        next += wanted;
        bytes.flip();
      }
      return bytes.hasRemaining();
    }

    long time() {
      return bytes.getLong(bytes.position() + Integer.BYTES);
    }

    void give(RowAssembly rows) {
      bytes.position(bytes.position() + Integer.BYTES);
      long time = bytes.getLong();
      int shift = bytes.getInt();
      if (width > 0 && bytes.getShort(bytes.position()) == SINGLE) {
        bytes.getShort();
        rows.single(time, shift, bytes.getShort(), value());
      } else {
        double[] values = rows.whole(time, shift);
        for (int i = 0; i < values.length; i++) {
          values[i] = value();
        }
      }
    }

    private double value() {
      short tenths = bytes.getShort();
      return tenths == MISSING ? Double.NaN : tenths == WIDE ? bytes.getDouble() : tenths / 10.0;
    }
  }

  @Override
  public void close() {
    writing.exceptionally(failure -> null).join();
    file.close();
  }
}
