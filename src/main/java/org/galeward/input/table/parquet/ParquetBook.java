package org.galeward.input.table.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.input.source.BoundedGzip;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.FileSignature;
import org.galeward.input.table.book.ReadAhead;
import org.galeward.input.table.book.Row;
import org.galeward.input.table.book.Rows;
import org.galeward.input.table.book.UnknownFile;
import org.jspecify.annotations.Nullable;

/** A Parquet file as a book of one sheet, whose first row holds the columns' names. */
public final class ParquetBook implements Book {
  private static final int MAX_FOOTER_MB = 24;
  private static final int TAIL_BYTES = 8;

  /** Something that the library does with the file's bytes. */
  interface Decoding<T> {
    T run() throws IOException;
  }

  private final Source source;
  private final FileChannel channel;
  private final List<RowGroup> groups;
  private final List<ParquetColumn> columns;
  private final List<Problem> warnings = new ArrayList<>();

  private ParquetBook(Source source, FileChannel channel) throws IOException {
    this.source = source;
    this.channel = channel;
    FileMetaData footer = footer();
    groups = footer.getRow_groups();
    List<String> nested = new ArrayList<>();
    columns = ParquetColumn.of(footer.getSchema(), nested::add);
    if (columns.size() > Row.MAX_FIELDS) {
      throw tooLarge(Row.MAX_FIELDS + " columns");
    }
    long rows = 0;
    for (RowGroup group : groups) {
      rows = Math.addExact(rows, Math.abs(group.getNum_rows()));
    }
    if (rows != footer.getNum_rows() || footer.isSetEncryption_algorithm()) {
      throw footer.isSetEncryption_algorithm() ? encrypted() : damaged();
    }
    BoundedGzip.requireModest(
        source.name(),
        channel.size(),
        Math.multiplyExact(rows, Math.max(Long.BYTES, columns.size())));
    if (!nested.isEmpty()) {
      warnings.add(
          new Problem(
              source.name(),
              "these columns hold lists or records, and are left out: "
                  + nested.stream().limit(100).map(Text::quote).collect(joining(", "))
                  + ".",
              "If they matter, export each value in a column of its own."));
    }
  }

  public static @Nullable Book open(UnknownFile file) throws IOException {
    if (file.signature() != FileSignature.PARQUET) {
      return null;
    }
    FileChannel channel = file.source().channel();
    try {
      return decode(file.source(), () -> new ParquetBook(file.source(), channel));
    } catch (RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  /**
   * The library trusts the counts in a file, so a false one may ask for an array beyond any heap.
   */
  static <T> T decode(Source source, Decoding<T> work) {
    try {
      return work.run();
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw damaged(source);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          source.name(),
          "the Parquet file is damaged, or needs more memory than Java has.",
          "Get a new copy, or save it with smaller pages.");
    }
  }

  private FileMetaData footer() throws IOException {
    long end = channel.size() - TAIL_BYTES;
    ByteBuffer tail = ByteBuffer.wrap(bytes(end, TAIL_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    int length = tail.getInt();
    String magic = UTF_8.decode(tail).toString();
    if (!magic.equals("PAR1") || length > end) {
      throw magic.equals("PARE") ? encrypted() : damaged();
    }
    if (length > MAX_FOOTER_MB << 20) {
      throw tooLarge(MAX_FOOTER_MB + " MB for its footer");
    }
    return Util.readFileMetaData(new ByteArrayInputStream(bytes(end - length, length)), length);
  }

  byte[] bytes(long position, int length) throws IOException {
    if (position + length > channel.size()) {
      throw damaged();
    }
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (channel.read(bytes, position + bytes.position()) < 0) {
        throw damaged();
      }
    }
    return bytes.array();
  }

  InputException damaged() {
    return damaged(source);
  }

  private static InputException damaged(Source source) {
    return new InputException(
        source.name(), "the Parquet file is damaged or cut short.", "Get a new copy.");
  }

  private InputException encrypted() {
    return new InputException(
        source.name(), "the Parquet file is encrypted.", "Export it without a key.");
  }

  InputException tooLarge(String limit) {
    return new InputException(
        source.name(),
        "the Parquet file is over the limit of " + limit + ".",
        "Export fewer columns or rows in each file.");
  }

  @Override
  public Kind kind() {
    return Kind.PARQUET;
  }

  @Override
  public Source source() {
    return source;
  }

  @Override
  public List<Problem> warnings() {
    return warnings;
  }

  @Override
  public Rows rows(int sheet) {
    return new ParquetRows(this, groups, columns, null);
  }

  @Override
  public Rows rows(int sheet, BitSet wanted) {
    return new ReadAhead(new ParquetRows(this, groups, columns, wanted));
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw Source.unreadable(source.name(), e);
    }
  }
}
