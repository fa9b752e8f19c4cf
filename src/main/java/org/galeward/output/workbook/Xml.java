package org.galeward.output.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.galeward.input.table.book.Numbers;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads and edits the XML of a workbook's parts. Document types are never followed. */
final class Xml {
  private Xml() {}

  static Element parse(byte[] content) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", "100");
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new ByteArrayInputStream(content)).getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new WorkbookParts.Damaged(e);
    }
  }

  static XMLStreamReader stream(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    return factory.createXMLStreamReader(in);
  }

  static void write(Element root, OutputStream out) throws IOException {
    try {
      root.getOwnerDocument().setXmlStandalone(true);
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root.getOwnerDocument()), new StreamResult(out));
    } catch (TransformerException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        children.add(child);
      }
    }
    return children;
  }

  static Optional<Element> find(Element parent, String name) {
    return children(parent).stream().filter(child -> name.equals(child.getLocalName())).findFirst();
  }

  /** Returns the named child. A missing one is made, and put after those that must precede it. */
  static Element section(Element parent, String name, String... preceding) {
    return find(parent, name)
        .orElseGet(
            () -> {
              Node next = parent.getFirstChild();
              for (Element child : children(parent)) {
                if (List.of(preceding).contains(child.getLocalName())) {
                  next = child.getNextSibling();
                }
              }
              return (Element) parent.insertBefore(create(parent, name), next);
            });
  }

  /** Appends a child with alternating attribute names and values, and returns it. */
  static Element add(Element parent, String name, Object... attributes) {
    return (Element) parent.appendChild(create(parent, name, attributes));
  }

  /** Returns a loose element in the namespace of another. */
  static Element create(Element like, String name, Object... attributes) {
    Element element =
        like.getOwnerDocument()
            .createElementNS(like.getNamespaceURI(), qualified(like.getPrefix(), name));
    for (int i = 0; i < attributes.length; i += 2) {
      element.setAttributeNS(null, attributes[i].toString(), attributes[i + 1].toString());
    }
    return element;
  }

  static int whole(@Nullable String text, int fallback) {
    double value = text == null ? Double.NaN : Numbers.parse(text);
    return value >= 0 ? (int) value : fallback;
  }

  static String qualified(@Nullable String prefix, String name) {
    return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
  }

  /** Returns text that is safe in an element or in a quoted attribute. */
  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("\t", "&#9;")
        .replace("\n", "&#10;")
        .replace("\r", "&#13;");
  }
}
