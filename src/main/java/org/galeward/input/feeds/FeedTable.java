package org.galeward.input.feeds;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;

/** A table of turbine data, with any rows of units below its header, and the names around it. */
final class FeedTable {
  private static final int MAX_UNIT_ROWS = 2;
  private static final Pattern EXTENSION =
      Pattern.compile("(?i)(?<=.)(\\.(csv|tsv|txt|jsonl?|xls[xm]?|ods|parquet|zip))?(\\.gz)?$");
  private static final Pattern SAYS_NOTHING =
      Pattern.compile(
          "(?i)(?:[\\d\\W_&&\\P{L}]|sheet|tabelle|feuil|hoja|blad|foglio|planilha|工作表|part|page|week|q(?=\\d)|export|data|scada|signals?|events?|alarms?|logs?|status|min"
              + "|(?:jan|feb|m[aä]r|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])(?:r?uary?|ch|il|[eyiz]|ust|t?ember|t|ober)?)*+");
  private static final Pattern NUMBERED = Pattern.compile("\\p{L}{1,20}+[ _-]?\\d{1,3}+");

  private final Table table;
  private final List<String> path;
  private final List<Row> unitRows;

  /**
   * The path leads from the file that was given, through archives and folders, to any sheet that is
   * one of several.
   */
  FeedTable(Table table, List<String> path) {
    this.table = table;
    this.path = path;
    unitRows = table.sample().stream().limit(MAX_UNIT_ROWS).takeWhile(Units::areIn).toList();
  }

  Table table() {
    return table;
  }

  List<Row> unitRows() {
    return unitRows;
  }

  /** Returns a column's heading, with any unit from the row below in brackets. */
  String heading(int column) {
    String heading = table.headings().get(column);
    String unit = unitRows.isEmpty() ? "" : Units.unbracketed(unitRows.get(0).text(column));
    return FeedRows.isPlaceholder(unit) || Units.split(heading).bracketed()
        ? heading
        : heading + " (" + unit + ")";
  }

  List<String> headings() {
    return IntStream.range(0, table.headings().size()).mapToObj(this::heading).toList();
  }

  /** Returns a column's first few hundred values, less the blank ones. */
  List<String> sample(int column) {
    return table.sample().stream()
        .skip(unitRows.size())
        .map(row -> row.text(column))
        .filter(text -> !EventSpans.isOpen(text) && !text.equals(table.headings().get(column)))
        .toList();
  }

  /** Returns the headings of the other columns than these. */
  List<String> otherThan(BitSet used) {
    return IntStream.range(0, table.headings().size())
        .filter(c -> !used.get(c))
        .mapToObj(table.headings()::get)
        .filter(heading -> !heading.isBlank())
        .toList();
  }

  /** Returns the name of a sheet, file or folder within what was given, if one is like "WTG 7". */
  Optional<String> numberedPart() {
    return telling(1).filter(NUMBERED.asMatchPredicate()).findFirst();
  }

  /** Returns the innermost such name that is more than a date or a word such as "Sheet1". */
  Optional<String> namedPart() {
    return numberedPart().or(() -> telling(1).findFirst());
  }

  /** Returns the likeliest name of the turbine, for a table that has no column for it. */
  String turbineByName() {
    return namedPart()
        .or(() -> telling(0).filter(NUMBERED.asMatchPredicate()).findFirst())
        .orElseGet(this::ownName);
  }

  /** A workbook's sheets may be months, which are one turbine, while bare numbers are turbines. */
  private String ownName() {
    String last = stem(path.size() - 1);
    boolean sheet = table.book().sheets().size() > 1 && path.size() > 1;
    return sheet && !last.matches("\\d{1,3}") ? stem(path.size() - 2) : last;
  }

  private Stream<String> telling(int outermost) {
    return IntStream.iterate(path.size() - 1, i -> i >= outermost, i -> i - 1)
        .mapToObj(this::stem)
        .filter(name -> !SAYS_NOTHING.matcher(name).matches());
  }

  private String stem(int step) {
    return EXTENSION.matcher(path.get(step)).replaceFirst("");
  }
}
