package org.galeward.output.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.galeward.assess.EvaluatedTable;
import org.galeward.json.report.EvaluationJson;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;

/** A user's rows with a column for each output of a rule base. */
public record EvaluationReport(EvaluatedTable table) implements Report {
  @Override
  public void print(Page page) {
    page.table(listing(false, Decimal::brief, ""));
  }

  @Override
  public EvaluationJson document() {
    return new EvaluationJson(records());
  }

  @Override
  public List<Map<String, Object>> records() {
    return listing(true, Decimal::full, Decimal.full(Double.NaN)).records();
  }

  @Override
  public Listing listing() {
    return listing(false, Decimal::full, "");
  }

  private Listing listing(boolean typed, Function<Double, Decimal> number, Object none) {
    List<String> headings = new ArrayList<>(table.headings());
    table.outputs().stream().filter(name -> !headings.contains(name)).forEach(headings::add);
    int[] positions = table.outputs().stream().mapToInt(headings::lastIndexOf).toArray();
    return Listing.of(
        headings,
        table.lines(),
        line -> {
          List<Object> row = new ArrayList<>(line.cells());
          row.addAll(Collections.nCopies(headings.size() - row.size(), ""));
          for (int i = 0; typed && i < line.inputs().size(); i++) {
            row.set(table.inputColumn(i), line.inputs().get(i));
          }
          for (int i = 0; i < positions.length; i++) {
            double value = line.outputs().get(i);
            row.set(positions[i], Double.isNaN(value) ? none : number.apply(value));
          }
          return row;
        });
  }
}
