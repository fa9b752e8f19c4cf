package org.galeward.input.source;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/** Text without the Ctrl-Z or NULs with which old programs and data loggers end a file. */
final class UnpaddedReader extends Reader {
  private static final int MAX_PADDING = 1 << 20;

  private final BufferedReader in;

  UnpaddedReader(BufferedReader in) {
    this.in = in;
  }

  static boolean isPadding(int c) {
    return c == 0 || c == 0x1A;
  }

  @Override
  public int read(char[] into, int from, int length) throws IOException {
    int read = in.read(into, from, length);
    int kept = read;
    while (kept > 0 && isPadding(into[from + kept - 1])) {
      kept--;
    }
    if (kept == read || !onlyPaddingFollows()) {
      return read;
    }
    return kept == 0 ? -1 : kept;
  }

  private boolean onlyPaddingFollows() throws IOException {
    in.mark(MAX_PADDING + 1);
    int next = in.read();
    for (int seen = 1; seen < MAX_PADDING && isPadding(next); seen++) {
      next = in.read();
    }
    if (next >= 0) {
      in.reset();
    }
    return next < 0;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
