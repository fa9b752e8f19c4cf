package org.galeward.output.workbook;

import java.util.List;
import org.galeward.fmea.Grade;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Tone;
import org.w3c.dom.Element;

/** Adds our cell formats to a workbook's, and reuses those that an earlier run added. */
final class Styles {
  /** The numbers of the formats for our cells. */
  record Palette(int plain, int literal, int decimal, int low, int medium, int high) {
    int of(Object value) {
      if (value instanceof Grade grade) {
        return switch (Tone.of(grade)) {
          case LOW -> low;
          case MEDIUM -> medium;
          case HIGH -> high;
        };
      }
      if (value instanceof String text && !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0) {
        return literal;
      }
      return value instanceof Decimal ? decimal : plain;
    }
  }

  private static final String THREE_DECIMALS = "0.000";
  private static final int FIRST_CUSTOM_FORMAT = 164;

  private final Element formats;
  private final Element fonts;
  private final Element fills;
  private final Element cells;

  Styles(Element root) {
    formats = Xml.section(root, "numFmts");
    fonts = Xml.section(root, "fonts", "numFmts");
    fills = Xml.section(root, "fills", "fonts");
    Element borders = Xml.section(root, "borders", "fills");
    Element bases = Xml.section(root, "cellStyleXfs", "borders");
    cells = Xml.section(root, "cellXfs", "cellStyleXfs");
    if (Xml.children(fonts).isEmpty()) {
      index(fonts, font(false));
    }
    // Spreadsheet programs ignore what the first two fills say.
    for (int i = Xml.children(fills).size(); i < 2; i++) {
      Xml.add(Xml.add(fills, "fill"), "patternFill", "patternType", i == 0 ? "none" : "gray125");
    }
    if (Xml.children(borders).isEmpty()) {
      index(borders, Xml.create(borders, "border"));
    }
    for (Element list : List.of(bases, cells)) {
      if (Xml.children(list).isEmpty()) {
        index(list, format(0));
      }
    }
  }

  /** Returns the format of a bold heading on grey. */
  int heading() {
    Element format = filled(0, "FFE7E6E6");
    return index(cells, with(format, "fontId", index(fonts, font(true)), "applyFont"));
  }

  /** Returns formats with the same border as a known one. */
  Palette palette(int like) {
    List<Element> known = Xml.children(cells);
    int border = like < known.size() ? Xml.whole(known.get(like).getAttribute("borderId"), 0) : 0;
    // The quote prefix keeps text from turning into a formula when someone edits the cell.
    Element literal = format(border);
    literal.setAttributeNS(null, "quotePrefix", "1");
    return new Palette(
        index(cells, format(border)),
        index(cells, literal),
        index(cells, with(format(border), "numFmtId", threeDecimals(), "applyNumberFormat")),
        index(cells, filled(border, "FFC6EFCE")),
        index(cells, filled(border, "FFFFEB9C")),
        index(cells, filled(border, "FFFF9C9C")));
  }

  private int threeDecimals() {
    int id = FIRST_CUSTOM_FORMAT;
    for (Element format : Xml.children(formats)) {
      int known = Xml.whole(format.getAttribute("numFmtId"), 0);
      if (format.getAttribute("formatCode").equals(THREE_DECIMALS)) {
        return known;
      }
      id = Math.max(id, known + 1);
    }
    index(formats, Xml.create(formats, "numFmt", "numFmtId", id, "formatCode", THREE_DECIMALS));
    return id;
  }

  private Element font(boolean bold) {
    Element font = Xml.create(fonts, "font");
    if (bold) {
      Xml.add(font, "b");
    }
    Xml.add(font, "sz", "val", 11);
    Xml.add(font, "name", "val", "Calibri");
    return font;
  }

  private Element filled(int border, String colour) {
    Element fill = Xml.create(fills, "fill");
    Xml.add(Xml.add(fill, "patternFill", "patternType", "solid"), "fgColor", "rgb", colour);
    return with(format(border), "fillId", index(fills, fill), "applyFill");
  }

  private Element format(int border) {
    Element format = Xml.create(cells, "xf", "numFmtId", 0, "fontId", 0, "fillId", 0);
    return with(format, "borderId", border, "applyBorder");
  }

  private static Element with(Element format, String attribute, int value, String flag) {
    format.setAttributeNS(null, attribute, Integer.toString(value));
    format.setAttributeNS(null, flag, "1");
    return format;
  }

  /** Returns the place of an equal entry in the list, after adding it if there is none. */
  private static int index(Element list, Element entry) {
    List<Element> known = Xml.children(list);
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).isEqualNode(entry)) {
        return i;
      }
    }
    list.appendChild(entry);
    list.setAttribute("count", Integer.toString(known.size() + 1));
    return known.size();
  }
}
