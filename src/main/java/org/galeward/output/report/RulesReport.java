package org.galeward.output.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Grade;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.output.format.Json;

/** The 125 rules of a generated rule base, as five matrices. */
public record RulesReport(CompiledRuleBase grading, RuleBase rules) implements Report {
  @Override
  public void print(Page page) {
    for (int severity = 1; severity <= 5; severity++) {
      page.heading(title(severity));
      page.table(matrix(severity));
    }
    page.gap();
    page.line("Rows are levels of occurrence, and columns are levels of detection.");
    page.line(
        "The five levels of a factor are its terms, from "
            + RuleBase.LEVELS.get(0)
            + " to "
            + RuleBase.LEVELS.get(4)
            + ", not scores.");
    rules.rules().stream()
        .filter(rule -> rule.pinned())
        .forEach(
            rule ->
                page.line(
                    "Pinned: S"
                        + rule.severity()
                        + " O"
                        + rule.occurrence()
                        + " D"
                        + rule.detection()
                        + " is "
                        + rule.grade()));
    page.line(
        "Rules: "
            + Grade.STANDARD.stream()
                .map(
                    grade ->
                        rules.rules().stream().filter(rule -> rule.grade().equals(grade)).count()
                            + " "
                            + grade)
                .collect(joining(", ")));
    page.line(Documents.summary(grading));
  }

  static String title(int severity) {
    return "Severity " + severity + " (" + RuleBase.LEVELS.get(severity - 1) + ")";
  }

  /** Returns the grades at one level of severity, by occurrence and detection. */
  Listing matrix(int severity) {
    return Listing.of(
        List.of("", "D1    ", "D2    ", "D3    ", "D4    ", "D5    "),
        List.of(1, 2, 3, 4, 5),
        occurrence -> {
          List<Object> row = new ArrayList<>(List.of("O" + occurrence));
          IntStream.rangeClosed(1, 5)
              .forEach(detection -> row.add(rules.rule(severity, occurrence, detection).grade()));
          return row;
        });
  }

  @Override
  public Map<String, Object> json() {
    return Json.object("ruleBase", Documents.ruleBase(grading), "rules", records());
  }

  @Override
  public Listing listing() {
    return Listing.of(
        List.of("severity", "occurrence", "detection", "index", "grade", "pinned"),
        rules.rules(),
        rule ->
            List.of(
                rule.severity(),
                rule.occurrence(),
                rule.detection(),
                rule.index(),
                rule.grade(),
                rule.pinned()));
  }
}
