package org.galeward.scada.signals;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A range for each term of a regression. */
final class TermRanges {
  private final double[] low;
  private final double[] high;

  // The ranges of a turbine's load so far, and whether they lie within these. While they do, as
  // they mostly do, a row's load terms need no look.
  private @Nullable TermRanges loadSoFar;
  private boolean coversLoad;

  /** Starts with ranges that hold nothing. */
  TermRanges(int terms) {
    low = new double[terms];
    high = new double[terms];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
  }

  double low(int term) {
    return low[term];
  }

  double high(int term) {
    return high[term];
  }

  void include(int term, double from, double to) {
    if (from < low[term]) {
      low[term] = from;
      loadSoFar = null;
    }
    if (to > high[term]) {
      high[term] = to;
      loadSoFar = null;
    }
  }

  void include(TermRow row) {
    for (int term = 0; term < low.length; term++) {
      include(term, row.get(term), row.get(term));
    }
  }

  /** Includes the ranges of a wider table, in which each of these terms has the given column. */
  void includeAll(TermRanges wider, int[] columns) {
    for (int term = 0; term < low.length; term++) {
      include(term, wider.low[columns[term]], wider.high[columns[term]]);
    }
  }

  /** Returns these ranges if they hold the row's load terms, and else a copy that does. */
  TermRanges withLoadOf(TermRow row) {
    if (hold(row, 0, ThermalLoad.TERMS)) {
      return this;
    }
    TermRanges wider = new TermRanges(low.length);
    System.arraycopy(low, 0, wider.low, 0, low.length);
    System.arraycopy(high, 0, wider.high, 0, low.length);
    wider.include(row);
    return wider;
  }

  boolean hold(TermRow row) {
    if (loadSoFar != row.loadSoFar()) {
      compareWith(row.loadSoFar());
    }
    return (coversLoad || hold(row, 0, ThermalLoad.TERMS))
        && hold(row, ThermalLoad.TERMS, low.length);
  }

  private boolean hold(TermRow row, int from, int to) {
    for (int term = from; term < to; term++) {
      if (row.get(term) < low[term] || row.get(term) > high[term]) {
        return false;
      }
    }
    return true;
  }

  private void compareWith(TermRanges load) {
    loadSoFar = load;
    coversLoad = true;
    for (int term = 0; term < ThermalLoad.TERMS; term++) {
      coversLoad &= low[term] <= load.low[term] && high[term] >= load.high[term];
    }
  }

  void transfer(StateFields state) throws IOException {
    state.fill(low);
    state.fill(high);
    loadSoFar = null;
  }
}
