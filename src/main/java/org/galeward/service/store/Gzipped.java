package org.galeward.service.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Content as the store keeps it: gzipped, which also checks it when it is read. Packing is done
 * before a transaction where it can be, since writes wait for one another.
 */
public final class Gzipped {
  private final byte[] stored;

  Gzipped(byte[] stored) {
    this.stored = stored;
  }

  public static Gzipped of(byte[] content) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream(content.length / 8 + 64);
    try (OutputStream out = new Quick(packed)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Gzipped(packed.toByteArray());
  }

  public static Gzipped of(String text) {
    return of(text.getBytes(UTF_8));
  }

  public String text() {
    return new String(content(), UTF_8);
  }

  public byte[] content() {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(stored), 1 << 12)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("the store is damaged", e);
    }
  }

  byte[] stored() {
    return stored;
  }

  private static final class Quick extends GZIPOutputStream {
    Quick(OutputStream out) throws IOException {
      super(out, 1 << 12);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
