package org.galeward.input.criteria;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Text;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;
import org.galeward.method.weights.Comparisons;
import org.galeward.method.weights.Judgement;
import org.jspecify.annotations.Nullable;

/** Reads a square table of pairwise judgements, with the same names along its top and left. */
public final class PairwiseMatrix {
  private PairwiseMatrix() {}

  public static Comparisons read(Source source) {
    try (Table table = Table.open(source)) {
      List<String> names = table.headings().subList(1, table.headings().size());
      Map<String, List<@Nullable Judgement>> rows = new HashMap<>();
      Problems problems = new Problems();
      table.forEachRow(
          problems,
          row -> {
            String name = row.text(0);
            if (!names.contains(name)) {
              problems.add(
                  table.place(row),
                  "the row is named " + Text.quote(name) + ", but no column is.",
                  "Put the same names along the top and down the left, and leave the corner for a title.");
            } else if (rows.put(name, judgements(table, row, problems)) != null) {
              problems.add(
                  table.place(row),
                  "this is a second row named " + Text.quote(name) + ".",
                  "Remove one.");
            }
          });
      problems.throwIfAny();
      for (String name : names) {
        if (!rows.containsKey(name)) {
          problems.add(
              table.name(),
              "there is no row named " + Text.quote(name) + ".",
              "Add it, so that the matrix is square.");
        }
      }
      problems.throwIfAny();
      return Comparisons.ofMatrix(
          names, names.stream().map(name -> requireNonNull(rows.get(name))).toList());
    } catch (InputException e) {
      throw e.at(source.name());
    }
  }

  private static List<@Nullable Judgement> judgements(Table table, Row row, Problems problems) {
    List<@Nullable Judgement> cells = new ArrayList<>();
    for (int column = 1; column < row.cells().size(); column++) {
      String text = row.text(column);
      double number = table.number(row, column);
      try {
        cells.add(
            text.isEmpty()
                ? null
                : Judgement.parse(Double.isNaN(number) ? text : Text.number(number)));
      } catch (InputException e) {
        problems.addAll(
            e.at(table.place(row) + ", column " + Text.quote(table.headings().get(column))));
      }
    }
    return cells;
  }
}
