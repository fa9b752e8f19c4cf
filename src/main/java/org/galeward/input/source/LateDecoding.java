package org.galeward.input.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.galeward.fmea.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Spares a long export the pass that finds its encoding. ASCII reads alike in every code page, so
 * the search waits for the first other byte, and in most exports none comes.
 */
public final class LateDecoding {
  private static final int START_BYTES = 1 << 18;

  private final Source text;
  private final Consumer<Problem> warnings;
  private @Nullable Charset charset;

  private LateDecoding(Source text, Consumer<Problem> warnings) {
    this.text = text;
    this.warnings = warnings;
  }

  /** Returns long text that starts in ASCII as UTF-8, and anything else as it is. */
  public static Source of(Source source, Consumer<Problem> warnings) throws IOException {
    byte[] start = source.start(START_BYTES);
    if (start.length < START_BYTES
        || source.encoding() != null
        || IntStream.range(0, start.length).anyMatch(i -> start[i] < '\t')) {
      return source;
    }
    LateDecoding decoding = new LateDecoding(source, warnings);
    return source.converted(in -> decoding.new AsUtf8(in)).withEncoding(UTF_8);
  }

  private synchronized Charset charset() throws IOException {
    if (charset == null) {
      Decoding found = Decoding.of(text);
      found.warnings().forEach(warnings);
      charset = found.charset();
    }
    return charset;
  }

  private static boolean isAscii(byte[] bytes, int from, int to) {
    ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    long bits = 0;
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      bits |= words.getLong(at);
    }
    for (; at < to; at++) {
      bits |= bytes[at];
    }
    return (bits & 0x8080808080808080L) == 0;
  }

  private final class AsUtf8 extends FilterInputStream {
    private boolean settled;

    AsUtf8(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      int read = in.read(into, from, length);
      if (settled || isAscii(into, from, from + read)) {
        return read;
      }
      settled = true;
      if (charset().equals(UTF_8)) {
        return read;
      }
      InputStream rest =
          new SequenceInputStream(
              new ByteArrayInputStream(Arrays.copyOfRange(into, from, from + read)), in);
      in =
          ReaderInputStream.builder()
              .setReader(new InputStreamReader(rest, charset().newDecoder()))
              .setCharset(UTF_8)
              .get();
      return in.read(into, from, length);
    }
  }
}
