package org.galeward.input.criteria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Row;
import org.galeward.input.worksheet.CellAccidents;
import org.galeward.input.worksheet.Note;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.input.worksheet.header.ColumnRole;
import org.galeward.input.worksheet.header.HeadingVocabulary;
import org.galeward.method.ranking.Criterion;
import org.galeward.method.ranking.DecisionMatrix;

/**
 * Failure modes that are scored on criteria of the user's own.
 *
 * @param names each row's failure mode in words; empty where it has none
 */
public record CriteriaSheet(DecisionMatrix matrix, List<String> names) {
  private static final Set<ColumnRole> LABELS =
      Set.of(ColumnRole.ID, ColumnRole.TURBINE, ColumnRole.FAILURE_MODE);
  private static final Pattern PERHAPS_THOUSANDS = Pattern.compile("[+−-]?[1-9]\\d{0,2}\\.\\d{3}");

  /** Returns whether the options set only what applies to such a sheet. */
  public static boolean heeds(WorksheetOptions options) {
    return options.scales().isEmpty()
        && options.assumed().isEmpty()
        && !options.fillDown()
        && !options.experts().areListed()
        && LABELS.containsAll(options.columns().keySet());
  }

  public static CriteriaSheet read(
      Source source, List<Criterion> criteria, WorksheetOptions options) {
    List<String> wanted = criteria.stream().map(Criterion::name).toList();
    try (Table table = Table.open(source, options.sheet(), Table.naming(wanted))) {
      int[] columns = table.require(wanted);
      int labelledId = label(table, ColumnRole.ID, options, columns);
      int turbine = label(table, ColumnRole.TURBINE, options, columns);
      int name = label(table, ColumnRole.FAILURE_MODE, options, columns);
      boolean firstIsFree =
          name != 0 && turbine != 0 && Arrays.stream(columns).allMatch(c -> c > 0);
      int id = labelledId < 0 && firstIsFree ? 0 : labelledId;
      List<String> ids = new ArrayList<>();
      List<String> names = new ArrayList<>();
      List<double[]> values = new ArrayList<>();
      Problems problems = new Problems();
      boolean decimalCommas = hasDecimalCommas(table, columns);
      table.forEachRow(
          problems,
          row -> {
            if (table.book().kind() != Book.Kind.JSON && HeadingVocabulary.isSummary(row)) {
              String label = Text.quote(row.text(row.firstFilled()));
              options
                  .warnings()
                  .accept(
                      new Problem(
                          table.place(row),
                          "the row " + label + " is a summary, so it was not ranked.",
                          ""));
              return;
            }
            long before = problems.count();
            double[] scores = scores(table, row, columns, decimalCommas, problems);
            if (problems.count() == before) {
              String own = row.text(id).isEmpty() ? "row " + row.line() : row.text(id);
              ids.add(row.text(turbine).isEmpty() ? own : row.text(turbine) + "/" + own);
              names.add(row.text(name));
              values.add(scores);
            }
          });
      if (!options.skipInvalid() || ids.isEmpty()) {
        problems.throwIfAny();
      }
      problems.list().forEach(problem -> options.notes().accept(Note.skipped(problem)));
      table.book().warnings().forEach(options.warnings());
      return new CriteriaSheet(
          new DecisionMatrix(ids, criteria, values.toArray(double[][]::new)), names);
    } catch (InputException e) {
      throw e.at(source.name());
    }
  }

  private static int label(Table table, ColumnRole role, WorksheetOptions options, int[] scored) {
    String chosen = options.columns().get(role);
    if (chosen != null) {
      return IntStream.range(0, table.headings().size())
          .filter(c -> chosen.equals(Table.letter(c)) || chosen.equals(Integer.toString(c + 1)))
          .filter(c -> table.column(chosen) < 0)
          .findFirst()
          .orElseGet(() -> table.require(List.of(chosen))[0]);
    }
    return HeadingVocabulary.labelColumns(role, table.headings()).stream()
        .filter(found -> Arrays.stream(scored).noneMatch(c -> c == found))
        .findFirst()
        .orElse(-1);
  }

  private static boolean hasDecimalCommas(Table table, int[] columns) {
    if (table.book().kind() != Book.Kind.TEXT) {
      return false;
    }
    try (Table again = table.again()) {
      for (Row row = again.next(); row != null; row = again.next()) {
        for (int column : columns) {
          if (row.text(column).contains(",") && !Double.isNaN(table.number(row, column))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static double[] scores(
      Table table, Row row, int[] columns, boolean decimalCommas, Problems problems) {
    double[] scores = new double[columns.length];
    for (int c = 0; c < columns.length; c++) {
      String text = row.text(columns[c]);
      scores[c] = table.number(row, columns[c]);
      if (decimalCommas && PERHAPS_THOUSANDS.matcher(text).matches()) {
        problems.add(
            table.place(row, columns[c]),
            table.headings().get(columns[c])
                + " is "
                + text
                + ", but other numbers have a decimal comma, so its dot may mark thousands.",
            "Write it without the dot, or with a decimal comma.");
      } else if (!(Math.abs(scores[c]) <= DecisionMatrix.MAX_VALUE)) {
        problems.add(
            table.place(row, columns[c]),
            table.headings().get(columns[c])
                + " is "
                + (text.isEmpty() ? "empty" : Text.quote(text))
                + ", but must be a number"
                + (Double.isNaN(scores[c]) ? "." : " from -1e100 to 1e100."),
            CellAccidents.explain(text, "number")
                .orElse(
                    Fix.say("Correct it")
                        .andIfOffered(Fix.say(", or ").and(Fix.set(Setting.SKIP_INVALID)))
                        .and(".")));
      }
    }
    return scores;
  }
}
