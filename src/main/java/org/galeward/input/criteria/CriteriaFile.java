package org.galeward.input.criteria;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Text;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.table.book.Row;
import org.galeward.method.ranking.Criterion;
import org.galeward.method.ranking.WeightSource;
import org.galeward.method.weights.Fractions;
import org.jspecify.annotations.Nullable;

/**
 * A table that names the criteria, with their weights and directions where wanted.
 *
 * @param weights null if the file has no weight column
 */
public record CriteriaFile(List<Criterion> criteria, @Nullable WeightSource weights) {
  private static final int MAX_CRITERIA = 1_000;

  private static final List<String> HEADINGS = List.of("criterion", "weight", "higher_is");

  public static CriteriaFile read(Source source, Consumer<Problem> warnings) {
    try (Table table = Table.open(source, null, Table.naming(HEADINGS))) {
      int name = table.require(List.of("criterion"))[0];
      int weight = table.column("weight");
      int direction = table.column("higher_is");
      checkHeadings(table, List.of(name, weight, direction));
      Map<String, Criterion> criteria = new LinkedHashMap<>();
      DoubleStream.Builder weights = DoubleStream.builder();
      Problems problems = new Problems();
      table.forEachRow(
          problems,
          row -> {
            String given = row.text(name);
            Criterion criterion = new Criterion(given, isRiskier(table, row, direction, problems));
            if (given.isEmpty() || criteria.put(Table.key(given), criterion) != null) {
              problems.add(
                  table.place(row, name),
                  "the criterion " + Text.quote(given) + " is empty or repeated.",
                  "List each criterion once.");
            }
            weights.add(weight < 0 ? 1 : weight(table, row, weight, problems));
            if (criteria.size() > MAX_CRITERIA) {
              throw new InputException(
                  "", "there are more than " + MAX_CRITERIA + " criteria.", "List fewer.");
            }
          });
      problems.throwIfAny();
      if (criteria.isEmpty()) {
        throw new InputException("", "the file lists no criterion.", "Add a row for each.");
      }
      table.book().warnings().forEach(warnings);
      if (direction < 0) {
        warnings.accept(
            new Problem(
                source.name(),
                "there is no column higher_is, so every criterion is taken as riskier when high.",
                "Add it if any is safer."));
      }
      return new CriteriaFile(
          List.copyOf(criteria.values()),
          weight < 0
              ? null
              : WeightSource.fixed("from " + source.name(), weights.build().toArray(), null));
    } catch (InputException e) {
      throw e.at(source.name());
    }
  }

  /** A misspelt heading must not silently drop the weights, or turn a criterion round. */
  private static void checkHeadings(Table table, List<Integer> columns) {
    int missing = columns.indexOf(-1);
    for (int c = 0; missing >= 0 && c < table.headings().size(); c++) {
      String heading = table.headings().get(c);
      if (!columns.contains(c) && !heading.isEmpty()) {
        throw new InputException(
            table.place(table.header()),
            "there is a column %s, but none named %s."
                .formatted(Text.quote(heading), HEADINGS.get(missing)),
            "Rename it or remove it. Other columns may stand only beside all of "
                + String.join(", ", HEADINGS)
                + ".");
      }
    }
  }

  private static boolean isRiskier(Table table, Row row, int column, Problems problems) {
    String text = row.text(column);
    if (column >= 0 && !text.equalsIgnoreCase("riskier") && !text.equalsIgnoreCase("safer")) {
      problems.add(
          table.place(row, column),
          "higher_is is " + Text.quote(text) + ".",
          "Write riskier or safer.");
    }
    return !text.equalsIgnoreCase("safer");
  }

  private static double weight(Table table, Row row, int column, Problems problems) {
    String text = row.text(column);
    double number = table.number(row, column);
    if (text.endsWith("%")) {
      number = Numbers.parse(Row.strip(text.substring(0, text.length() - 1)), true) / 100;
    } else if (Double.isNaN(number)) {
      number = Fractions.parse(text).orElse(Double.NaN);
    }
    if (!(number >= 0)) {
      problems.add(
          table.place(row, column),
          "the weight is " + Text.quote(text) + ", but must be a number, 0 or more.",
          "Use 0 to leave a criterion out.");
    }
    return number;
  }
}
