package org.galeward.input.table.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.source.BoundedGzip;
import org.galeward.input.source.Decoding;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.FileSignature;

/**
 * Visits the files in a zip archive, and in the archives within it. Their names are only ever text.
 * Commons Compress reads it, since Windows packs large files with Deflate64, which Java cannot
 * read.
 */
public final class ZipArchive {
  public static final int MAX_ENTRIES = 20_000;
  public static final int MAX_DEPTH = 4;
  private static final int MAX_GB = 200;
  private static final List<String> MARKS_OF_A_DOCUMENT =
      List.of(
          "[content_types].xml",
          "xl/workbook.xml",
          "_rels/.rels",
          "meta-inf/manifest.xml",
          "content.xml");

  /**
   * A file to read, during its visit.
   *
   * @param path the archives and folders around it, and last its own name
   */
  public record Member(Source source, List<String> path) {
    public boolean isPacked() {
      return path.size() > 1;
    }
  }

  private final Source outermost;
  private final Consumer<Member> visitor;
  private long entries;
  private long inflated;

  private ZipArchive(Source outermost, Consumer<Member> visitor) {
    this.outermost = outermost;
    this.visitor = visitor;
  }

  /** Visits each file, gunzipped. Anything but an archive, a workbook too, is its own only file. */
  public static void visit(Source source, Consumer<Member> visitor) {
    new ZipArchive(source, visitor)
        .visit(source, steps(source.name()).stream().reduce((a, b) -> b).stream().toList(), 0);
  }

  private static List<String> steps(String name) {
    return List.of(name.split("[/\\\\]", -1));
  }

  private void visit(Source given, List<String> path, int depth) {
    try {
      boolean gzipped = FileSignature.of(given) == FileSignature.GZIP;
      Source source = gzipped ? given.gunzipped() : given;
      if (gzipped && depth > 0) {
        measure(source);
      }
      FileSignature signature = FileSignature.of(source);
      if (signature != FileSignature.ZIP || !visitEntries(source, path, depth)) {
        visitor.accept(new Member(signature == FileSignature.GZIP ? given : source, path));
      }
    } catch (IOException e) {
      throw Source.unreadable(given.name(), e);
    }
  }

  /** A gzipped file does not say how large it is, and its growth multiplies the archive's. */
  private void measure(Source source) throws IOException {
    try (InputStream in = source.unwatched().open()) {
      byte[] block = new byte[1 << 16];
      for (int read; (read = in.read(block)) >= 0; ) {
        grow(read);
      }
    }
  }

  private void grow(long bytes) {
    long limit = (long) MAX_GB << 30;
    if (bytes < 0 || bytes > limit || inflated + bytes > limit) {
      throw tooLarge(outermost.name(), MAX_GB + " GB inflated");
    }
    inflated += bytes;
    BoundedGzip.requireModest(outermost.name(), outermost.size(), inflated);
  }

  /** Returns false if the zip file is a document. */
  private boolean visitEntries(Source source, List<String> path, int depth) throws IOException {
    try (FileChannel channel = source.channel();
        ZipFile zip = open(source.name(), channel)) {
      List<ZipArchiveEntry> files =
          Collections.list(zip.getEntries()).stream()
              .filter(entry -> !entry.isDirectory())
              .toList();
      boolean document =
          files.stream()
              .anyMatch(
                  entry -> MARKS_OF_A_DOCUMENT.contains(entry.getName().toLowerCase(Locale.ROOT)));
      if (!document || depth > 0) {
        files.forEach(entry -> grow(entry.getSize()));
      }
      if (document) {
        return false;
      }
      requireReadable(source.name(), zip, files, depth);
      Charset names = charset(files);
      double total = Math.max(1, files.stream().mapToLong(ZipArchiveEntry::getSize).sum());
      long done = 0;
      for (ZipArchiveEntry entry : files) {
        String name =
            entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                ? new String(entry.getRawName(), names)
                : entry.getName();
        String place =
            source.name()
                + "/"
                + Text.printable(name.length() > 200 ? name.substring(0, 200) + "..." : name);
        long before = done;
        Source member =
            Source.of(place, entry.getSize(), () -> new CheckedEntry(place, zip, entry));
        Charset named = source.encoding();
        visit(
            (named == null ? member : member.withEncoding(named))
                .watched(position -> source.reached((before + position) / total)),
            Stream.concat(path.stream(), steps(name).stream()).toList(),
            depth + 1);
        done += entry.getSize();
      }
      return true;
    }
  }

  private static ZipFile open(String name, FileChannel channel) {
    try {
      return ZipFile.builder()
          .setSeekableByteChannel(new ListingLimit(name, channel))
          .setIgnoreLocalFileHeader(true)
          .get();
    } catch (IOException | RuntimeException e) {
      throw e instanceof InputException refusal ? refusal : damaged(name);
    }
  }

  private void requireReadable(String name, ZipFile zip, List<ZipArchiveEntry> files, int depth) {
    entries += files.size();
    if (entries > MAX_ENTRIES) {
      throw tooLarge(outermost.name(), MAX_ENTRIES + " files");
    }
    if (depth == MAX_DEPTH) {
      throw tooLarge(outermost.name(), MAX_DEPTH + " levels of archives");
    }
    for (ZipArchiveEntry entry : files) {
      if (entry.getGeneralPurposeBit().usesEncryption()) {
        throw new InputException(
            name, "the archive is encrypted.", "Unpack it, or pack it again without a password.");
      }
      if (!CheckedEntry.METHODS.contains(entry.getMethod()) || !zip.canReadEntryData(entry)) {
        throw new InputException(
            name,
            Text.quote(entry.getName()) + " is packed by a method that is not known.",
            "Unpack it, or pack it again with Deflate.");
      }
    }
  }

  /**
   * Windows writes names in its own code page, and a name may be all that tells two turbines apart.
   */
  private static Charset charset(List<ZipArchiveEntry> files) throws IOException {
    ByteArrayOutputStream names = new ByteArrayOutputStream();
    for (ZipArchiveEntry entry : files) {
      names.write(entry.getRawName());
      names.write('\n');
    }
    try {
      return Decoding.of(Source.of("", names.toByteArray())).charset();
    } catch (InputException noCodePage) {
      return ISO_8859_1;
    }
  }

  static InputException damaged(String name) {
    return new InputException(
        name, "the zip archive or workbook is damaged or cut short.", "Get a new copy.");
  }

  static InputException tooLarge(String name, String limit) {
    return new InputException(
        name,
        "the archive is over the limit of " + limit + ".",
        "Unpack it, and give the files themselves.");
  }
}
