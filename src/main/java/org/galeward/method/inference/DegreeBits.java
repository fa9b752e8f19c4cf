package org.galeward.method.inference;

/** A degree is never negative, so its bits order as it does, and they compare without a branch. */
final class DegreeBits {
  private DegreeBits() {}

  static long of(double degree) {
    return Double.doubleToRawLongBits(degree) & Long.MAX_VALUE;
  }

  static long min(long a, long b) {
    return b + ((a - b) & ((a - b) >> 63));
  }

  static long max(long a, long b) {
    return a - ((a - b) & ((a - b) >> 63));
  }
}
