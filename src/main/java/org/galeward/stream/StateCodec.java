package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import org.galeward.scada.TurbineSummary;
import org.galeward.scada.events.LogTally;
import org.jspecify.annotations.Nullable;

/** The envelope of every stored value: a version, and then the content. */
final class StateCodec {
  private static final int VERSION = 1;

  interface Encoder {
    void write(DataOutputStream out) throws IOException;
  }

  interface Decoder<T> {
    T read(DataInputStream in) throws IOException;
  }

  private StateCodec() {}

  static byte[] write(Encoder content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeByte(VERSION);
      content.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * Reads a value. State that cannot be read stops the stream, as starting afresh would hide risk.
   */
  static <T> T read(byte[] stored, Decoder<T> content) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(stored))) {
      int version = in.readByte();
      if (version != VERSION) {
        throw new IOException(
            "The state has version "
                + version
                + ", but this Galeward reads version "
                + VERSION
                + ".");
      }
      return content.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void writeTime(@Nullable Instant time, DataOutput out) throws IOException {
    out.writeInt(time == null ? -1 : time.getNano());
    out.writeLong(time == null ? 0 : time.getEpochSecond());
  }

  static @Nullable Instant readTime(DataInput in) throws IOException {
    int nanos = in.readInt();
    long seconds = in.readLong();
    return nanos < 0 ? null : Instant.ofEpochSecond(seconds, nanos);
  }

  static void writeText(String text, DataOutput out) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static String readText(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), UTF_8);
  }

  static void writeBytes(byte @Nullable [] bytes, DataOutput out) throws IOException {
    out.writeInt(bytes == null ? -1 : bytes.length);
    out.write(bytes == null ? new byte[0] : bytes);
  }

  static byte @Nullable [] readBytes(DataInputStream in) throws IOException {
    int length = in.readInt();
    return length < 0 ? null : in.readNBytes(length);
  }

  static byte[] write(TurbineSummary summary) {
    return write(
        out -> {
          summary.tally().write(out);
          writeTime(summary.firstSample(), out);
          writeTime(summary.lastSample(), out);
          writeTime(summary.latest(), out);
        });
  }

  static TurbineSummary summary(byte[] stored) {
    return read(
        stored,
        in -> new TurbineSummary(LogTally.read(in), readTime(in), readTime(in), readTime(in)));
  }
}
