package org.galeward.input.table.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.galeward.input.table.book.Row;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines that need no parser: ASCII, not empty, with no quote and no control character but
 * the tab.
 */
final class PlainLines {
  /** How far past the text the array must reach. */
  static final int OVERHANG = Long.SIZE;

  /** Multiplying by this brings the high bit of every byte into the top byte. */
  private static final long GATHER = 0x0002040810204081L;

  private final byte delimiter;
  private final List<Row> rows = new ArrayList<>();
  private int[] starts = {};
  private int first;
  private int next;
  private long line;

  PlainLines(char delimiter, long linesBefore) {
    this.delimiter = (byte) delimiter;
    line = linesBefore;
  }

  /** Returns the number of the last line that was split. */
  long line() {
    return line;
  }

  /**
   * Returns the rows of a text that ends with a line feed, in a list that the next call reuses, or
   * null if they are not all plain.
   */
  @Nullable List<Row> split(byte[] text, int length) {
    rows.clear();
    // A block has about as many fields as the last had.
    starts = new int[next + next / 8 + 4 * OVERHANG];
    first = 0;
    next = 1;
    for (int from = 0; from < length; from += Long.SIZE) {
      if (!take(text, from, Math.min(length - from, Long.SIZE))) {
        return null;
      }
    }
    return rows;
  }

  private boolean take(byte[] text, int from, int count) {
    if (next + 2 * Long.SIZE > starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    int[] into = starts;
    int field = next;
    for (long marks = marks(text, from) & (-1L >>> -count); marks != 0; marks &= marks - 1) {
      int at = from + Long.numberOfTrailingZeros(marks);
      byte mark = text[at];
      if (mark == delimiter) {
        into[field++] = at + 1;
      } else if (mark == '\n') {
        int end = at > 0 && text[at - 1] == '\r' ? at - 1 : at;
        // Empty lines would make a few rows hold on to many blocks.
        if (end == into[first] || field - first > Row.MAX_FIELDS) {
          return false;
        }
        into[field] = end + 1;
        rows.add(new Row(++line, new PackedFields(text, into, first, field - first)));
        first = field + 1;
        into[first] = at + 1;
        field = first + 1;
      } else if (mark == '\r' ? text[at + 1] != '\n' : mark != ' ' && mark != '!' && mark != '\t') {
        return false;
      }
    }
    next = field;
    return true;
  }

  /** Returns a bit for each of 64 bytes that is the delimiter, beyond ASCII, or at most a quote. */
  private long marks(byte[] text, int from) {
    long delimiters = delimiter * Words.EACH;
    long marks = 0;
    for (int i = 0; i < Long.SIZE; i += Long.BYTES) {
      long word = Words.at(text, from + i);
      long ordinary = Words.above(word ^ delimiters, 0) & Words.above(word, '"');
      marks |= (((ordinary ^ Words.HIGH_BITS) * GATHER) >>> 56) << i;
    }
    return marks;
  }
}
