package org.galeward.output.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.input.table.Table;
import org.galeward.input.table.WorkbookOrigin;
import org.galeward.output.document.ResultColumns;
import org.w3c.dom.Element;

/**
 * Takes our columns into the table, the filter and the print area that hold the scores. A table or
 * filter that stopped short of them would sort the rows away from their grades.
 *
 * @param first the first of our new columns
 * @param added their headings
 */
record SheetRanges(
    WorkbookOrigin origin,
    int scoreColumn,
    int first,
    List<String> added,
    Consumer<Problem> warnings) {
  private static final Pattern AREA =
      Pattern.compile("(?<=!)\\$?([A-Z]{1,3})\\$?(\\d*):\\$?([A-Z]{1,3})(\\$?\\d*)(?=,|$)");

  /** Grows the table of the scores if there is room, and returns the headings to write. */
  List<String> growTable(List<Element> tables) {
    Element table =
        tables.stream()
            .filter(any -> holdsScores(any.getAttribute("ref")))
            .findFirst()
            .orElse(null);
    if (table == null || added.isEmpty()) {
      return added;
    }
    String range = table.getAttribute("ref");
    if (Address.row(Address.start(range)) != origin.headerLine()
        || Address.column(Address.end(range)) != first - 1
        || table.getAttribute("tableType").matches("queryTable|xml")) {
      warn("table", range);
      return added;
    }
    Element list = Xml.section(table, "tableColumns", "autoFilter", "sortState");
    int id = 0;
    // A table's headings must differ by more than case.
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Element column : Xml.children(list)) {
      id = Math.max(id, Xml.whole(column.getAttribute("id"), 0));
      taken.add(column.getAttribute("name"));
    }
    List<String> headings = new ArrayList<>();
    for (String wanted : added) {
      String name = wanted;
      while (!taken.add(name)) {
        name = ResultColumns.PREFIX + name;
      }
      headings.add(name);
      Xml.add(list, "tableColumn", "id", ++id, "name", name);
    }
    list.setAttribute("count", Integer.toString(Xml.children(list).size()));
    Stream.concat(Stream.of(table), Xml.find(table, "autoFilter").stream())
        .forEach(
            area -> area.setAttribute("ref", Address.widened(area.getAttribute("ref"), last())));
    return headings;
  }

  /** Returns the range for the sheet's own filter, which never grows across a gap or a table. */
  String growFilter(SheetExtent extent, List<Element> tables) {
    String range = extent.filter();
    if (range.isEmpty() || added.isEmpty() || !holdsScores(range)) {
      return range;
    }
    int end = Address.column(Address.end(range));
    int gap = extent.headed().nextClearBit(end + 1);
    boolean beyondGap = gap < first && extent.width() > gap;
    if (beyondGap
        || tables.stream()
            .map(table -> table.getAttribute("ref"))
            .anyMatch(other -> overlap(other, Address.widened(range, last())))) {
      warn("filter", range);
      return range;
    }
    return Address.widened(range, last());
  }

  /** Grows the print area, and the name that records a filter which has grown. */
  void growNames(List<Element> names, boolean filterGrew) {
    for (Element name : added.isEmpty() ? List.<Element>of() : names) {
      String id = name.getAttribute("name");
      if (id.equals("_xlnm.Print_Area") || (filterGrew && id.equals("_xlnm._FilterDatabase"))) {
        name.setTextContent(
            AREA.matcher(name.getTextContent())
                .replaceAll(area -> Matcher.quoteReplacement(grown(area))));
      }
    }
  }

  private String grown(MatchResult area) {
    int end = Address.column(area.group(3));
    if (Address.column(area.group(1)) > scoreColumn || end < scoreColumn || end >= last()) {
      return area.group();
    }
    return area.group().substring(0, area.start(3) - area.start())
        + Table.letter(last())
        + area.group(4);
  }

  private int last() {
    return first + added.size() - 1;
  }

  private boolean holdsScores(String range) {
    String column = Table.letter(scoreColumn);
    return overlap(range, column + origin.headerLine() + ":" + column + (origin.headerLine() + 1));
  }

  private static boolean overlap(String one, String other) {
    return startsBeforeEnd(one, other) && startsBeforeEnd(other, one);
  }

  private static boolean startsBeforeEnd(String one, String other) {
    return Address.row(Address.start(one)) <= Address.row(Address.end(other))
        && Address.column(Address.start(one)) <= Address.column(Address.end(other));
  }

  private void warn(String what, String range) {
    warnings.accept(
        new Problem(
            "sheet " + Text.quote(origin.sheetName()),
            "the %s in %s has no room to take in the results, which start in column %s, so sorting it will not move them."
                .formatted(what, Text.printable(range), Table.letter(first)),
            "Move what lies between them to another sheet, or grade again after sorting."));
  }
}
