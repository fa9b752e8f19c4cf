package org.galeward.scada.signals;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;

/** Writes or reads fields through the same calls, so that the two cannot disagree on the order. */
final class StateFields {
  static final int FIRST_VERSION = 1;
  static final int VERSION = 3;

  @FunctionalInterface
  interface Holder {
    void transfer(StateFields state) throws IOException;
  }

  @FunctionalInterface
  private interface Channel {
    long exchange(long value) throws IOException;
  }

  private final int version;
  private final Channel channel;

  private StateFields(int version, Channel channel) {
    this.version = version;
    this.channel = channel;
  }

  static StateFields writing(DataOutput out) {
    return new StateFields(
        VERSION,
        value -> {
          out.writeLong(value);
          return value;
        });
  }

  static StateFields reading(int version, DataInput in) {
    return new StateFields(version, value -> in.readLong());
  }

  static void copy(Holder from, Holder to) {
    LongStream.Builder fields = LongStream.builder();
    try {
      from.transfer(
          new StateFields(
              VERSION,
              value -> {
                fields.add(value);
                return value;
              }));
      PrimitiveIterator.OfLong copied = fields.build().iterator();
      to.transfer(new StateFields(VERSION, value -> copied.nextLong()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns whether the state holds each {@link SharedDay}. */
  boolean sharesDays() {
    return version >= 3;
  }

  boolean isFirstVersion() {
    return version == FIRST_VERSION;
  }

  /**
   * Returns the value that the field has from now on: its own when writing, the stored when
   * reading.
   */
  long of(long value) throws IOException {
    return channel.exchange(value);
  }

  double of(double value) throws IOException {
    return Double.longBitsToDouble(of(Double.doubleToLongBits(value)));
  }

  boolean of(boolean value) throws IOException {
    return of(value ? 1L : 0L) != 0;
  }

  void fill(double[] values) throws IOException {
    for (int i = 0; i < values.length; i++) {
      values[i] = of(values[i]);
    }
  }

  void fill(long[] values) throws IOException {
    for (int i = 0; i < values.length; i++) {
      values[i] = of(values[i]);
    }
  }

  void skip(int fields) throws IOException {
    fill(new long[fields]);
  }
}
