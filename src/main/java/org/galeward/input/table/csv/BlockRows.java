package org.galeward.input.table.csv;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.galeward.fmea.InputException;
import org.galeward.input.source.Decoding;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Row;
import org.galeward.input.table.book.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a long CSV file, as {@link CsvRows} gives them, but sooner where its lines are plain.
 *
 * <p>The parser reads the first block, since headings often have quotes and units. {@link
 * PlainLines} splits the next ones. From the first block that is not plain, the parser reads on.
 */
final class BlockRows implements Rows {
  private static final int BLOCK = 1 << 17;

  private final String name;
  private final CsvDialect dialect;
  private final Charset charset;
  private final InputStream in;
  private final int blockBytes;

  // The block holds whole lines up to its end, and then the start of another.
  private byte[] block = {};
  private int end;
  private int filled;
  private Iterator<Row> rows = Collections.emptyIterator();
  private @Nullable PlainLines plain;
  private @Nullable Rows parsed;

  private BlockRows(Source source, CsvDialect dialect, Charset charset, int blockBytes)
      throws IOException {
    name = source.name();
    this.dialect = dialect;
    this.charset = charset;
    this.blockBytes = blockBytes;
    in = source.open();
  }

  static Rows open(Source source, CsvDialect dialect) throws IOException {
    return open(source, dialect, BLOCK);
  }

  static Rows open(Source source, CsvDialect dialect, int blockBytes) throws IOException {
    Charset charset = Decoding.of(source).charset();
    return dialect.spacedQuotes() || dialect.delimiter() > Byte.MAX_VALUE || !extendsAscii(charset)
        ? new CsvRows(source, dialect, true)
        : new BlockRows(source, dialect, charset, blockBytes);
  }

  private static boolean extendsAscii(Charset charset) {
    byte[] ascii = new byte[Byte.MAX_VALUE + 1];
    for (int i = 0; i < ascii.length; i++) {
      ascii[i] = (byte) i;
    }
    return new String(ascii, charset).equals(new String(ascii, US_ASCII));
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (parsed == null && !rows.hasNext()) {
      readBlock();
      if (plain == null) {
        parseFirstBlock();
      } else {
        splitBlock(plain);
      }
    }
    return parsed == null ? rows.next() : parsed.next();
  }

  private void readBlock() throws IOException {
    byte[] fresh = new byte[blockBytes + PlainLines.OVERHANG];
    int carried = filled - end;
    System.arraycopy(block, end, fresh, 0, carried);
    block = fresh;
    filled = carried + in.readNBytes(block, carried, blockBytes - carried);
    end = filled;
    while (end > 0 && block[end - 1] != '\n') {
      end--;
    }
  }

  private void parseFirstBlock() throws IOException {
    List<Row> first = new ArrayList<>();
    try (Rows alone = parser(new ByteArrayInputStream(block, 0, end), dialect, 0)) {
      for (Row row = alone.next(); row != null; row = alone.next()) {
        first.add(row);
      }
    } catch (InputException | IOException e) {
      // A quoted field may go on past the block. If this is a fault, the parser will meet it again.
      first.clear();
    }
    if (first.isEmpty()) {
      parsed = parser(rest(), dialect, 0);
    } else {
      rows = first.iterator();
      plain = new PlainLines(dialect.delimiter(), lines());
    }
  }

  private int lines() {
    int lines = 0;
    for (int i = 0; i < end; i++) {
      lines += block[i] == '\n' || (block[i] == '\r' && block[i + 1] != '\n') ? 1 : 0;
    }
    return lines;
  }

  private void splitBlock(PlainLines lines) throws IOException {
    long before = lines.line();
    List<Row> split = end == 0 ? null : lines.split(block, end);
    if (split != null) {
      rows = split.iterator();
    } else {
      // It resumes at the last line's end, so that it takes nothing for a byte order mark.
      InputStream resumed =
          new SequenceInputStream(new ByteArrayInputStream(new byte[] {'\n'}), rest());
      parsed = parser(resumed, new CsvDialect(dialect.delimiter(), 0, false), before - 1);
    }
  }

  private InputStream rest() {
    return new SequenceInputStream(new ByteArrayInputStream(block, 0, filled), in);
  }

  private Rows parser(InputStream bytes, CsvDialect layout, long linesBefore) throws IOException {
    return new CsvRows(name, Decoding.open(bytes, charset), layout, true, linesBefore);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
