package org.galeward.input.table.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.galeward.fmea.InputException;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one group of rows. Only one is in the heap, beside the dictionary. */
final class ColumnPages implements PageReader {
  static final int MAX_MB = 192;
  private static final int MAX_HEADER_BYTES = 1 << 14;

  private final ParquetBook book;
  private final ColumnMetaData chunk;
  private final LongConsumer held;
  private final long end;
  private long position;
  private long pageBytes;
  private @Nullable DictionaryPage dictionary;

  /** The listener hears by how many bytes the heap's share is about to grow or shrink. */
  ColumnPages(ParquetBook book, ColumnMetaData chunk, LongConsumer held) throws IOException {
    this.book = book;
    this.chunk = chunk;
    this.held = held;
    long data = chunk.getData_page_offset();
    long start =
        chunk.getDictionary_page_offset() > 0
            ? Math.min(data, chunk.getDictionary_page_offset())
            : data;
    position = start;
    end = start + chunk.getTotal_compressed_size();
    PageHeader first = header();
    if (first.isSetDictionary_page_header()) {
      int values = first.getDictionary_page_header().getNum_values();
      Objects.checkIndex(values, first.getUncompressed_page_size() + 1);
      dictionary =
          new DictionaryPage(
              inflate(body(first), 0, first),
              values,
              encoding(first.getDictionary_page_header().getEncoding()));
      pageBytes = 0;
    } else {
      position = start;
    }
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    return dictionary;
  }

  @Override
  public long getTotalValueCount() {
    return chunk.getNum_values();
  }

  @Override
  public DataPage readPage() {
    try {
      PageHeader header = header();
      byte[] body = body(header);
      if (header.isSetData_page_header_v2()) {
        return secondVersion(header, body);
      }
      DataPageHeader page = header.getData_page_header();
      return new DataPageV1(
          inflate(body, 0, header),
          page.getNum_values(),
          header.getUncompressed_page_size(),
          null,
          encoding(page.getRepetition_level_encoding()),
          encoding(page.getDefinition_level_encoding()),
          encoding(page.getEncoding()));
    } catch (IOException e) {
      throw book.damaged();
    }
  }

  private DataPage secondVersion(PageHeader header, byte[] body) throws IOException {
    DataPageHeaderV2 page = header.getData_page_header_v2();
    int repetitions = page.getRepetition_levels_byte_length();
    int levels = repetitions + page.getDefinition_levels_byte_length();
    Objects.checkFromToIndex(repetitions, levels, body.length);
    return DataPageV2.uncompressed(
        page.getNum_rows(),
        page.getNum_nulls(),
        page.getNum_values(),
        BytesInput.from(body, 0, repetitions),
        BytesInput.from(body, repetitions, levels - repetitions),
        encoding(page.getEncoding()),
        page.isIs_compressed() && levels < body.length
            ? inflate(body, levels, header)
            : BytesInput.from(body, levels, body.length - levels),
        null);
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stated) {
    return Encoding.valueOf(stated.name());
  }

  private PageHeader header() throws IOException {
    int length = (int) Math.min(MAX_HEADER_BYTES, end - position);
    ByteArrayInputStream bytes = new ByteArrayInputStream(book.bytes(position, length));
    PageHeader header = Util.readPageHeader(bytes);
    position += length - bytes.available();
    return header;
  }

  private byte[] body(PageHeader header) throws IOException {
    int packed = header.getCompressed_page_size();
    Objects.checkFromIndexSize(position, packed, end);
    long size = Math.max(packed, header.getUncompressed_page_size());
    held.accept(size - pageBytes);
    pageBytes = size;
    byte[] body = book.bytes(position, packed);
    position += packed;
    if (header.isSetCrc()) {
      CRC32 checksum = new CRC32();
      checksum.update(body);
      if ((int) checksum.getValue() != header.getCrc()) {
        throw book.damaged();
      }
    }
    return body;
  }

  private BytesInput inflate(byte[] body, int from, PageHeader header) throws IOException {
    int size = header.getUncompressed_page_size() - from;
    byte[] plain =
        switch (chunk.getCodec()) {
          case UNCOMPRESSED -> Arrays.copyOfRange(body, from, body.length);
          case SNAPPY -> inflate(new SnappyDecompressor(), body, from, size);
          case ZSTD -> inflate(new ZstdDecompressor(), body, from, size);
          case LZ4_RAW -> inflate(new Lz4Decompressor(), body, from, size);
          case GZIP -> {
            try (InputStream in =
                new GZIPInputStream(new ByteArrayInputStream(body, from, body.length - from))) {
              yield in.readNBytes(size);
            }
          }
          default ->
              throw new InputException(
                  book.source().name(),
                  "the Parquet file is compressed with "
                      + chunk.getCodec()
                      + ", which cannot be read.",
                  "Save it with Snappy, Zstandard or gzip.");
        };
    if (plain.length != size) {
      throw book.damaged();
    }
    return BytesInput.from(plain);
  }

  private byte[] inflate(Decompressor codec, byte[] body, int from, int size) {
    byte[] plain = new byte[size];
    if (codec.decompress(body, from, body.length - from, plain, 0, size) != size) {
      throw book.damaged();
    }
    return plain;
  }
}
