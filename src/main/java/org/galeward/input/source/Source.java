package org.galeward.input.source;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.galeward.fmea.InputException;
import org.jspecify.annotations.Nullable;

/** Named bytes that can be read more than once: a file, an upload or standard input. */
public final class Source {
  /** Opens the bytes anew from the first. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  private final String name;
  private final long size;
  private final Opener opener;
  private final @Nullable Path file;
  private final @Nullable Charset encoding;
  private final @Nullable Source quiet;
  private final LongConsumer listener;

  private Source(
      String name,
      long size,
      Opener opener,
      @Nullable Path file,
      @Nullable Charset encoding,
      @Nullable Source quiet,
      LongConsumer listener) {
    this.listener = listener;
    this.name = name;
    this.size = size;
    this.opener = opener;
    this.file = file;
    this.encoding = encoding;
    this.quiet = quiet;
  }

  public static Source of(String name, Path file) {
    try {
      return new Source(
          name,
          Files.size(file),
          () -> Files.newInputStream(file),
          file,
          null,
          null,
          position -> {});
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public static Source of(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(name, "this is a folder.", "Name a file in it.");
    }
    try {
      if (!Files.isRegularFile(file)) {
        try (InputStream pipe = Files.newInputStream(file)) {
          return of(name, pipe);
        }
      }
      return of(name, file);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Returns a file of the rules folder, as it was when the program was built. */
  public static Source shipped(String path) {
    try (InputStream in =
        requireNonNull(Source.class.getResourceAsStream("/org/galeward/" + path), path)) {
      return of(path, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Source of(String name, byte[] content) {
    return of(name, content.length, () -> new ByteArrayInputStream(content));
  }

  public static Source of(String name, long size, Opener opener) {
    return new Source(name, size, opener, null, null, null, position -> {});
  }

  /** Reads the stream to its end. A long one is kept in a temporary file until the JVM exits. */
  public static Source of(String name, InputStream stream) {
    int inMemory = 8 << 20;
    try {
      byte[] start = stream.readNBytes(inMemory);
      if (start.length < inMemory) {
        return of(name, start);
      }
      Path copy = Files.createTempFile("galeward-", ".input");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        out.write(start);
        stream.transferTo(out);
      }
      return of(name, copy);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public String name() {
    return name;
  }

  /** Returns the length in bytes. */
  public long size() {
    return size;
  }

  /** Returns the same bytes, with a listener that hears the position of each read. */
  public Source watched(LongConsumer position) {
    return new Source(
        name,
        size,
        () ->
            new FilterInputStream(opener.open()) {
              private long total;

              @Override
              public int read(byte[] into, int from, int length) throws IOException {
                int read = in.read(into, from, length);
                total += Math.max(read, 0);
                position.accept(total);
                return read;
              }
            },
        file,
        encoding,
        unwatched(),
        position);
  }

  /** Tells any listener how far a reader has come that does not read from start to end. */
  public void reached(double share) {
    listener.accept((long) (share * size));
  }

  /** Returns the same bytes without the listener, for a look ahead that is no progress. */
  public Source unwatched() {
    return quiet == null ? this : quiet;
  }

  /** Returns what the gzipped bytes hold. The size, and what a listener hears, stay as packed. */
  public Source gunzipped() {
    Opener inflating =
        () -> {
          InputStream packed = open();
          try {
            return new BoundedGzip(name, packed);
          } catch (IOException e) {
            packed.close();
            throw BoundedGzip.damaged(name);
          }
        };
    return through(inflating, quiet == null ? null : quiet.gunzipped());
  }

  private Source through(Opener converting, @Nullable Source unwatched) {
    return new Source(name, size, converting, null, encoding, unwatched, listener);
  }

  /** Returns other bytes, made from these as they are read. */
  Source converted(UnaryOperator<InputStream> conversion) {
    return through(
        () -> conversion.apply(open()), quiet == null ? null : quiet.converted(conversion));
  }

  /** Opens the bytes for reading in any order. Those that are in no file get a temporary one. */
  public FileChannel channel() throws IOException {
    if (file != null) {
      return FileChannel.open(file);
    }
    FileChannel copy =
        FileChannel.open(
            Files.createTempFile("galeward-", ".input"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    try (InputStream in = unwatched().open()) {
      in.transferTo(Channels.newOutputStream(copy));
      return copy;
    } catch (IOException | RuntimeException e) {
      copy.close();
      throw e;
    }
  }

  /** Returns the file that holds exactly these bytes, if there is one. */
  public @Nullable Path file() {
    return file;
  }

  public byte[] start(int length) throws IOException {
    try (InputStream in = unwatched().open()) {
      return in.readNBytes(length);
    }
  }

  /** Returns the same bytes, to be read as text in this encoding and not a guessed one. */
  public Source withEncoding(Charset charset) {
    return new Source(
        name,
        size,
        opener,
        file,
        charset,
        quiet == null ? null : quiet.withEncoding(charset),
        listener);
  }

  /** Returns the encoding that was named, if any. */
  public @Nullable Charset encoding() {
    return encoding;
  }

  /** Returns a new stream from the first byte. */
  public InputStream open() throws IOException {
    return opener.open();
  }

  /** Opens the content as text, in the encoding that was named or else the one that is found. */
  public Reader reader() throws IOException {
    Charset charset = Decoding.of(this).charset();
    return Decoding.open(open(), charset);
  }

  /** Returns the whole content, which may be no longer than the limit. */
  public byte[] bytes(int limit) {
    if (size > limit) {
      throw new InputException(
          name,
          "the file has " + size + " bytes, and the limit is " + limit + ".",
          "Check that it is the right file.");
    }
    try (InputStream in = open()) {
      return in.readNBytes(limit);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Returns the whole content as text, which may be no longer than the limit in bytes. */
  public String text(int limit) {
    Source whole = of(name, bytes(limit));
    try (Reader reader = (encoding == null ? whole : whole.withEncoding(encoding)).reader()) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public static InputException unreadable(String name, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new InputException(name, "there is no such file.", "Check the path.");
    }
    if (cause instanceof AccessDeniedException) {
      return new InputException(name, "you may not read this file.", "Check its permissions.");
    }
    if (cause instanceof CharacterCodingException) {
      return new InputException(
          name, "the file has bytes that are not valid in its encoding.", "Save it as UTF-8.");
    }
    return new InputException(
        name,
        "the file cannot be read (" + cause.getMessage() + ").",
        "Check that it is complete.");
  }
}
