package org.galeward.input.table.office;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.galeward.input.table.book.Row;
import org.galeward.input.table.book.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The values of one worksheet.
 *
 * <p>A sheet's merges come after its cells, and its width is known only at its end, so no row can
 * be given out before all are parsed. They wait here in a form that is quick to read again: a
 * negative row number, and then for each cell its column and either a text or the complement of a
 * shared string's index.
 */
final class SheetCells implements AutoCloseable {
  private static final int MAX_MERGES = 2_000_000;

  record Merge(int row, int column, int lastRow, int lastColumn) {}

  private final String place;
  private final SharedStrings strings;
  private final SpillBuffer store;
  private final List<Merge> merges = new ArrayList<>();
  private ByteBuffer stored = ByteBuffer.allocate(0);
  private int lastRow;
  private int width;

  private final SheetMarks marks = new SheetMarks();
  private final int from;
  private int to;

  /** Several sheets may share a store, if they are filled one after another. */
  SheetCells(String place, SharedStrings strings, SpillBuffer store) {
    this.place = place;
    this.strings = strings;
    this.store = store;
    from = store.size();
    to = from;
  }

  SheetMarks marks() {
    return marks;
  }

  void add(int row, int column, String text) {
    locate(row, column);
    store.add(text);
    to = store.size();
  }

  void addShared(int row, int column, int index) {
    locate(row, column);
    store.add(~index);
    to = store.size();
  }

  private void locate(int row, int column) {
    if (row != lastRow) {
      store.add(-row);
      lastRow = row;
    }
    store.add(column);
    width = Math.max(width, column + 1);
  }

  void merge(Merge merge) {
    if (merges.size() == MAX_MERGES) {
      throw OfficeArchive.tooLarge(place, MAX_MERGES + " merged regions in a sheet");
    }
    merges.add(merge);
  }

  void finish() {
    stored = store.finish().slice(from, to - from);
    merges.sort(Comparator.comparingInt(Merge::row));
    if (merges.stream().anyMatch(merge -> merge.lastColumn() >= width)) {
      Cursor survey = new Cursor();
      while (survey.next() != null) {
        // Passing a merge that holds a value extends the reach.
      }
      width = survey.reach;
    }
  }

  Rows rows() {
    return new Cursor();
  }

  @Override
  public void close() {
    store.close();
  }

  private final class Cursor implements Rows {
    private final ByteBuffer data = stored.duplicate();
    private final String[] carried = new String[width];
    private final int[] carriedTo = new int[width];
    private int nextMerge;
    private int reach = width;

    @Override
    public @Nullable Row next() {
      if (!data.hasRemaining()) {
        return null;
      }
      int row = -data.getInt();
      String[] cells = new String[carried.length];
      Arrays.fill(cells, "");
      while (data.hasRemaining() && data.getInt(data.position()) >= 0) {
        int column = data.getInt();
        int length = data.getInt();
        cells[column] =
            length < 0 ? strings.get(~length) : SpillBuffer.text(data, data.position(), length);
        data.position(data.position() + Math.max(length, 0));
      }
      Row own = new Row(row, Arrays.asList(cells));
      if (!merges.isEmpty()) {
        startMerges(row, cells);
        if (!own.isBlank()) {
          Arrays.setAll(
              cells, column -> carriedTo[column] >= row ? carried[column] : cells[column]);
        }
      }
      return own;
    }

    private void startMerges(int row, String[] cells) {
      while (nextMerge < merges.size() && merges.get(nextMerge).row() <= row) {
        Merge merge = merges.get(nextMerge++);
        int column = merge.column();
        if (merge.row() == row && column < cells.length && !cells[column].isEmpty()) {
          carried[column] = cells[column];
          carriedTo[column] = merge.lastRow();
          // A title merged across the whole sheet says nothing about the width of the table.
          if (merge.lastColumn() < Row.MAX_COLUMNS) {
            reach = Math.max(reach, merge.lastColumn() + 1);
          }
        }
      }
    }

    @Override
    public void close() {}
  }
}
