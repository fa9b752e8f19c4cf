package org.galeward.input.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.HexFormat;
import java.util.List;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.jspecify.annotations.Nullable;

/** The encoding of a text file, and what the user should know about how it was found. */
public record Decoding(Charset charset, List<Problem> warnings) {
  private static final int BLOCK = 1 << 16;

  /** Finds the encoding: the one that was named, or shown by a mark, or else by all the bytes. */
  public static Decoding of(Source source) throws IOException {
    Charset known = source.encoding();
    if (known != null) {
      return new Decoding(known, List.of());
    }
    byte[] start = source.start(4096);
    known = unicode(start);
    if (known != null) {
      return new Decoding(known, List.of());
    }
    requireText(source.name(), start);
    long invalid = firstNotUtf8(source.unwatched());
    if (invalid < 0) {
      return new Decoding(UTF_8, List.of());
    }
    byte[] sample = beyondAscii(source.unwatched());
    Charset guess = isMostlyUtf8(sample) ? null : CodePages.guess(sample);
    if (guess == null) {
      throw new InputException(
          source.name() + ", line " + lineAt(source.unwatched(), invalid),
          "the text is not valid UTF-8 here, and no one code page fits the file.",
          "Correct it there, or save the file as UTF-8.");
    }
    return new Decoding(
        guess,
        List.of(
            new Problem(
                source.name(),
                "the file is not UTF-8, and was read as " + guess.name() + ".",
                Fix.say("If its letters look wrong, save it as UTF-8")
                    .andIfOffered(Fix.say(", or ").and(Fix.set(Setting.ENCODING)))
                    .and("."))));
  }

  /** Opens the text without its mark or end padding. Bytes that spell nothing are an error. */
  public static Reader open(InputStream bytes, Charset charset) throws IOException {
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(bytes, charset.newDecoder()), BLOCK);
    try {
      reader.mark(1);
      if (reader.read() != 0xFEFF) {
        reader.reset();
      }
      return new UnpaddedReader(reader);
    } catch (IOException | InputException e) {
      reader.close();
      throw e;
    }
  }

  /** Returns the form of Unicode that a mark shows, or the zero bytes of UTF-16 do; else null. */
  public static @Nullable Charset unicode(byte[] start) {
    String mark = HexFormat.of().formatHex(start, 0, Math.min(start.length, 4));
    if (mark.startsWith("efbbbf")) {
      return UTF_8;
    }
    if (mark.equals("fffe0000") || mark.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (mark.startsWith("fffe") || mark.startsWith("feff")) {
      return start[0] == -1 ? UTF_16LE : UTF_16BE;
    }
    int little = 0;
    int big = 0;
    for (int i = 0; i + 1 < start.length; i += 2) {
      little += start[i] >= '\t' && start[i + 1] == 0 ? 1 : 0;
      big += start[i] == 0 && start[i + 1] >= '\t' ? 1 : 0;
    }
    int most = Math.max(little, big);
    if (most < Math.max(3, start.length / 50) || most < 2 * Math.min(little, big)) {
      return null;
    }
    return little > big ? UTF_16LE : UTF_16BE;
  }

  private static void requireText(String name, byte[] start) {
    int end = start.length;
    while (end > 0 && UnpaddedReader.isPadding(start[end - 1])) {
      end--;
    }
    int controls = 0;
    for (int i = 0; i < end; i++) {
      int b = start[i];
      controls += b >= 0 && b < ' ' && (b < 7 || b > '\r') && b != 0x1B ? 1 : 0;
    }
    if (controls > 4 + end / 25) {
      throw new InputException(
          name, "the file is neither text nor a workbook.", "Check that it is the right file.");
    }
  }

  /** Returns the position of the first byte that is not UTF-8, or -1. */
  private static long firstNotUtf8(Source source) throws IOException {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
    CharBuffer chars = CharBuffer.allocate(BLOCK);
    byte[] block = new byte[BLOCK - 4];
    long total = 0;
    try (InputStream in = source.open()) {
      for (int read = 0; read >= 0; bytes.compact()) {
        read = in.read(block);
        total += Math.max(read, 0);
        bytes.put(block, 0, Math.max(read, 0)).flip();
        if (decoder.decode(bytes, chars.clear(), read < 0).isError()) {
          return total - bytes.remaining();
        }
      }
    }
    return -1;
  }

  /** Gathers the words that hold other bytes than ASCII, however far into the file they are. */
  private static byte[] beyondAscii(Source source) throws IOException {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    byte[] block = new byte[BLOCK];
    byte[] word = new byte[BLOCK];
    int length = 0;
    boolean wanted = false;
    try (InputStream in = source.open()) {
      for (int read; sample.size() < BLOCK && (read = in.read(block)) >= 0; ) {
        for (int i = 0; i < read; i++) {
          byte b = block[i];
          // No code page uses a byte below '0' inside a character.
          if ((b >= 0 && b < '0') || length == word.length) {
            if (wanted) {
              sample.write(word, 0, length);
              sample.write(' ');
            }
            length = 0;
            wanted = false;
          } else {
            word[length++] = b;
            wanted |= b < 0;
          }
        }
      }
    }
    sample.write(word, 0, wanted && sample.size() < BLOCK ? length : 0);
    return sample.toByteArray();
  }

  private static boolean isMostlyUtf8(byte[] sample) {
    return new String(sample, UTF_8).chars().map(c -> c == 0xFFFD ? -1 : c > 127 ? 1 : 0).sum() > 0;
  }

  private static long lineAt(Source source, long position) throws IOException {
    long line = 1;
    try (InputStream in = new BufferedInputStream(source.open())) {
      int previous = 0;
      for (long i = 0; i < position; i++) {
        int b = in.read();
        line += b == '\r' || (b == '\n' && previous != '\r') ? 1 : 0;
        previous = b;
      }
    }
    return line;
  }
}
