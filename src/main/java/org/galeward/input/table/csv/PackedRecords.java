package org.galeward.input.table.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Objects;
import org.galeward.input.table.book.Cells;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.table.book.Row;

/** Makes rows whose fields stay characters in a block that they share, and not a string each. */
final class PackedRecords extends CsvCallbackHandler<Row> {
  private static final int BLOCK = 1 << 15;

  private char[] chars = new char[0];
  // Where each field starts. The entry after a row's last is where that ends.
  private int[] starts = {0};
  private int first;
  private int next;
  private long line;
  private RecordType type = RecordType.DATA;

  @Override
  protected void beginRecord(long startingLine) {
    line = startingLine;
    first = next;
    type = RecordType.DATA;
  }

  @Override
  protected void addField(char[] buffer, int offset, int length, boolean quoted) {
    if (next + 1 == starts.length || starts[next] + length > chars.length) {
      moveRow(length);
    }
    int at = starts[next];
    if (next - first == Row.MAX_FIELDS || at + length - starts[first] > Row.MAX_CHARS) {
      throw new CsvParseException("Too long a record starts in line " + line);
    }
    System.arraycopy(buffer, offset, chars, at, length);
    starts[++next] = at + length;
  }

  /** Takes the unfinished row to a new block, and leaves the old one to the finished rows. */
  private void moveRow(int more) {
    int from = starts[first];
    int length = starts[next] - from;
    char[] block = new char[Math.max(BLOCK, 2 * (length + more))];
    System.arraycopy(chars, from, block, 0, length);
    int[] moved = new int[Math.max(BLOCK / 4, 2 * (next - first + 1))];
    for (int field = first; field <= next; field++) {
      moved[field - first] = starts[field] - from;
    }
    chars = block;
    starts = moved;
    next -= first;
    first = 0;
  }

  @Override
  protected void setComment(char[] buffer, int offset, int length) {
    type = RecordType.COMMENT;
  }

  @Override
  protected void setEmpty() {
    type = RecordType.EMPTY;
  }

  @Override
  protected RecordType getRecordType() {
    return type;
  }

  @Override
  protected int getFieldCount() {
    return next - first;
  }

  @Override
  protected Row buildRecord() {
    return new Row(line, new Fields(chars, starts, first, next - first));
  }

  private static final class Fields extends Cells {
    private static final int EXACT_DIGITS = 15;
    private static final int MAX_DIGITS = 40;

    private final char[] chars;
    private final int[] starts;
    private final int first;
    private final int size;

    Fields(char[] chars, int[] starts, int first, int size) {
      this.chars = chars;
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
      return CsvRows.unguarded(String.valueOf(chars, from, starts[first + column + 1] - from));
    }

    @Override
    public int bytes() {
      return Character.BYTES * (starts[first + size] - starts[first]) + Integer.BYTES * size;
    }

    @Override
    public double plainNumber(int column) {
      int start = starts[first + Objects.checkIndex(column, size)];
      int to = starts[first + column + 1];
      int from = start < to && chars[start] == '-' ? start + 1 : start;
      long digits = 0;
      int point = -1;
      for (int i = from; i < to; i++) {
        char c = chars[i];
        if (c >= '0' && c <= '9') {
          digits = digits * 10 + (c - '0');
        } else if ((c == '.' || c == ',') && point < 0 && i > from) {
          point = i;
        } else {
          return Double.NaN;
        }
      }
      int decimals = point < 0 ? 0 : to - 1 - point;
      boolean mayBeGrouped = decimals == 3 && point - from <= 3 && chars[from] != '0';
      if (from == to || mayBeGrouped || to - from > MAX_DIGITS) {
        return Double.NaN;
      }
      if (to - from > EXACT_DIGITS) {
        return point > 0 && chars[point] == '.'
            ? NumberInput.parseDouble(chars, start, to - start, true)
            : Double.NaN;
      }
      double value = decimals == 0 ? digits : digits / Numbers.powerOfTen(decimals);
      return from == start ? value : -value;
    }
  }
}
