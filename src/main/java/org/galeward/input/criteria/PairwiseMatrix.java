package org.galeward.input.criteria;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Text;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;
import org.galeward.input.worksheet.CellAccidents;
import org.galeward.input.worksheet.header.HeadingVocabulary;
import org.galeward.method.weights.Comparisons;
import org.galeward.method.weights.Judgement;
import org.jspecify.annotations.Nullable;

/** Reads a square table of pairwise judgements, with the same names along its top and left. */
public final class PairwiseMatrix {
  private final Table table;
  private final Consumer<Problem> warnings;
  private final Problems problems = new Problems();

  /** Each criterion's row, by its column. */
  private final Map<Integer, Row> rows = new HashMap<>();

  private PairwiseMatrix(Table table, Consumer<Problem> warnings) {
    this.table = table;
    this.warnings = warnings;
  }

  /** Returns the judgements, and warns of totals and remarks that it leaves out. */
  public static Comparisons read(Source source, Consumer<Problem> warnings) {
    try (Table table = Table.open(source)) {
      return new PairwiseMatrix(table, warnings).comparisons();
    } catch (InputException e) {
      throw e.at(source.name());
    }
  }

  private Comparisons comparisons() {
    table.forEachRow(problems, this::add);
    List<Integer> columns = new ArrayList<>();
    for (int column = 1; column < table.headings().size(); column++) {
      if (rows.containsKey(column) || !passesOver(column)) {
        columns.add(column);
      }
    }
    List<List<@Nullable Judgement>> matrix =
        columns.stream()
            .map(rows::get)
            .filter(Objects::nonNull)
            .map(row -> judgements(row, columns))
            .toList();
    problems.throwIfAny();
    for (int column : columns) {
      if (!rows.containsKey(column)) {
        problems.add(
            table.name(),
            "there is no row named " + Text.quote(table.headings().get(column)) + ".",
            "Add it, so that the matrix is square.");
      }
    }
    problems.throwIfAny();
    return Comparisons.ofMatrix(
        columns.stream().map(column -> requireNonNull(rows.get(column)).text(0)).toList(), matrix);
  }

  private void add(Row row) {
    String name = row.text(0);
    int column = column(name);
    if (column < 0 && HeadingVocabulary.isSummary(row)) {
      warnings.accept(
          new Problem(
              table.place(row),
              "the row " + Text.quote(name) + " is a summary, so it was left out.",
              ""));
    } else if (column < 0) {
      problems.add(
          table.place(row),
          "the row is named " + Text.quote(name) + ", but no column is.",
          "Put the same names along the top and down the left, and leave the corner for a title.");
    } else if (rows.put(column, row) != null) {
      problems.add(
          table.place(row), "this is a second row named " + Text.quote(name) + ".", "Remove one.");
    }
  }

  /** Returns the column of this name, or else of one like it, or -1. The corner is only a title. */
  private int column(String name) {
    List<String> names = table.headings().subList(1, table.headings().size());
    int index =
        names.contains(name)
            ? names.indexOf(name)
            : names.stream().map(Table::key).toList().indexOf(Table.key(name));
    return index < 0 || name.isEmpty() ? -1 : index + 1;
  }

  /** Returns whether a column without a row is blank or holds remarks, and warns of the latter. */
  private boolean passesOver(int column) {
    String heading = table.headings().get(column);
    List<Row> filled = rows.values().stream().filter(row -> !row.text(column).isEmpty()).toList();
    if (filled.isEmpty()) {
      return heading.isEmpty();
    }
    if (filled.stream().anyMatch(row -> judgement(row, column, new Problems()) != null)) {
      return false;
    }
    warnings.accept(
        new Problem(
            table.place(table.header()),
            "the column "
                + Text.quote(heading)
                + " has no row and no judgement, so it was left out.",
            ""));
    return true;
  }

  private List<@Nullable Judgement> judgements(Row row, List<Integer> columns) {
    List<@Nullable Judgement> cells = new ArrayList<>();
    columns.forEach(column -> cells.add(judgement(row, column, problems)));
    return cells;
  }

  /** Returns null for a blank cell, and for one whose fault it notes. */
  private @Nullable Judgement judgement(Row row, int column, Problems faults) {
    String text = row.text(column);
    double number = table.number(row, column);
    try {
      return text.isEmpty()
          ? null
          : Judgement.parse(Double.isNaN(number) ? text : Text.number(number));
    } catch (InputException e) {
      String place = table.place(row) + ", column " + Text.quote(table.headings().get(column));
      CellAccidents.explain(text, "fraction")
          .ifPresentOrElse(
              fix -> faults.add(new Problem(place, Text.quote(text) + " is not a judgement.", fix)),
              () -> faults.addAll(e.at(place)));
      return null;
    }
  }
}
