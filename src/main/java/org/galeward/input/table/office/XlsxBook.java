package org.galeward.input.table.office;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.FileSignature;
import org.galeward.input.table.book.Rows;

/** An XLSX workbook. Each sheet is parsed when it is first asked for, and only once. */
public final class XlsxBook implements Book {
  private static final int MAX_INDEX_MB = 8;
  private static final int MAX_STYLES_MB = 128;
  private static final int MAX_CELLS_MB = 4096;

  private record Link(String type, String path) {}

  private record Tab(String name, String path, boolean hidden) {}

  private final String name;
  private final OfficeArchive archive;
  private final List<Tab> tabs = new ArrayList<>();
  private final Map<Integer, SheetCells> parsed = new HashMap<>();
  private final SharedStrings strings;
  private final CellFormats formats = new CellFormats();

  private boolean awaitsCalculation;

  private XlsxBook(OfficeArchive archive) {
    this.archive = archive;
    name = archive.source().name();
    strings = new SharedStrings(name);
  }

  /** Reads the list of sheets. The book takes the archive over. */
  static Book open(OfficeArchive archive) throws IOException {
    XlsxBook workbook = new XlsxBook(archive);
    try {
      workbook.load();
      return workbook;
    } catch (IOException | RuntimeException e) {
      workbook.close();
      throw e;
    }
  }

  private void load() throws IOException {
    String main = find(links(""), "officeDocument").orElse("xl/workbook.xml");
    if (main.endsWith(".bin")) {
      throw new InputException(name, "this is a binary (.xlsb) workbook.", FileSignature.SAVE_AS);
    }
    if (!archive.has(main) && !archive.has("[Content_Types].xml")) {
      throw new InputException(name, "this is a zip archive, not a workbook.", "Unpack it first.");
    }
    Map<String, Link> links = links(main);
    readTabs(main, links);
    Optional<String> styles = find(links, "styles");
    if (styles.isPresent()) {
      try (XmlPart xml = archive.open(styles.get(), name, MAX_STYLES_MB)) {
        formats.read(xml, name);
      }
    }
    Optional<String> shared = find(links, "sharedStrings").filter(archive::has);
    if (shared.isPresent()) {
      try (XmlPart xml = archive.open(shared.get(), name, MAX_CELLS_MB)) {
        strings.read(xml);
      }
    }
  }

  private void readTabs(String main, Map<String, Link> links) throws IOException {
    try (XmlPart xml = archive.open(main, name, MAX_INDEX_MB)) {
      while (xml.nextWithin(0)) {
        if (xml.is("workbookPr") && xml.isSet("date1904")) {
          formats.countFrom1904();
        } else if (xml.is("calcPr")) {
          awaitsCalculation = xml.isSet("fullCalcOnLoad");
        } else if (xml.is("sheet") && !xml.attribute("id").isEmpty()) {
          String title = XmlPart.unescape(xml.attribute("name"));
          Link link = links.get(xml.attribute("id"));
          if (link == null) {
            throw OfficeArchive.damaged(name, "the sheet " + Text.quote(title) + " is missing");
          }
          if (link.type().endsWith("/worksheet")) {
            String state = xml.attribute("state");
            tabs.add(new Tab(title, link.path(), !state.isEmpty() && !state.equals("visible")));
          }
        }
      }
    }
    if (tabs.isEmpty()) {
      throw new InputException(
          name, "this Office file has no worksheet.", "Check that it is the right file.");
    }
  }

  /** Returns the parts that one part refers to, by id. "" is the package itself. */
  private Map<String, Link> links(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String path = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new LinkedHashMap<>();
    if (archive.has(path)) {
      try (XmlPart xml = archive.open(path, name, MAX_INDEX_MB)) {
        while (xml.nextWithin(0)) {
          if (xml.is("Relationship")) {
            links.put(
                xml.attribute("Id"),
                new Link(xml.attribute("Type"), resolve(folder, xml.attribute("Target"))));
          }
        }
      }
    }
    return links;
  }

  private static String resolve(String folder, String target) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  private static Optional<String> find(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type().endsWith("/" + type))
        .map(Link::path)
        .findFirst();
  }

  @Override
  public Kind kind() {
    return Kind.WORKBOOK;
  }

  @Override
  public Source source() {
    return archive.source();
  }

  @Override
  public List<String> sheets() {
    return tabs.stream().map(Tab::name).toList();
  }

  @Override
  public boolean isHidden(int sheet) {
    return tabs.get(sheet).hidden();
  }

  @Override
  public boolean isHidden(int sheet, long line) {
    return requireNonNull(parsed.get(sheet)).marks().isHidden(line);
  }

  @Override
  public boolean isStruck(int sheet, long line, int column) {
    return requireNonNull(parsed.get(sheet)).marks().isStruck(line, column);
  }

  @Override
  public boolean takesResults() {
    return true;
  }

  @Override
  public Rows rows(int sheet) throws IOException {
    SheetCells cells = parsed.get(sheet);
    if (cells == null) {
      cells = parse(tabs.get(sheet), awaitsCalculation);
      parsed.put(sheet, cells);
    }
    return cells.rows();
  }

  /**
   * Programs that cannot calculate save 0 for every formula, and ask for a calculation on opening.
   * Such zeros are doubted, unless another formula of the sheet has a result.
   */
  private SheetCells parse(Tab tab, boolean doubtsZeros) throws IOException {
    String place = name + ", sheet " + Text.quote(tab.name());
    SheetCells cells = new SheetCells(place, strings, new SpillBuffer(place));
    try (XmlPart xml = archive.open(tab.path(), place, MAX_CELLS_MB)) {
      if (new SheetParser(place, xml, strings, formats, cells, doubtsZeros).parse()) {
        return cells;
      }
    } catch (IOException | RuntimeException e) {
      cells.close();
      throw e;
    }
    cells.close();
    return parse(tab, false);
  }

  @Override
  public void close() {
    try (archive;
        strings) {
      parsed.values().forEach(SheetCells::close);
    } catch (IOException e) {
      throw Source.unreadable(name, e);
    }
  }
}
