package org.galeward.input.table.book;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.List;
import org.galeward.fmea.Problem;
import org.galeward.input.source.Decoding;
import org.galeward.input.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * What the formats are shown of a file, so that each can tell whether it is theirs.
 *
 * @param source the content, gunzipped, and with its encoding if it is text
 * @param startOfText null unless it is text
 * @param warnings what had to be guessed to read it as text
 */
public record UnknownFile(
    Source source, FileSignature signature, @Nullable String startOfText, List<Problem> warnings) {
  private static final int START_CHARS = 1 << 16;

  public static UnknownFile of(Source given) throws IOException {
    Source content = given;
    FileSignature signature = FileSignature.of(content);
    if (signature == FileSignature.GZIP) {
      content = given.gunzipped();
      signature = FileSignature.of(content);
    }
    if (signature != FileSignature.NONE) {
      return new UnknownFile(content, signature, null, List.of());
    }
    Decoding decoding = Decoding.of(content);
    Source text = content.withEncoding(decoding.charset());
    return new UnknownFile(text, signature, start(text), decoding.warnings());
  }

  private static String start(Source text) throws IOException {
    CharBuffer start = CharBuffer.allocate(START_CHARS);
    try (Reader reader = text.unwatched().reader()) {
      while (start.hasRemaining() && reader.read(start) >= 0) {
        // One read may stop short.
      }
    }
    return start.flip().toString();
  }
}
