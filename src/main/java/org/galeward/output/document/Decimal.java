package org.galeward.output.document;

import org.galeward.fmea.Text;
import org.galeward.json.Decimals;

/** A number that is written with a fixed count of decimals. */
public record Decimal(double value, int decimals) {
  /** Returns the number as files carry it. */
  public static Decimal full(double value) {
    return new Decimal(value, Decimals.FULL);
  }

  /** Returns the number as people read it. */
  public static Decimal brief(double value) {
    return new Decimal(value, 3);
  }

  @Override
  public String toString() {
    return Text.fixed(value, decimals);
  }
}
