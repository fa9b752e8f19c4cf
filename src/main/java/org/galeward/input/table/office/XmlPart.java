package org.galeward.input.table.office;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.source.Decoding;
import org.galeward.input.table.book.Row;

/**
 * One XML part of a workbook, read forwards in bounded memory. Names are matched without their
 * namespace, so strict and transitional files read alike.
 */
final class XmlPart implements Closeable {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_TOKEN_BYTES = 4 << 20;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final String place;
  private final ZipEntry entry;
  private final InputStream bytes;
  private final XMLStreamReader xml;
  private final CRC32 checksum = new CRC32();
  private final StringBuilder text = new StringBuilder();
  private long position;
  private long tokenStart;
  private int depth;

  XmlPart(String place, ZipEntry entry, InputStream content) throws IOException {
    this.place = place;
    this.entry = entry;
    bytes = new BufferedInputStream(new Checked(content), 1 << 16);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // No entity can be declared, and these limits would count every &amp; of a large sheet.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    try {
      // Given bytes, the JDK's parser prints its complaints about them to standard error.
      bytes.mark(64);
      Charset charset = Objects.requireNonNullElse(Decoding.unicode(bytes.readNBytes(64)), UTF_8);
      bytes.reset();
      xml = factory.createXMLStreamReader(Decoding.open(bytes, charset));
    } catch (XMLStreamException | IOException e) {
      throw broken();
    }
  }

  /** Returns how many elements are open, the current one among them. */
  int depth() {
    return depth;
  }

  /**
   * Moves to the next element at any level inside the one at this depth, or returns false at that
   * one's end. Depth 0 is the whole part.
   */
  boolean nextWithin(int outer) {
    while (true) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (depth < outer || event == XMLStreamConstants.END_DOCUMENT) {
        return false;
      }
    }
  }

  String name() {
    return xml.getLocalName();
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** Returns an attribute of the current element, or "" if it has none. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  boolean isSet(String attribute) {
    return List.of("1", "true").contains(attribute(attribute));
  }

  /**
   * Returns whether a switch such as {@code <strike/>} is on, as it is unless its value says no.
   */
  boolean isOn() {
    return !List.of("0", "false", "off").contains(attribute("val"));
  }

  /** Moves past the end of the current element. */
  void skip() {
    for (int outer = depth; depth >= outer; ) {
      next();
    }
  }

  /** Returns the whole number, 0 or more, that the text spells. */
  int index(String digits) {
    try {
      int value = Integer.parseInt(digits.strip());
      if (value >= 0) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw broken();
    }
    throw broken();
  }

  /** Reads the current element to its end, and returns its text. */
  String text() {
    text.setLength(0);
    appendText();
    return text.toString();
  }

  /**
   * The same, but the given code may read an inner element to its end, and say what it stands for.
   */
  String text(Supplier<String> inner) {
    text.setLength(0);
    appendText(inner);
    return text.toString();
  }

  /** The same for a string of runs, without the phonetic guides that some carry. */
  String richText() {
    text.setLength(0);
    for (int outer = depth; nextWithin(outer); ) {
      if (is("t")) {
        appendText();
      } else if (is("rPh")) {
        int kept = text.length();
        appendText();
        text.setLength(kept);
      }
    }
    return unescape(text.toString());
  }

  /** Reads the form _x000D_, in which a workbook keeps the characters that XML cannot. */
  static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    Matcher escapes = ESCAPE.matcher(text);
    return escapes.replaceAll(
        code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private void appendText() {
    appendText(() -> "");
  }

  private void appendText(Supplier<String> inner) {
    for (int outer = depth; depth >= outer; ) {
      int event = next();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        text.append(inner.get());
      }
      if (text.length() > Row.MAX_CHARS) {
        throw OfficeArchive.tooLarge(place, Row.MAX_CHARS + " characters in a row");
      }
    }
  }

  private int next() {
    int event;
    try {
      tokenStart = position;
      event = xml.next();
    } catch (XMLStreamException | MissingResourceException e) {
      // The second is the JDK's parser lacking a message for a bad character in a DTD.
      throw broken();
    }
    if (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH) {
      throw OfficeArchive.tooLarge(place, MAX_DEPTH + " levels of XML");
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.DTD) {
      throw OfficeArchive.damaged(place, "it declares a DTD, which no spreadsheet program writes");
    }
    return event;
  }

  private InputException broken() {
    return OfficeArchive.damaged(
        place, "its part " + Text.quote(entry.getName()) + " cannot be read");
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  /** Holds the part to its stated size and checksum, which {@code ZipFile} does not. */
  private final class Checked extends FilterInputStream {
    Checked(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int from, int length) {
      int read;
      try {
        read = in.read(into, from, length);
      } catch (IOException e) {
        throw broken();
      }
      checksum.update(into, from, Math.max(read, 0));
      position += Math.max(read, 0);
      if (position > entry.getSize() || (read < 0 && checksum.getValue() != entry.getCrc())) {
        throw broken();
      }
      if (position - tokenStart > MAX_TOKEN_BYTES) {
        throw OfficeArchive.tooLarge(place, (MAX_TOKEN_BYTES >> 20) + " MB in one XML tag");
      }
      return read;
    }
  }
}
