package org.galeward.input.table.office;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.source.BoundedGzip;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.FileSignature;
import org.jspecify.annotations.Nullable;

/** The zip file that holds the parts of a workbook or document. */
final class OfficeArchive implements Closeable {
  private static final long MAX_FILE_BYTES = 1L << 30;
  private static final int MAX_PARTS = 50_000;

  private final String name;
  private final Map<String, ZipEntry> entries = new HashMap<>();
  private final Path file;
  private final boolean copied;
  private @Nullable ZipFile zip;

  OfficeArchive(Source source) throws IOException {
    name = source.name();
    Path own = source.file();
    copied = own == null;
    file = own == null ? Files.createTempFile("galeward-", ".xlsx") : own;
    try {
      if (copied) {
        copy(source);
      }
      index();
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private void copy(Source source) throws IOException {
    try (InputStream in = source.unwatched().open();
        OutputStream out = Files.newOutputStream(file)) {
      byte[] block = new byte[1 << 16];
      long total = 0;
      for (int read; total <= MAX_FILE_BYTES && (read = in.read(block)) >= 0; total += read) {
        out.write(block, 0, read);
      }
    }
  }

  // The sizes are only claims here. XmlPart holds each part to its claim as it reads.
  private void index() throws IOException {
    long size = Files.size(file);
    if (size > MAX_FILE_BYTES) {
      throw tooLarge(name, (MAX_FILE_BYTES >> 20) + " MB");
    }
    try {
      zip = new ZipFile(file.toFile(), ISO_8859_1);
      if (zip.size() > MAX_PARTS) {
        throw tooLarge(name, MAX_PARTS + " parts");
      }
      long total = 0;
      for (ZipEntry entry : zip.stream().toList()) {
        BoundedGzip.requireModest(name, Math.min(size, entry.getCompressedSize()), entry.getSize());
        total += entry.getSize();
        if (entries.put(key(entry.getName()), entry) != null && !entry.isDirectory()) {
          throw damaged(name, "it holds " + Text.quote(entry.getName()) + " twice");
        }
      }
      BoundedGzip.requireModest(name, size, total);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw String.valueOf(e.getMessage()).contains("encrypted")
          ? FileSignature.encrypted(name)
          : damaged(name, "its list of contents is missing or broken");
    }
  }

  private static String key(String path) {
    String slashed = path.replace('\\', '/').toLowerCase(Locale.ROOT);
    return slashed.startsWith("/") ? slashed.substring(1) : slashed;
  }

  Source source() {
    return Source.of(name, file);
  }

  boolean has(String path) {
    return entries.containsKey(key(path));
  }

  /** Opens a part that may be no longer than the limit, in MB. */
  XmlPart open(String path, String place, long limit) throws IOException {
    ZipEntry entry = entries.get(key(path));
    if (entry == null) {
      throw damaged(place, "its part " + Text.quote(path) + " is missing");
    }
    if (entry.getSize() > limit << 20) {
      throw tooLarge(place, limit + " MB for its part " + Text.quote(path));
    }
    return new XmlPart(place, entry, Objects.requireNonNull(zip).getInputStream(entry));
  }

  static InputException damaged(String place, String how) {
    return new InputException(
        place,
        "the file is damaged: " + how + ".",
        "Get a new copy, or open it in your office program and save it again.");
  }

  static InputException tooLarge(String place, String limit) {
    return new InputException(
        place,
        "the file is over the limit of " + limit + ".",
        "Copy the table alone to a new workbook, or save it as CSV.");
  }

  @Override
  public void close() throws IOException {
    if (zip != null) {
      zip.close();
    }
    if (copied) {
      Files.deleteIfExists(file);
    }
  }
}
