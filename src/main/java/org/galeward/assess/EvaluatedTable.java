package org.galeward.assess;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Text;
import org.galeward.input.spool.EvaluatedRow;
import org.galeward.input.spool.SpoolCodecs;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;
import org.galeward.method.fcl.Input;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Range;
import org.galeward.method.inference.Evaluator;
import org.galeward.method.inference.Outcome;
import org.galeward.plumbing.LazyLists;
import org.galeward.plumbing.SpooledList;

/**
 * Any rule base run on each row of a table. Large ones lie in temporary files until it is closed.
 */
public final class EvaluatedTable implements AutoCloseable {
  private static final int PLACES_NAMED = 5;

  private final Evaluator evaluator;
  private final List<String> headings;
  private final int[] columns;
  private final SpooledList<EvaluatedRow> lines = SpoolCodecs.evaluations();
  private final Problems unfired = new Problems();

  /** For each input with values outside its RANGE, the first of them and their number. */
  private final Map<Integer, Stray> strays = new TreeMap<>();

  private record Stray(String place, double value, long count) {}

  private EvaluatedTable(Evaluator evaluator, Table table) {
    this.evaluator = evaluator;
    headings = table.headings();
    columns = table.require(evaluator.block().inputs().stream().map(this::heading).toList());
  }

  /** An input named sev or s takes the severity column, as in grading, unless it has its own. */
  private String heading(Input input) {
    String name = input.name();
    return Stream.concat(
            Stream.of(name),
            Factor.ALL.stream()
                .map(Factor::key)
                .filter(
                    key ->
                        key.substring(0, 3).equalsIgnoreCase(name)
                            || key.substring(0, 1).equalsIgnoreCase(name)))
        .filter(key -> headings.stream().anyMatch(key::equalsIgnoreCase))
        .findFirst()
        .orElse(name);
  }

  /** Evaluates every row, with warnings for values outside a RANGE, and where no rule fires. */
  public static EvaluatedTable of(Evaluator evaluator, Table table, Consumer<Problem> warnings) {
    EvaluatedTable result = new EvaluatedTable(evaluator, table);
    try {
      Problems problems = new Problems();
      for (Row row = table.next(); row != null; row = table.next()) {
        result.add(table, row, problems);
      }
      problems.throwIfAny();
    } catch (RuntimeException e) {
      result.close();
      throw e;
    }
    result.strays.forEach((input, stray) -> warnings.accept(result.warning(input, stray)));
    result.unfired.list().stream().limit(PLACES_NAMED).forEach(warnings);
    if (result.unfired.count() > PLACES_NAMED) {
      warnings.accept(
          new Problem(
              table.name(),
              "no rule fires in " + (result.unfired.count() - PLACES_NAMED) + " more cases.",
              "Check the rule base for the inputs that no rule covers."));
    }
    return result;
  }

  private void add(Table table, Row row, Problems problems) {
    Problem misfit = table.misfit(row);
    if (misfit != null) {
      problems.add(misfit);
      return;
    }
    double[] inputs =
        Arrays.stream(columns).mapToDouble(column -> table.number(row, column)).toArray();
    for (int i = 0; i < inputs.length; i++) {
      if (Double.isNaN(inputs[i])) {
        String text = row.text(columns[i]);
        problems.add(
            table.place(row, columns[i]),
            headings.get(columns[i])
                + " is "
                + (text.isEmpty() ? "empty" : Text.quote(text))
                + ", but must be a number.",
            "Correct the value.");
      }
    }
    if (problems.count() > 0) {
      return;
    }
    noteStrays(table, row, inputs);
    List<Outcome> outcomes = evaluator.evaluate(inputs);
    for (Outcome outcome : outcomes) {
      if (!outcome.fired()) {
        unfired.add(
            table.place(row),
            "no rule fires for "
                + outcome.output()
                + ", so it "
                + (Double.isNaN(outcome.fallback())
                    ? "is left empty."
                    : "takes its DEFAULT, " + Text.number(outcome.fallback()) + "."),
            "");
      }
    }
    lines.add(
        new EvaluatedRow(
            row.cells(),
            Arrays.stream(inputs).boxed().toList(),
            LazyLists.map(outcomes, Outcome::orDefault)));
  }

  private void noteStrays(Table table, Row row, double[] inputs) {
    for (int i = 0; i < inputs.length; i++) {
      Range range = evaluator.block().inputs().get(i).range();
      if (range != null && !range.contains(inputs[i])) {
        strays.merge(
            i,
            new Stray(table.place(row, columns[i]), inputs[i], 1),
            (first, next) -> new Stray(first.place(), first.value(), first.count() + 1));
      }
    }
  }

  private Problem warning(int position, Stray stray) {
    Input input = evaluator.block().inputs().get(position);
    Range range = requireNonNull(input.range());
    return new Problem(
        stray.place(),
        input.name()
            + " is "
            + Text.number(stray.value())
            + ", which lies outside its RANGE, "
            + Text.number(range.min())
            + " to "
            + Text.number(range.max())
            + (stray.count() > 1
                ? ". " + stray.count() + " values do in all, and they are taken as they are."
                : ". It is taken as it is."),
        "Check the unit, and any code for a missing value.");
  }

  public List<String> headings() {
    return headings;
  }

  public List<String> outputs() {
    return evaluator.block().outputs().stream().map(Output::name).toList();
  }

  /** Returns the column that feeds the input at this declared position. */
  public int inputColumn(int input) {
    return columns[input];
  }

  public List<EvaluatedRow> lines() {
    return Collections.unmodifiableList(lines);
  }

  @Override
  public void close() {
    lines.close();
  }
}
