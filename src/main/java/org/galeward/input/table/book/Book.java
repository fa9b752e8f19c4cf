package org.galeward.input.table.book;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.galeward.fmea.Problem;
import org.galeward.input.source.Source;

/** A user's file as sheets of rows. Each format implements it. */
public interface Book extends AutoCloseable {
  /** How a format holds its rows, which decides how places are named and numbers are read. */
  enum Kind {
    TEXT,
    JSON,
    PARQUET,
    WORKBOOK
  }

  Kind kind();

  /** Returns the content, gunzipped. That of a workbook can be read until the book is closed. */
  Source source();

  /** Streams a sheet from its top, anew on each call. Rows that hold nothing may be left out. */
  Rows rows(int sheet) throws IOException;

  /** The same for a long table, of which only these columns are wanted. The rest may be blank. */
  default Rows rows(int sheet, BitSet columns) throws IOException {
    return rows(sheet);
  }

  /** Returns the names of the worksheets in order, without chart sheets. */
  default List<String> sheets() {
    return List.of("");
  }

  default boolean isHidden(int sheet) {
    return false;
  }

  /** Returns whether a row is hidden, by hand or by a filter. Its sheet must have been read. */
  default boolean isHidden(int sheet, long line) {
    return false;
  }

  /** Returns whether a cell's text is struck out. Its sheet must have been read. */
  default boolean isStruck(int sheet, long line, int column) {
    return false;
  }

  /** Returns whether it is an XLSX workbook, into a copy of which results can be written. */
  default boolean takesResults() {
    return false;
  }

  /** Returns what separates the fields of a text file, or a comma where nothing does. */
  default char delimiter() {
    return ',';
  }

  /** Returns what had to be guessed, such as a code page. */
  default List<Problem> warnings() {
    return List.of();
  }

  @Override
  default void close() {}
}
