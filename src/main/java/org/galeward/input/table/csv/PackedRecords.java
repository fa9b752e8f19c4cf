package org.galeward.input.table.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.RecordType;
import org.galeward.input.table.book.Row;

/** Packs the fields that the parser finds into rows of {@link PackedFields}. */
final class PackedRecords extends CsvCallbackHandler<Row> {
  private static final int BLOCK = 1 << 15;

  private final long linesBefore;
  private byte[] text = new byte[0];
  // Where each field starts. The entry after a row's last is where the next row will.
  private int[] starts = {0};
  private int first;
  private int next;
  private int characters;
  private long line;
  private RecordType type = RecordType.DATA;

  PackedRecords(long linesBefore) {
    this.linesBefore = linesBefore;
  }

  @Override
  protected void beginRecord(long startingLine) {
    line = startingLine;
    first = next;
    characters = 0;
    type = RecordType.DATA;
  }

  @Override
  protected void addField(char[] buffer, int offset, int length, boolean quoted) {
    characters += length;
    if (next - first == Row.MAX_FIELDS || characters > Row.MAX_CHARS) {
      throw new CsvParseException("Too long a record starts in line " + line);
    }
    int at = reserve(length);
    int bits = 0;
    for (int i = 0; i < length; i++) {
      text[at + i] = (byte) buffer[offset + i];
      bits |= buffer[offset + i];
    }
    if (bits > Byte.MAX_VALUE) {
      byte[] encoded = new String(buffer, offset, length).getBytes(UTF_8);
      at = reserve(encoded.length);
      System.arraycopy(encoded, 0, text, at, encoded.length);
    }
    next++;
  }

  /** Makes room for the next field, and returns where it starts. */
  private int reserve(int length) {
    if (next + 1 == starts.length || starts[next] + length >= text.length) {
      moveRow(length);
    }
    starts[next + 1] = starts[next] + length + 1;
    return starts[next];
  }

  /** Takes the unfinished row to a new block, and leaves the old one to the finished rows. */
  private void moveRow(int more) {
    int from = starts[first];
    int length = starts[next] - from;
    byte[] block = new byte[Math.max(BLOCK, 2 * (length + more))];
    System.arraycopy(text, from, block, 0, length);
    int[] moved = new int[Math.max(BLOCK / 4, 2 * (next - first + 1))];
    for (int field = first; field <= next; field++) {
      moved[field - first] = starts[field] - from;
    }
    text = block;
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
    return new Row(linesBefore + line, new PackedFields(text, starts, first, next - first));
  }
}
