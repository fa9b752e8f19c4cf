package org.galeward.method.drools;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellAddress;
import org.drools.decisiontable.SpreadsheetCompiler;
import org.drools.decisiontable.parser.DefaultRuleSheetListener;
import org.drools.template.model.Rule;
import org.drools.template.parser.DecisionTableParseException;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.method.drools.TableSheet.Cell;

/**
 * Writes a decision table as DRL.
 *
 * <p>Drools writes the rules, but we hand it the cells. Its own readers take numbers as they are
 * displayed, read one sheet, and drop the rules below a blank row. So the sheets are given to it as
 * one, with the gaps among rules closed, and each rule gets a comment with its true place.
 */
final class DecisionTable extends DefaultRuleSheetListener {
  static final String PLACE = " from ";

  private static final int KINDS = 1;
  private static final int CODE = 3;
  private static final int FIRST_RULE = 5;
  private static final Pattern PROPERTY =
      Pattern.compile(
          "(?i)ruleset|import|variables|functions|queries|declare|sequential|escapequotes|dialect|unit");

  private final Map<Integer, String> kinds = new HashMap<>();
  private final Map<Integer, String> code = new HashMap<>();

  private TableSheet sheet = TableSheet.ofCsv("");
  private int title;
  private int lastRule;
  private boolean belowGap;

  /** The last row that Drools was given, in its own count. */
  private int given = -1;

  private DecisionTable() {}

  /** Returns the DRL. The places of its problems lie within the file, which they do not name. */
  static String drl(List<TableSheet> sheets) {
    DecisionTable table = new DecisionTable();
    sheets.forEach(table::readProperties);
    sheets.forEach(table::read);
    table.finishSheet();
    return new SpreadsheetCompiler().listenerToString(table);
  }

  /**
   * Gives the rows above a sheet's first table, and the properties below blank rows, where they
   * cannot end a table.
   */
  private void readProperties(TableSheet next) {
    sheet = next;
    title = -1;
    boolean above = true;
    boolean apart = false;
    for (int row : sheet.rows().keySet()) {
      above &= !isTitle(row);
      apart = isProperty(row) && (above || apart || !sheet.rows().containsKey(row - 1));
      if (apart || (above && sheet.name().isEmpty())) {
        give(row, above && sheet.name().isEmpty() ? row : given + 1);
      }
    }
  }

  private boolean isTitle(int row) {
    return cells(row).values().stream().anyMatch(cell -> TableSheet.isTitle(cell.value()));
  }

  private void read(TableSheet next) {
    sheet = next;
    title = -1;
    int shift = 0;
    for (int row : sheet.rows().keySet()) {
      if (isTitle(row)) {

        shift = Math.max(0, given + 1 - row);
        title = row;
        lastRule = row + FIRST_RULE - 1;
        belowGap = false;
        kinds.clear();
        code.clear();
        give(row, row + shift);
        mark(row + FIRST_RULE, row + FIRST_RULE + shift);
      } else if (title >= 0 && row < title + FIRST_RULE) {
        give(row, row + shift);
      } else if (title >= 0) {
        readBelowHeader(row, Math.max(given + 1, title + FIRST_RULE + shift));
      }
    }
  }

  /** Below a blank row, a rule is told from a note by having an action and another cell. */
  private void readBelowHeader(int row, int place) {
    belowGap |= row > lastRule + 1;
    if (!belowGap
        || (!isProperty(row)
            && hasAction(row)
            && cells(row).values().stream().distinct().count() > 1)) {
      Rule before = getCurrentRule();
      give(row, place);
      boolean isFirst = lastRule < title + FIRST_RULE;
      if (isFirst || !getCurrentRule().equals(before)) {
        mark(row, place);
      }
      lastRule = row;
    }
  }

  private boolean hasAction(int row) {
    return cells(row).keySet().stream().anyMatch(this::isAction);
  }

  private boolean isAction(int column) {
    return kinds.getOrDefault(column, "").matches("(?is)A|ACTION.*");
  }

  private boolean isProperty(int row) {
    return PROPERTY.matcher(cells(row).values().iterator().next().value().strip()).matches();
  }

  private SortedMap<Integer, Cell> cells(int row) {
    return requireNonNull(sheet.rows().get(row));
  }

  private void give(int row, int place) {
    given = place;
    newRow(place, cells(row).lastKey() + 1);
    cells(row)
        .forEach(
            (column, cell) -> {
              String address =
                  (sheet.name().isEmpty() ? "" : "sheet " + Text.quote(sheet.name()) + ", ")
                      + "cell "
                      + new CellAddress(row, column);
              try {
                boolean covered =
                    cell.mergedFrom() != TableSheet.UNMERGED && cell.mergedFrom() < column;
                newCell(
                    place,
                    column,
                    title < 0 && covered ? "" : text(row - title, column, cell),
                    cell.mergedFrom());
              } catch (DecisionTableParseException e) {
                String said =
                    String.valueOf(e.getMessage())
                        .replace(
                            new CellAddress(place, column).toString(),
                            new CellAddress(row, column).toString());
                throw new InputException(address, RuleCompiler.sentence(said), "");
              } catch (InputException e) {
                throw e.at(address);
              }
            });
  }

  private String text(int offset, int column, Cell cell) {
    String value = cell.value().strip();
    if (title < 0 || offset == 0 || offset == FIRST_RULE - 1) {
      return value;
    }
    if (offset < FIRST_RULE) {
      String straight = TableCode.straightened(value);
      if (offset == KINDS || offset == CODE) {
        (offset == KINDS ? kinds : code).put(column, straight);
      }
      return straight;
    }
    String snippet = code.getOrDefault(column, "");
    if (!TableCode.quotes(snippet)) {
      return snippet.isEmpty()
          ? value
          : TableCode.operand(snippet, isNumericDisabled() ? cell.shown() : value);
    }
    // A regular expression, or a table that turns escaping off, brings its own escapes.
    boolean raw =
        snippet.contains(" matches ")
            || "false".equalsIgnoreCase(getProperties().getSingleProperty(ESCAPE_QUOTES_FLAG));
    return raw ? value : TableCode.escaped(cell.shown().strip());
  }

  /** Notes where the newest rule stands, and renames one that Drools named after another row. */
  private void mark(int row, int place) {
    Rule rule = getCurrentRule();
    String name = Text.printable(sheet.name());
    rule.setComment(
        PLACE
            + (name.isEmpty() ? "" : "sheet " + Text.quote(name) + ", ")
            + "row "
            + (row + 1)
            + " (table at row "
            + (title + 1)
            + ")");
    String suffix =
        (name.isEmpty() ? "" : " " + name.replaceAll("[\"\\\\]", "")) + "_" + (row + 1) + "\"";
    rule.setName(
        rule.getName().replaceFirst("_" + (place + 1) + "\"$", Matcher.quoteReplacement(suffix)));
  }
}
