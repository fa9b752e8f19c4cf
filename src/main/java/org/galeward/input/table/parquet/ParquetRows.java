package org.galeward.input.table.parquet;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.RowGroup;
import org.galeward.input.table.book.Cells;
import org.galeward.input.table.book.Row;
import org.galeward.input.table.book.Rows;
import org.galeward.input.table.parquet.ColumnValues.Block;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet file, below a row of its columns' names. */
final class ParquetRows implements Rows {
  private static final int BLOCK_ROWS = 512;
  private static final int MAX_TEXT_MB = 32;

  private final ParquetBook book;
  private final Iterator<RowGroup> groups;
  private final List<ParquetColumn> columns;
  private final @Nullable BitSet wanted;
  private final @Nullable ColumnValues[] readers;
  private final double total;
  private RowGroup group = new RowGroup();
  private long doneInGroup;
  private long heldBytes;
  private long textBytes;
  private Block[] blocks = {};
  private int blockRows;
  private int rowBytes;
  private int at;
  private long line;

  /** With no wanted columns given, all are read. */
  ParquetRows(
      ParquetBook book,
      List<RowGroup> groups,
      List<ParquetColumn> columns,
      @Nullable BitSet wanted) {
    this.book = book;
    this.groups = groups.iterator();
    this.columns = columns;
    this.wanted = wanted;
    readers = new ColumnValues[columns.size()];
    total = groups.stream().mapToDouble(RowGroup::getNum_rows).sum();
  }

  @Override
  public @Nullable Row next() {
    if (line == 0) {
      return new Row(line++, columns.stream().map(column -> column.schema().getName()).toList());
    }
    if (at == blockRows && !ParquetBook.decode(book.source(), this::readBlock)) {
      return null;
    }
    return new Row(line++, new BlockRow(blocks, at++, rowBytes));
  }

  private boolean readBlock() throws IOException {
    while (doneInGroup == group.getNum_rows()) {
      if (!groups.hasNext()) {
        return false;
      }
      group = groups.next();
      doneInGroup = 0;
      heldBytes = 0;
      Arrays.fill(readers, null);
    }
    at = 0;
    textBytes = 0;
    blockRows = (int) Math.min(BLOCK_ROWS, group.getNum_rows() - doneInGroup);
    blocks = new Block[columns.size()];
    // A look at the first rows lets each column's page go before the next, however wide the file.
    boolean glance = wanted == null && line <= BLOCK_ROWS;
    for (int c = 0; c < blocks.length; c++) {
      blocks[c] = wanted == null || wanted.get(c) ? reader(c).read(blockRows) : Block.UNREAD;
      if (glance) {
        readers[c] = null;
        heldBytes = 0;
      }
    }
    rowBytes =
        (int) (textBytes / blockRows)
            + Double.BYTES * (wanted == null ? blocks.length : wanted.cardinality());
    doneInGroup += blockRows;
    book.source().reached(line / total);
    return true;
  }

  private ColumnValues reader(int c) throws IOException {
    ColumnValues reader = readers[c];
    if (reader == null) {
      ColumnMetaData chunk = group.getColumns().get(columns.get(c).chunk()).getMeta_data();
      if (chunk.getNum_values() != group.getNum_rows()) {
        throw book.damaged();
      }
      reader =
          new ColumnValues(
              columns.get(c), new ColumnPages(book, chunk, this::hold), this::countText);
      reader.read((int) doneInGroup);
      readers[c] = reader;
    }
    return reader;
  }

  private void hold(long bytes) {
    heldBytes += bytes;
    if (heldBytes > (long) ColumnPages.MAX_MB << 20) {
      throw book.tooLarge(ColumnPages.MAX_MB + " MB for one page of each column that is read");
    }
  }

  private void countText(long bytes) {
    textBytes += bytes;
    if (textBytes > MAX_TEXT_MB << 20) {
      throw book.tooLarge(MAX_TEXT_MB + " MB of text in " + BLOCK_ROWS + " rows");
    }
  }

  @Override
  public void close() {}

  private static final class BlockRow extends Cells {
    private final Block[] blocks;
    private final int row;
    private final int bytes;

    BlockRow(Block[] blocks, int row, int bytes) {
      this.blocks = blocks;
      this.row = row;
      this.bytes = bytes;
    }

    @Override
    public int size() {
      return blocks.length;
    }

    @Override
    public String get(int column) {
      return blocks[column].text(row);
    }

    @Override
    public double plainNumber(int column) {
      return blocks[column].number(row);
    }

    @Override
    public int bytes() {
      return bytes;
    }
  }
}
