package org.galeward.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.galeward.fmea.Factor;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/** The failure modes in a table. */
public final class Worksheet implements AutoCloseable {
  /**
   * A row with what it was read as.
   *
   * @param row the row as it was written
   * @param mode its failure mode, or null if it has problems
   * @param problems why it cannot be graded
   */
  public record Entry(Row row, @Nullable FailureMode mode, List<Problem> problems) {}

  private final Table table;
  private final int[] scoreColumns = new int[3];
  private final int id;
  private final int turbine;
  private final int assembly;
  private final int name;

  private Worksheet(Table table) {
    this.table = table;
    Problems problems = new Problems();
    for (Factor factor : Factor.ALL) {
      scoreColumns[factor.index()] = column(factor.key());
      if (scoreColumns[factor.index()] < 0) {
        problems.add(
            table.place(table.header()),
            "there is no "
                + factor.key()
                + " column; the headings are "
                + table.headings().stream().limit(20).map(Text::quote).collect(joining(", "))
                + ".",
            "Add a column named " + factor.key() + ".");
      }
    }
    problems.throwIfAny();
    id = column("id");
    turbine = column("turbine");
    assembly = column("assembly");
    name = column("failuremode");
  }

  public static Worksheet open(Source source) {
    Table table = Table.open(source);
    try {
      return new Worksheet(table);
    } catch (InputException e) {
      table.close();
      throw e;
    }
  }

  /** Returns all the failure modes in a file, or refuses it with every problem. */
  public static List<FailureMode> modes(Source source) {
    try (Worksheet sheet = open(source)) {
      List<FailureMode> modes = new ArrayList<>();
      Problems problems = new Problems();
      for (Entry entry = sheet.next(); entry != null; entry = sheet.next()) {
        entry.problems().forEach(problems::add);
        if (entry.mode() != null) {
          modes.add(entry.mode());
        }
      }
      problems.throwIfAny();
      return modes;
    }
  }

  private int column(String key) {
    List<String> keys =
        table.headings().stream()
            .map(h -> h.toLowerCase(Locale.ROOT).replaceAll("[ _-]", ""))
            .toList();
    if (keys.indexOf(key) != keys.lastIndexOf(key)) {
      throw new InputException(
          table.place(table.header()), "two columns are named " + key + ".", "Rename one.");
    }
    return keys.indexOf(key);
  }

  public Table table() {
    return table;
  }

  /** Returns the next row, or null after the last. */
  public @Nullable Entry next() {
    Row row = table.next();
    if (row == null) {
      return null;
    }
    Problem misfit = table.misfit(row);
    if (misfit != null) {
      return new Entry(row, null, List.of(misfit));
    }
    List<Problem> problems = new ArrayList<>();
    double[] scores = new double[3];
    for (Factor factor : Factor.ALL) {
      int column = scoreColumns[factor.index()];
      double score = table.number(row, column);
      scores[factor.index()] = score;
      if (!Scores.isScore(score)) {
        String text = row.text(column);
        String value = text.isEmpty() ? "empty" : Double.isNaN(score) ? Text.quote(text) : text;
        problems.add(
            new Problem(
                table.place(row),
                factor.key() + " is " + value + ", but must be a number from 1 to 10.",
                "Correct the score."));
      }
    }
    if (!problems.isEmpty()) {
      return new Entry(row, null, problems);
    }
    String given = row.text(id);
    return new Entry(
        row,
        new FailureMode(
            given.isEmpty() ? "row " + (row.item() > 0 ? row.item() : row.line()) : given,
            optional(row, turbine),
            optional(row, assembly),
            optional(row, name),
            new Scores(scores[0], scores[1], scores[2])),
        List.of());
  }

  private static @Nullable String optional(Row row, int column) {
    String text = row.text(column);
    return text.isEmpty() ? null : text;
  }

  @Override
  public void close() {
    table.close();
  }
}
