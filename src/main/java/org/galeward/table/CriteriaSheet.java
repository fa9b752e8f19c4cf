package org.galeward.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Text;
import org.galeward.ranking.Criterion;
import org.galeward.ranking.Matrix;

/**
 * Failure modes that are scored on criteria of the user's own.
 *
 * @param names each row's failure mode in words; empty where it has none
 */
public record CriteriaSheet(Matrix matrix, List<String> names) {
  private static final Set<Role> LABELS = Set.of(Role.ID, Role.TURBINE, Role.FAILURE_MODE);

  public static CriteriaSheet read(Source source, List<Criterion> criteria, Reading reading) {
    if (reading.scale() != null
        || reading.fillDown()
        || reading.experts().areListed()
        || !LABELS.containsAll(reading.columns().keySet())) {
      throw new InputException(
          "--criteria",
          "--scale, --fill-down and --experts do not apply to criteria of your own, and --column names only id, turbine and failure_mode.",
          "Leave the others out.");
    }
    List<String> wanted = criteria.stream().map(Criterion::name).toList();
    try (Table table = Table.open(source, reading.sheet(), Table.naming(wanted))) {
      int[] columns = table.require(wanted);
      int id = label(table, Role.ID, reading, columns);
      int turbine = label(table, Role.TURBINE, reading, columns);
      int name = label(table, Role.FAILURE_MODE, reading, columns);
      if (id < 0 && name != 0 && turbine != 0 && Arrays.stream(columns).allMatch(c -> c > 0)) {
        id = 0;
      }
      List<String> ids = new ArrayList<>();
      List<String> names = new ArrayList<>();
      List<double[]> values = new ArrayList<>();
      Problems problems = new Problems();
      for (Row row = table.next(); row != null; row = table.next()) {
        long before = problems.count();
        double[] scores = scores(table, row, columns, problems);
        if (problems.count() == before) {
          String own = row.text(id).isEmpty() ? "row " + row.line() : row.text(id);
          ids.add(row.text(turbine).isEmpty() ? own : row.text(turbine) + "/" + own);
          names.add(row.text(name));
          values.add(scores);
        }
      }
      if (!reading.skipInvalid() || ids.isEmpty()) {
        problems.throwIfAny();
      }
      problems.list().forEach(problem -> reading.notes().accept("Skipped " + problem));
      table.book().warnings().forEach(reading.warnings());
      return new CriteriaSheet(new Matrix(ids, criteria, values.toArray(double[][]::new)), names);
    } catch (InputException e) {
      throw e.at(source.name());
    }
  }

  private static int label(Table table, Role role, Reading reading, int[] scored) {
    String chosen = reading.columns().get(role);
    if (chosen != null) {
      return IntStream.range(0, table.headings().size())
          .filter(c -> chosen.equals(Table.letter(c)) || chosen.equals(Integer.toString(c + 1)))
          .filter(c -> table.column(chosen) < 0)
          .findFirst()
          .orElseGet(() -> table.require(List.of(chosen))[0]);
    }
    return Vocabulary.label(role, table.headings().stream().map(Vocabulary::plain).toList())
        .stream()
        .filter(found -> Arrays.stream(scored).noneMatch(c -> c == found))
        .findFirst()
        .orElse(-1);
  }

  private static double[] scores(Table table, Row row, int[] columns, Problems problems) {
    double[] scores = new double[columns.length];
    Problem misfit = table.misfit(row);
    if (misfit != null) {
      problems.add(misfit);
      return scores;
    }
    for (int c = 0; c < columns.length; c++) {
      scores[c] = table.number(row, columns[c]);
      if (!(Math.abs(scores[c]) <= Matrix.MAX_VALUE)) {
        String text = row.text(columns[c]);
        problems.add(
            table.place(row, columns[c]),
            table.headings().get(columns[c])
                + " is "
                + (text.isEmpty() ? "empty" : Text.quote(text))
                + ", but must be a number"
                + (Double.isNaN(scores[c]) ? "." : " from -1e100 to 1e100."),
            "Correct it, or pass --skip-invalid.");
      }
    }
    return scores;
  }
}
