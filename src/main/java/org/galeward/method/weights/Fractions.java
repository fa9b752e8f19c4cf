package org.galeward.method.weights;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/** Reads numbers as people type them: {@code 3}, {@code 0.33}, {@code 1/3}. */
public final class Fractions {
  private static final int MAX_LENGTH = 100;

  private Fractions() {}

  /** Returns the value, or nothing if the text is no finite decimal or fraction. */
  public static OptionalDouble parse(String text) {
    if (text.length() > MAX_LENGTH) {
      return OptionalDouble.empty();
    }
    int slash = text.indexOf('/');
    double value =
        slash < 0
            ? decimal(text)
            : decimal(text.substring(0, slash)) / decimal(text.substring(slash + 1));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  // Double.parseDouble would also take "3d", "0x1p3" and "Infinity".
  private static double decimal(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
