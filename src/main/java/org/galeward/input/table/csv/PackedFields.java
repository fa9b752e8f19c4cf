package org.galeward.input.table.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Objects;
import org.galeward.input.table.book.Cells;
import org.galeward.input.table.book.Numbers;

/** A row whose fields stay UTF-8 in a block that many rows share, and not a string each. */
final class PackedFields extends Cells {
  private static final int EXACT_DIGITS = 15;
  private static final int MAX_DIGITS = 40;

  private final byte[] text;
  private final int[] starts;
  private final int first;
  private final int size;

  /**
   * Takes the starts from the first on, and one more for where a further field would start. One
   * byte parts each field from the next.
   */
  PackedFields(byte[] text, int[] starts, int first, int size) {
    this.text = text;
    this.starts = starts;
    this.first = first;
    this.size = size;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String get(int column) {
    int from = starts[first + Objects.checkIndex(column, size)];
    return CsvRows.unguarded(new String(text, from, starts[first + column + 1] - 1 - from, UTF_8));
  }

  @Override
  public boolean isSurelyFilled() {
    return size > 0
        && starts[first + 1] - starts[first] > 1
        && text[starts[first]] >= '0'
        && text[starts[first]] != '=';
  }

  @Override
  public int bytes() {
    return starts[first + size] - starts[first] + Integer.BYTES * size;
  }

  @Override
  public double plainNumber(int column) {
    int start = starts[first + Objects.checkIndex(column, size)];
    int to = starts[first + column + 1] - 1;
    double quick =
        to > start && to - start <= Long.BYTES && to >= Long.BYTES
            ? shortNumber(to, to - start)
            : Double.NaN;
    return Double.isNaN(quick) ? number(start, to) : quick;
  }

  /** Most cells are a few digits with a point or none, and a loop would cost more than they do. */
  private double shortNumber(int to, int length) {
    int padding = Byte.SIZE * (Long.BYTES - length);
    long digits = (Words.at(text, to - Long.BYTES) ^ ('0' * Words.EACH)) >>> padding << padding;
    long others = (Words.above(digits, 9) | digits) & Words.HIGH_BITS;
    if (others == 0) {
      return (double) Words.number(digits);
    }
    int decimals = Long.numberOfLeadingZeros(others) / Byte.SIZE;
    if (Long.bitCount(others) > 1
        || decimals == 3
        || decimals == length - 1
        || text[to - 1 - decimals] != '.') {
      return Double.NaN;
    }
    long whole = digits & ((others >>> 7) - 1);
    long fraction = digits & -(others << 1);
    return Words.number((whole << Byte.SIZE) | fraction) / Numbers.powerOfTen(decimals);
  }

  private double number(int start, int to) {
    int from = start < to && text[start] == '-' ? start + 1 : start;
    long digits = 0;
    int point = -1;
    for (int i = from; i < to; i++) {
      byte c = text[i];
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if ((c == '.' || c == ',') && point < 0 && i > from) {
        point = i;
      } else {
        return Double.NaN;
      }
    }
    int decimals = point < 0 ? 0 : to - 1 - point;
    boolean mayBeGrouped = decimals == 3 && point - from <= 3 && text[from] != '0';
    if (from == to || mayBeGrouped || to - from > MAX_DIGITS) {
      return Double.NaN;
    }
    if (to - from > EXACT_DIGITS) {
      return point > 0 && text[point] == '.'
          ? NumberInput.parseDouble(new String(text, start, to - start, UTF_8), true)
          : Double.NaN;
    }
    double value = decimals == 0 ? digits : digits / Numbers.powerOfTen(decimals);
    return from == start ? value : -value;
  }
}
