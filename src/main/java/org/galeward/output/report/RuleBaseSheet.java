package org.galeward.output.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.workbook.NewSheet;
import org.galeward.output.workbook.Workbook;
import org.galeward.plumbing.LazyLists;

/** The sheet that records what a workbook was graded with. */
public final class RuleBaseSheet {
  /** Names the id's cell. It marks the sheet as ours, even after it is renamed or saved again. */
  private static final String MARK = "Galeward_rule_base";

  private RuleBaseSheet() {}

  public static void put(Workbook book, CompiledRuleBase grading) throws IOException {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of(new NewSheet.Heading("Rule base"), grading.id()));
    RuleBase rules = grading.rules();
    if (rules != null) {
      rows.add(List.of(new NewSheet.Heading("Inference"), rules.model().inference().key()));
      rules
          .weights()
          .byName()
          .forEach(
              (factor, weight) ->
                  rows.add(
                      List.of(new NewSheet.Heading("Weight of " + factor), Decimal.full(weight))));
      RulesReport report = new RulesReport(grading, rules);
      for (int severity = 1; severity <= RuleBase.LEVELS.size(); severity++) {
        Listing matrix = report.matrix(severity);
        String title = RulesReport.title(severity);
        rows.add(List.of());
        rows.add(
            LazyLists.map(
                matrix.headings(),
                text -> new NewSheet.Heading(text.isEmpty() ? title : text.strip())));
        rows.addAll(matrix.rows());
      }
      rows.add(List.of());
      rows.add(List.of("O1 to O5 and D1 to D5 are levels, not scores."));
    }
    book.replace(MARK, "$B$1", "Galeward", new NewSheet(book, rows, 6, false));
  }
}
