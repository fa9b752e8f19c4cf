package org.galeward.table;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.galeward.fmea.Problem;

/** A user's file as sheets of rows. Text files have one sheet, named "". */
public final class Book implements AutoCloseable {
  /** What the content of a file turned out to be. */
  public enum Kind {
    TEXT,
    JSON,
    WORKBOOK
  }

  private final Source source;
  private final Kind kind;

  private Book(Source source, Kind kind) {
    this.source = source;
    this.kind = kind;
  }

  public static Book open(Source source) {
    try (Reader text = Decoding.open(source)) {
      int first = text.read();
      while (first >= 0 && Character.isWhitespace(first)) {
        first = text.read();
      }
      return new Book(source, first == '{' || first == '[' ? Kind.JSON : Kind.TEXT);
    } catch (IOException e) {
      throw Source.unreadable(source.name(), e);
    }
  }

  public Source source() {
    return source;
  }

  public Kind kind() {
    return kind;
  }

  public List<String> sheets() {
    return List.of("");
  }

  public boolean isHidden(int sheet) {
    return false;
  }

  Rows rows(int sheet) throws IOException {
    return kind == Kind.JSON
        ? JsonRows.open(source)
        : new CsvRows(source.name(), Decoding.open(source));
  }

  public char delimiter() {
    return ',';
  }

  public List<String> comments() {
    return List.of();
  }

  public List<Problem> warnings() {
    return List.of();
  }

  @Override
  public void close() {}
}
