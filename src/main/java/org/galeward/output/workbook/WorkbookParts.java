package org.galeward.output.workbook;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.galeward.fmea.Text;
import org.galeward.plumbing.AtomicFile;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The files inside a workbook. Those that are not edited or replaced are copied as they are. */
final class WorkbookParts implements Closeable {
  /** A fault of the workbook that was read, as against one of the place that is written to. */
  static final class Damaged extends IOException {
    private static final long serialVersionUID = 1;

    Damaged(String cause) {
      super(cause);
    }

    Damaged(Exception cause) {
      super(cause.getMessage(), cause);
    }
  }

  private static final int MAX_EDITED = 16 << 20;
  private static final long FREE_SIZE = 256 << 20;
  private static final int MAX_INFLATION = 100;

  private final @Nullable ZipFile zip;
  private final Map<String, ZipEntry> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Element> edited = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, AtomicFile.Content> streamed =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  WorkbookParts() {
    zip = null;
  }

  WorkbookParts(Path file) throws IOException {
    zip = new ZipFile(file.toFile());
    zip.stream()
        .filter(entry -> !entry.isDirectory())
        .forEach(entry -> given.put(entry.getName().replace('\\', '/'), entry));
    double inflated = given.values().stream().mapToDouble(ZipEntry::getSize).sum();
    if (inflated > Math.max(FREE_SIZE, MAX_INFLATION * Files.size(file))) {
      zip.close();
      throw new Damaged("it inflates to more than " + MAX_INFLATION + " times its size");
    }
  }

  boolean has(String name) {
    return given.containsKey(name) || edited.containsKey(name) || streamed.containsKey(name);
  }

  /** Opens a part as it was given. It may not be longer than the archive's directory says. */
  InputStream open(String name) throws IOException {
    ZipEntry entry = given.get(name);
    if (zip == null || entry == null) {
      throw new Damaged(Text.quote(name) + " is missing");
    }
    return new FilterInputStream(zip.getInputStream(entry)) {
      private long left = entry.getSize();

      @Override
      public int read(byte[] into, int from, int length) throws IOException {
        int read;
        try {
          read = in.read(into, from, length);
        } catch (IOException e) {
          throw new Damaged(e);
        }
        left -= Math.max(read, 0);
        if (left < 0) {
          throw new Damaged(Text.quote(name) + " is longer than it claims");
        }
        return read;
      }
    };
  }

  /** Returns the root of a part, whose changes will be written. */
  Element edit(String name) throws IOException {
    Element root = edited.get(name);
    if (root != null) {
      return root;
    }
    try (InputStream in = open(name)) {
      byte[] content = in.readNBytes(MAX_EDITED + 1);
      if (content.length > MAX_EDITED) {
        throw new Damaged(Text.quote(name) + " is larger than 16 MB");
      }
      return create(name, content);
    }
  }

  Element create(String name, byte[] xml) throws IOException {
    Element root = Xml.parse(xml);
    edited.put(name, root);
    return root;
  }

  void put(String name, AtomicFile.Content content) {
    streamed.put(name, content);
  }

  boolean isReplaced(String name) {
    return streamed.containsKey(name);
  }

  void remove(String name) {
    given.remove(name);
    edited.remove(name);
  }

  /** Returns the name of the part that lists the links of this one; "" is the package itself. */
  static String linksOf(String part) {
    int slash = part.lastIndexOf('/') + 1;
    return part.substring(0, slash) + "_rels/" + part.substring(slash) + ".rels";
  }

  /** Returns a part's links whose type ends with the word. */
  List<Element> links(String part, String type) throws IOException {
    return has(linksOf(part))
        ? Xml.children(edit(linksOf(part))).stream()
            .filter(link -> link.getAttribute("Type").endsWith(type))
            .toList()
        : List.of();
  }

  /** Returns the name of the part that a link of this part leads to. */
  static String target(String part, Element link) throws IOException {
    try {
      URI target = new URI(null, null, link.getAttribute("Target").replace('\\', '/'), null);
      return new URI(null, null, "/" + part, null).resolve(target).getPath().substring(1);
    } catch (URISyntaxException e) {
      throw new Damaged(e);
    }
  }

  void write(OutputStream out) throws IOException {
    // The names in order, so that the content types come first, where file sniffers look.
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Stream.of(given, edited, streamed).forEach(parts -> names.addAll(parts.keySet()));
    OutputStream unclosed =
        new BufferedOutputStream(out, 1 << 16) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    try (ZipOutputStream archive = new ZipOutputStream(unclosed)) {
      archive.setLevel(Deflater.BEST_SPEED);
      for (String name : names) {
        ZipEntry entry = new ZipEntry(name);
        // A fixed date makes the same input give the same bytes.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        archive.putNextEntry(entry);
        write(name, archive);
      }
    }
  }

  private void write(String name, OutputStream out) throws IOException {
    AtomicFile.Content content = streamed.get(name);
    Element root = edited.get(name);
    if (content != null) {
      content.writeTo(out);
    } else if (root != null) {
      Xml.write(root, out);
    } else {
      try (InputStream in = open(name)) {
        in.transferTo(out);
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (zip != null) {
      zip.close();
    }
  }
}
