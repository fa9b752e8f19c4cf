package org.galeward.input.feeds.samples;

import java.util.Arrays;

/** Hands on rows in time order, with the single values of each instant gathered into one. */
final class RowAssembly {
  private final RowSink sink;
  private final double[] values;
  private boolean waiting;
  private boolean gathering;
  private long time;
  private int shift;
  private long rows;

  RowAssembly(int width, RowSink sink) {
    this.sink = sink;
    values = new double[width];
  }

  /** Starts a row, and returns its values for the caller to fill. */
  double[] whole(long rowTime, int rowShift) {
    finish();
    waiting = true;
    time = rowTime;
    shift = rowShift;
    return values;
  }

  /**
   * In the repeated autumn hour, nothing says which values belong together, so each stays alone.
   */
  void single(long rowTime, int rowShift, int signal, double value) {
    if (!gathering
        || rowTime != time
        || rowShift != 0
        || shift != 0
        || (!Double.isNaN(values[signal]) && values[signal] != value)) {
      Arrays.fill(whole(rowTime, rowShift), Double.NaN);
      gathering = true;
    }
    values[signal] = value;
  }

  /** Hands on the last row, and returns how many there were. */
  long finish() {
    if (waiting) {
      sink.accept(time, shift, values);
      rows++;
    }
    waiting = false;
    gathering = false;
    return rows;
  }
}
