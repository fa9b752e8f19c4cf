package org.galeward.report;

import org.galeward.fmea.Text;

/** A number that is written with a fixed count of decimals. */
record Decimal(double value, int decimals) {
  /** Returns the number as files carry it. */
  static Decimal full(double value) {
    return new Decimal(value, 12);
  }

  /** Returns the number as people read it. */
  static Decimal brief(double value) {
    return new Decimal(value, 3);
  }

  @Override
  public String toString() {
    return Text.fixed(value, decimals);
  }
}
