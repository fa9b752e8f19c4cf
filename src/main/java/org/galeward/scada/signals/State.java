package org.galeward.scada.signals;

import java.io.IOException;

/** Writes or reads fields through the same calls, so that the two cannot disagree on the order. */
@FunctionalInterface
interface State {
  /**
   * Returns the value that the field has from now on: its own when writing, the stored when
   * reading.
   */
  long of(long value) throws IOException;

  default double of(double value) throws IOException {
    return Double.longBitsToDouble(of(Double.doubleToLongBits(value)));
  }

  default boolean of(boolean value) throws IOException {
    return of(value ? 1L : 0L) != 0;
  }

  default void fill(double[] values) throws IOException {
    for (int i = 0; i < values.length; i++) {
      values[i] = of(values[i]);
    }
  }

  default void fill(long[] values) throws IOException {
    for (int i = 0; i < values.length; i++) {
      values[i] = of(values[i]);
    }
  }
}
