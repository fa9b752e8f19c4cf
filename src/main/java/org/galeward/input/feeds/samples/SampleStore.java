package org.galeward.input.feeds.samples;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.LongStream;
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
    LongStream.Builder keys = LongStream.builder();
  }

  private final int width;
  private final int rowBytes;
  private final int capacity;
  private final Map<String, TurbineRows> byTurbine = new HashMap<>();
  private ByteBuffer buffer;
  private final TemporaryFile file = new TemporaryFile(".signals");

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
    int offset = begin(turbine, time, shift);
    for (double value : values) {
      put(value);
    }
    buffer.putInt(offset, buffer.position() - offset);
  }

  /** Adds one value, which is read in a row with the others of its instant. */
  public void add(String turbine, long time, int shift, int signal, double value) {
    int offset = begin(turbine, time, shift);
    buffer.putShort(SINGLE).putShort((short) signal);
    put(value);
    buffer.putInt(offset, buffer.position() - offset);
  }

  private int begin(String turbine, long time, int shift) {
    if (buffer.remaining() < rowBytes) {
      if (buffer.capacity() * 2L <= capacity) {
        buffer = ByteBuffer.allocate(buffer.capacity() * 2).put(buffer.flip());
      } else {
        spill();
      }
    }
    int offset = buffer.position();
    byTurbine
        .computeIfAbsent(turbine, name -> new TurbineRows())
        .keys
        .add((time << OFFSET_BITS) | offset);
    buffer.putInt(0).putLong(time).putInt(shift);
    return offset;
  }

  private void put(double value) {
    int tenths = (int) Math.rint(value * 10);
    if (tenths > SINGLE && tenths <= Short.MAX_VALUE && tenths / 10.0 == value) {
      buffer.putShort((short) tenths);
    } else if (Double.isNaN(value)) {
      buffer.putShort(MISSING);
    } else {
      buffer.putShort(WIDE).putDouble(value);
    }
  }

  /** Ends the adding. Rows that never filled the buffer stay in memory. */
  public void finish() {
    if (file.size() == 0) {
      buffer = sorted();
    } else {
      spill();
      buffer = ByteBuffer.allocate(0);
    }
  }

  private ByteBuffer sorted() {
    ByteBuffer sorted = ByteBuffer.allocate(buffer.position());
    for (TurbineRows rows : byTurbine.values()) {
      int from = sorted.position();
      for (long key : rows.keys.build().sorted().toArray()) {
        int offset = (int) (key & (BUFFER_BYTES - 1));
        sorted.put(buffer.array(), offset, buffer.getInt(offset));
      }
      rows.keys = LongStream.builder();
      if (sorted.position() > from) {
        rows.runs.add(new Run(file.size() + from, file.size() + sorted.position()));
      }
    }
    return sorted.flip();
  }

  private void spill() {
    file.append(sorted());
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
    file.close();
  }
}
