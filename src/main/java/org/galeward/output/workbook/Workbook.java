package org.galeward.output.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.galeward.plumbing.AtomicFile;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A workbook's list of sheets and its styles, as ECMA-376 lays them out. */
final class Workbook {
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String TYPES = "[Content_Types].xml";

  private final WorkbookParts parts;
  private final String main;
  private final Element root;
  private final String linkSpace;
  private final Styles styles;

  /** Returns a workbook without sheets. */
  static Workbook blank(WorkbookParts parts) throws IOException {
    Element types = create(parts, TYPES, "Types", SCHEMAS + "package/2006/content-types");
    String rels = "application/vnd.openxmlformats-package.relationships+xml";
    Xml.add(types, "Default", "Extension", "rels", "ContentType", rels);
    Xml.add(types, "Default", "Extension", "xml", "ContentType", "application/xml");
    String links = SCHEMAS + "package/2006/relationships";
    String main = "xl/workbook.xml";
    String type = SCHEMAS + "officeDocument/2006/relationships/officeDocument";
    Element top = create(parts, WorkbookParts.linksOf(""), "Relationships", links);
    Xml.add(top, "Relationship", "Id", "rId1", "Type", type, "Target", main);
    create(parts, WorkbookParts.linksOf(main), "Relationships", links);
    Element root = create(parts, main, "workbook", SCHEMAS + "spreadsheetml/2006/main");
    Xml.add(Xml.add(root, "bookViews"), "workbookView");
    Xml.add(root, "sheets");
    return new Workbook(parts);
  }

  private static Element create(WorkbookParts parts, String part, String root, String space)
      throws IOException {
    return parts.create(part, ("<" + root + " xmlns=\"" + space + "\"/>").getBytes(UTF_8));
  }

  Workbook(WorkbookParts parts) throws IOException {
    this.parts = parts;
    Element link =
        parts.links("", "/officeDocument").stream()
            .findFirst()
            .orElseThrow(() -> new WorkbookParts.Damaged("it has no list of sheets"));
    main = WorkbookParts.target("", link);
    root = parts.edit(main);
    // Strict and transitional workbooks differ in this namespace.
    linkSpace = link.getAttribute("Type").replaceFirst("/officeDocument$", "");
    declare(main, "sheet.main");
    // An .xlsx file with macros does not open, and Excel rebuilds the order of calculation.
    drop(main, "/vbaProject");
    drop(main, "/calcChain");
    List<Element> styleLinks = parts.links(main, "/styles");
    String part =
        styleLinks.isEmpty() ? free("styles") : WorkbookParts.target(main, styleLinks.get(0));
    if (styleLinks.isEmpty()) {
      link(part, "styles");
    }
    styles =
        new Styles(
            parts.has(part) ? parts.edit(part) : create(parts, part, "styleSheet", namespace()));
  }

  Styles styles() {
    return styles;
  }

  String namespace() {
    return root.getNamespaceURI();
  }

  private List<Element> sheets() {
    return Xml.children(Xml.section(root, "sheets"));
  }

  /** Returns the name of the part that holds a sheet. */
  Optional<String> part(String sheetName) throws IOException {
    for (Element sheet : sheets()) {
      if (sheet.getAttribute("name").equalsIgnoreCase(sheetName)) {
        for (Element link : parts.links(main, "")) {
          if (link.getAttribute("Id").equals(sheet.getAttributeNS(linkSpace, "id"))) {
            return Optional.of(WorkbookParts.target(main, link));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Appends a sheet, with a number after its name if that is taken, and returns the name. */
  String add(String wanted, AtomicFile.Content content) throws IOException {
    String name = wanted;
    for (int n = 2; part(name).isPresent(); n++) {
      name = wanted + " " + n;
    }
    Set<String> ids = new HashSet<>();
    sheets().forEach(sheet -> ids.add(sheet.getAttribute("sheetId")));
    int id = ids.size() + 1;
    while (ids.contains(Integer.toString(id))) {
      id++;
    }
    String part = free("worksheets/sheet");
    parts.put(part, content);
    Xml.add(Xml.section(root, "sheets"), "sheet", "name", name, "sheetId", id)
        .setAttributeNS(linkSpace, "r:id", link(part, "worksheet"));
    return name;
  }

  /**
   * Writes the sheet that a defined name points into, or else adds one and points the name at it.
   */
  void replace(String definedName, String cell, String wanted, AtomicFile.Content content)
      throws IOException {
    Element name =
        Xml.children(names()).stream()
            .filter(known -> known.getAttribute("name").equalsIgnoreCase(definedName))
            .filter(known -> !known.hasAttribute("localSheetId"))
            .findFirst()
            .orElseGet(() -> Xml.add(names(), "definedName", "name", definedName));
    String sheet =
        name.getTextContent()
            .replaceFirst("![^!]*$", "")
            .replaceAll("^'|'$", "")
            .replace("''", "'");
    Optional<String> part = part(sheet).filter(found -> !parts.isReplaced(found));
    if (part.isPresent()) {
      parts.put(part.get(), content);
    } else {
      sheet = add(wanted, content);
    }
    name.setTextContent("'" + sheet.replace("'", "''") + "'!" + cell);
  }

  /** Returns the names that are defined for one sheet alone, such as its print area. */
  List<Element> localNames(String sheetName) {
    List<String> titles = sheets().stream().map(sheet -> sheet.getAttribute("name")).toList();
    String index = Integer.toString(titles.indexOf(sheetName));
    return Xml.find(root, "definedNames").map(Xml::children).orElse(List.of()).stream()
        .filter(name -> name.getAttribute("localSheetId").equals(index))
        .toList();
  }

  /** Records the range of the first sheet's filter, which some programs need to find it. */
  void nameFilter(String range) {
    Xml.add(names(), "definedName", "name", "_xlnm._FilterDatabase", "localSheetId", 0, "hidden", 1)
        .setTextContent(range);
  }

  private Element names() {
    return Xml.section(root, "definedNames", "sheets", "functionGroups", "externalReferences");
  }

  private String folder() {
    return main.substring(0, main.lastIndexOf('/') + 1);
  }

  private String free(String stem) {
    String part = folder() + stem + (stem.equals("styles") ? "" : "1") + ".xml";
    for (int n = 2; parts.has(part) || parts.has(WorkbookParts.linksOf(part)); n++) {
      part = folder() + stem + n + ".xml";
    }
    return part;
  }

  private String link(String part, String type) throws IOException {
    Set<String> ids = new HashSet<>();
    parts.links(main, "").forEach(link -> ids.add(link.getAttribute("Id")));
    int n = 1;
    while (ids.contains("rId" + n)) {
      n++;
    }
    Element link =
        Xml.add(parts.edit(WorkbookParts.linksOf(main)), "Relationship", "Id", "rId" + n);
    link.setAttribute("Type", linkSpace + "/" + type);
    link.setAttribute("Target", part.substring(folder().length()));
    declare(part, type);
    return "rId" + n;
  }

  private void declare(String part, String type) throws IOException {
    undeclare(part);
    Xml.add(
        parts.edit(TYPES), "Override", "PartName", "/" + part, "ContentType", TYPE + type + "+xml");
  }

  private void undeclare(String part) throws IOException {
    Node types = parts.edit(TYPES);
    for (Element type : Xml.children(parts.edit(TYPES))) {
      if (type.getAttribute("PartName").equalsIgnoreCase("/" + part)) {
        types.removeChild(type);
      }
    }
  }

  /** Removes the parts of one type, with their signatures. */
  private void drop(String owner, String type) throws IOException {
    for (Element link : parts.links(owner, type)) {
      String part = WorkbookParts.target(owner, link);
      link.getParentNode().removeChild(link);
      drop(part, "");
      undeclare(part);
      parts.remove(part);
      parts.remove(WorkbookParts.linksOf(part));
    }
  }
}
