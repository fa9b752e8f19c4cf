package org.galeward.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Turns a file's bytes into text. */
final class Decoding {
  private Decoding() {}

  static BufferedReader open(Source source) throws IOException {
    BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(
                source.open(),
                java.util.Objects.requireNonNullElse(source.encoding(), UTF_8).newDecoder()),
            1 << 16);
    reader.mark(1);
    if (reader.read() != 0xFEFF) {
      reader.reset();
    }
    return reader;
  }
}
