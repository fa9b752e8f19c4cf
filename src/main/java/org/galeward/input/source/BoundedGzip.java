package org.galeward.input.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.galeward.fmea.InputException;

/** A gzip stream that keeps to the limit on how far packed input may grow. */
public final class BoundedGzip extends GZIPInputStream {
  private static final long FREE_BYTES = 64L << 20;
  private static final int MAX_RATIO = 200;

  private final String name;
  private long packed;
  private long unpacked;

  BoundedGzip(String name, InputStream gzip) throws IOException {
    super(gzip, 1 << 16);
    this.name = name;
  }

  public static void requireModest(String name, long packed, long unpacked) {
    if (unpacked > FREE_BYTES && unpacked / MAX_RATIO > packed) {
      throw new InputException(
          name,
          "the file inflates to over %s MB and over %s times its size, which is the limit."
              .formatted(FREE_BYTES >> 20, MAX_RATIO),
          "If it is the right file, give its data as plain CSV.");
    }
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    packed += len;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    try {
      int read = super.read(into, from, length);
      unpacked += Math.max(read, 0);
      requireModest(name, packed, unpacked);
      return read;
    } catch (ZipException | EOFException e) {
      throw damaged(name);
    }
  }

  static InputException damaged(String name) {
    return new InputException(name, "the gzip file is damaged or cut short.", "Get a new copy.");
  }
}
