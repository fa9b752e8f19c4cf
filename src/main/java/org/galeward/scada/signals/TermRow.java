package org.galeward.scada.signals;

/**
 * What a regression sees of one sample: the load terms, a signal's references, and then its value.
 *
 * <p>A turbine's signals take turns with one row, since they share the load terms.
 */
final class TermRow {
  static final int MAX_SIGNALS = WatchedSignal.MAX_REFERENCES + 4;

  private final double[] values = new double[ThermalLoad.TERMS + MAX_SIGNALS];
  private long present;
  private TermRanges loadSoFar = new TermRanges(ThermalLoad.TERMS);

  /** Returns a row of its own with these values. */
  static TermRow of(double[] values) {
    TermRow row = new TermRow();
    row.setLoad(values);
    for (int i = ThermalLoad.TERMS; i < values.length; i++) {
      row.set(i, values[i]);
    }
    return row;
  }

  /** Sets the load terms from the first of these, in which NaN is a missing one. */
  void setLoad(double[] terms) {
    for (int i = 0; i < ThermalLoad.TERMS; i++) {
      set(i, terms[i]);
    }
    loadSoFar = loadSoFar.withLoadOf(this);
  }

  /** Sets what follows the load terms to these columns' sound values. */
  void setSignals(QualityScreen screen, int[] columns) {
    for (int i = 0; i < columns.length; i++) {
      set(ThermalLoad.TERMS + i, screen.sound(columns[i]));
    }
  }

  private void set(int index, double value) {
    boolean missing = Double.isNaN(value);
    values[index] = missing ? 0 : value;
    present = missing ? present & ~(1L << index) : present | (1L << index);
  }

  /** Returns 0 for a missing value. */
  double get(int index) {
    return values[index];
  }

  boolean has(int index) {
    return ((present >> index) & 1) != 0;
  }

  /** Returns a bit for each of the first so many values that is not missing. */
  long present(int count) {
    return present & ((1L << count) - 1);
  }

  void copyTo(double[] into) {
    System.arraycopy(values, 0, into, 0, into.length);
  }

  /** Returns ranges that hold all load terms so far. They never change, but are replaced. */
  TermRanges loadSoFar() {
    return loadSoFar;
  }

  double weightedSum(double start, double[] weights) {
    double sum = start;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * values[i];
    }
    return sum;
  }
}
