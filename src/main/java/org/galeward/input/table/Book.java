package org.galeward.input.table;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.jspecify.annotations.Nullable;

/** A user's file as sheets of rows. Text files have one sheet, named "". */
public final class Book implements AutoCloseable {
  /** What the content of a file turned out to be. */
  public enum Kind {
    TEXT,
    JSON,
    WORKBOOK
  }

  private static final int SAMPLE_CHARS = 1 << 16;
  // Loose enough that broken JSON is refused as JSON, while "[Draft] FMEA" stays a title.
  private static final Pattern JSON =
      Pattern.compile(
          "(?s)\\s*+(?:[\\[\\s]*+\\{\\s*+(?:[\"'}].*|\\w++\\s*+:.*|)"
              + "|\\[\\s*+\\[\\s*+[\\[\\]\"\\d].*|\\[[^\\]]*+\\]?+\\s*+)");
  private static final Pattern MARKUP = Pattern.compile("(?i)\\s*+<(?:\\?xml|!doctype|html|table)");

  private final Source source;
  private final Kind kind;
  private final CsvDialect dialect;
  private final List<Problem> warnings;
  private final @Nullable Xlsx workbook;

  private Book(Xlsx workbook) {
    this.source = workbook.source();
    this.kind = Kind.WORKBOOK;
    this.dialect = CsvDialect.PLAIN;
    this.warnings = List.of();
    this.workbook = workbook;
  }

  private Book(Source bytes) throws IOException {
    Decoding decoding = Decoding.of(bytes);
    source = bytes.withEncoding(decoding.charset());
    warnings = decoding.warnings();
    workbook = null;
    String sample = sample(source.unwatched());
    if (MARKUP.matcher(sample).lookingAt()) {
      throw new InputException(
          source.name(), "this is HTML or XML, not a table.", FileSignature.SAVE_AS);
    }
    kind = JSON.matcher(sample).matches() ? Kind.JSON : Kind.TEXT;
    dialect = kind == Kind.JSON ? CsvDialect.PLAIN : CsvDialect.of(sample);
  }

  /** Opens a file by its content, whatever its name. It may be gzipped. */
  public static Book open(Source source) {
    try {
      FileSignature signature = FileSignature.of(source);
      Source content = source;
      if (signature == FileSignature.GZIP) {
        content = source.gunzipped();
        signature = FileSignature.of(content);
      }
      signature.requireReadable(content);
      return signature == FileSignature.ZIP ? new Book(Xlsx.open(content)) : new Book(content);
    } catch (IOException e) {
      throw Source.unreadable(source.name(), e);
    }
  }

  private static String sample(Source source) throws IOException {
    try (Reader text = Decoding.open(source)) {
      char[] chars = new char[SAMPLE_CHARS];
      int length = 0;
      for (int read = 0; read >= 0 && length < chars.length; ) {
        length += read;
        read = length < chars.length ? text.read(chars, length, chars.length - length) : -1;
      }
      return new String(chars, 0, length);
    }
  }

  /** Returns the content, gunzipped. That of a workbook can be read until the book is closed. */
  public Source source() {
    return source;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the names of the worksheets in the workbook's order, without chart sheets. */
  public List<String> sheets() {
    return workbook == null ? List.of("") : workbook.names();
  }

  public boolean isHidden(int sheet) {
    return workbook != null && workbook.isHidden(sheet);
  }

  /** Streams a sheet from its top, anew on each call. Rows that hold nothing may be left out. */
  Rows rows(int sheet) throws IOException {
    if (workbook != null) {
      return workbook.rows(sheet);
    }
    return kind == Kind.JSON ? JsonRows.open(source) : new CsvRows(source, dialect);
  }

  /** Returns what separates the fields of a text file, or a comma where nothing does. */
  public char delimiter() {
    return dialect.delimiter();
  }

  /** Returns the leading lines of a text file that start with '#'. They are rows as well. */
  public List<String> comments() {
    return dialect.comments();
  }

  /** Returns what had to be guessed, such as a code page. */
  public List<Problem> warnings() {
    return warnings;
  }

  @Override
  public void close() {
    try {
      if (workbook != null) {
        workbook.close();
      }
    } catch (IOException e) {
      throw Source.unreadable(source.name(), e);
    }
  }
}
