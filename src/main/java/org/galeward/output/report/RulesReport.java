package org.galeward.output.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Grade;
import org.galeward.json.report.RulesJson;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.rulebase.RuleCell;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.plumbing.LazyLists;

/** The 125 rules of a generated rule base, as five matrices. */
public record RulesReport(CompiledRuleBase ruleBase, RuleBase rules) implements Report {
  static final List<Integer> LEVELS = List.of(1, 2, 3, 4, 5);

  @Override
  public void print(Page page) {
    for (int severity : LEVELS) {
      page.heading(title(severity));
      page.table(matrix(rules, severity));
    }
    page.gap();
    page.line("Rows are levels of occurrence, and columns are levels of detection.");
    page.line(
        "The five levels of a factor are its terms, from "
            + RuleBase.LEVELS.get(0)
            + " to "
            + RuleBase.LEVELS.get(4)
            + ", not scores.");
    for (RuleCell rule : rules.rules()) {
      if (rule.pinned()) {
        String levels = "S" + rule.severity() + " O" + rule.occurrence() + " D" + rule.detection();
        page.line("Pinned: " + levels + " is " + rule.grade());
      }
    }
    page.line("Rules: " + Grade.STANDARD.stream().map(this::count).collect(joining(", ")));
    page.line(RuleBaseSummary.line(ruleBase));
  }

  private String count(Grade grade) {
    return rules.rules().stream().filter(rule -> rule.grade().equals(grade)).count() + " " + grade;
  }

  static String title(int severity) {
    return "Severity " + severity + " (" + RuleBase.LEVELS.get(severity - 1) + ")";
  }

  /** Returns the grades at one level of severity, by occurrence and detection. */
  static Listing matrix(RuleBase rules, int severity) {
    Columns<Integer> matrix = Columns.of(LEVELS).add("", occurrence -> "O" + occurrence);
    for (int detection : LEVELS) {
      // As wide as "medium", so that the five matrices line up.
      matrix.add(
          "D" + detection + "    ",
          occurrence -> rules.rule(severity, occurrence, detection).grade());
    }
    return matrix.listing();
  }

  @Override
  public RulesJson document() {
    return new RulesJson(
        RuleBaseSummary.json(ruleBase),
        LazyLists.map(
            rules.rules(),
            r ->
                new RulesJson.Rule(
                    r.severity(),
                    r.occurrence(),
                    r.detection(),
                    r.index(),
                    r.grade().name(),
                    r.pinned())));
  }

  @Override
  public Listing listing() {
    return Columns.of(rules.rules())
        .add("severity", RuleCell::severity)
        .add("occurrence", RuleCell::occurrence)
        .add("detection", RuleCell::detection)
        .add("index", RuleCell::index)
        .add("grade", RuleCell::grade)
        .add("pinned", RuleCell::pinned)
        .listing();
  }
}
