package org.galeward.output.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntFunction;
import org.galeward.fmea.Text;

/** Passes UTF-8 on, with a stand-in for each character that could drive a terminal. */
final class TerminalStream extends OutputStream {
  private final OutputStream out;
  private final IntFunction<String> standIn;
  private final ByteArrayOutputStream character = new ByteArrayOutputStream(4);
  private int missing;

  TerminalStream(OutputStream out, IntFunction<String> standIn) {
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.standIn = standIn;
  }

  @Override
  public void write(int value) throws IOException {
    int b = value & 0xFF;
    if (b == '\n' || b == '\t' || (b >= ' ' && b <= '~')) {
      out.write(b);
      return;
    }
    character.write(b);
    missing = b >= 0xF0 ? 3 : b >= 0xE0 ? 2 : b >= 0xC0 ? 1 : missing - 1;
    if (missing <= 0) {
      String text = character.toString(UTF_8);
      character.reset();
      out.write(
          (Text.printable(text).equals(text) ? text : standIn.apply(text.charAt(0)))
              .getBytes(UTF_8));
    }
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    for (int i = from; i < from + length; i++) {
      write(bytes[i]);
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }
}
