package org.galeward.output.report;

import java.util.ArrayList;
import java.util.List;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Factor;
import org.galeward.json.RuleBaseJson;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Spreadsheet.Heading;
import org.galeward.plumbing.LazyLists;

/** How a result names the rule base behind it. */
public final class RuleBaseSummary {
  private RuleBaseSummary() {}

  public static String line(CompiledRuleBase ruleBase) {
    RuleBase rules = ruleBase.rules();
    String name = "Rule base " + ruleBase.id();
    if (rules == null) {
      return name;
    }
    String weights =
        "S "
            + Decimal.brief(rules.weights().severity())
            + ", O "
            + Decimal.brief(rules.weights().occurrence())
            + ", D "
            + Decimal.brief(rules.weights().detection());
    return name + ": " + rules.model().inference().key() + " inference, weights " + weights;
  }

  static RuleBaseJson json(CompiledRuleBase ruleBase) {
    return RuleBaseJson.of(ruleBase.id(), ruleBase.rules());
  }

  /** Returns the rows of the sheet that records what a workbook was graded with. */
  static List<List<Object>> sheet(CompiledRuleBase ruleBase) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of(new Heading("Rule base"), ruleBase.id()));
    RuleBase rules = ruleBase.rules();
    if (rules == null) {
      return rows;
    }
    rows.add(List.of(new Heading("Inference"), rules.model().inference().key()));
    for (Factor factor : Factor.ALL) {
      rows.add(
          List.of(
              new Heading("Weight of " + factor.key()), Decimal.full(rules.weights().get(factor))));
    }
    for (int severity : RulesReport.LEVELS) {
      Listing matrix = RulesReport.matrix(rules, severity);
      String title = RulesReport.title(severity);
      rows.add(List.of());
      rows.add(
          LazyLists.map(
              matrix.headings(), text -> new Heading(text.isEmpty() ? title : text.strip())));
      rows.addAll(matrix.rows());
    }
    rows.add(List.of());
    rows.add(List.of("O1 to O5 and D1 to D5 are levels, not scores."));
    return rows;
  }
}
