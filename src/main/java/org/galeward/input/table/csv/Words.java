package org.galeward.input.table.csv;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes of text as one long, the first lowest, so that one step tests them all. */
final class Words {
  /** Multiplied by a byte, this repeats it in each place. */
  static final long EACH = 0x0101010101010101L;

  static final long HIGH_BITS = EACH << 7;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  static long at(byte[] text, int index) {
    return (long) LONGS.get(text, index);
  }

  /** Returns the high bit of each byte that is ASCII, and above the limit. */
  static long above(long word, int limit) {
    return ((word & ~HIGH_BITS) + (Byte.MAX_VALUE - limit) * EACH) & ~word & HIGH_BITS;
  }

  /** Returns the number whose eight digits are the bytes, each from 0 to 9. */
  static long number(long digits) {
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
    return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
  }
}
