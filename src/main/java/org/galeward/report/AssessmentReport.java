package org.galeward.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.galeward.assess.AssessedSheet;
import org.galeward.assess.Views;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/** The result of assessing a sheet. */
public record AssessmentReport(AssessedSheet sheet) implements Report {
  private record Column(String heading, Function<Assessment, @Nullable Object> value) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("Rank", a -> a.rank() == Assessment.UNRANKED ? null : a.rank()),
          new Column("Turbine", a -> a.mode().turbine()),
          new Column("Id", Assessment::id),
          new Column("Assembly", a -> a.mode().assembly()),
          new Column("Failure mode", a -> a.mode().name()),
          new Column("S", a -> a.mode().scores().severity()),
          new Column("O", a -> a.mode().scores().occurrence()),
          new Column("D", a -> a.mode().scores().detection()),
          new Column("Risk", a -> Decimal.brief(a.risk())),
          new Column("Grade", Assessment::grade),
          new Column("Strategy", Assessment::strategy));

  @Override
  public void print(Page page) {
    List<Assessment> all = sheet.assessments();
    List<Column> shown =
        COLUMNS.stream()
            .filter(column -> all.stream().anyMatch(a -> column.value().apply(a) != null))
            .toList();
    page.table(
        Listing.of(
            shown.stream().map(Column::heading).toList(),
            all,
            a ->
                shown.stream()
                    .<Object>map(column -> Objects.requireNonNullElse(column.value().apply(a), ""))
                    .toList()));
    Map<Grade, Integer> counts = new TreeMap<>(Comparator.comparingInt(Grade::level).reversed());
    boolean anyAction = false;
    for (Assessment assessment : all) {
      counts.merge(assessment.grade(), 1, Integer::sum);
      for (String action : assessment.actions()) {
        if (!anyAction) {
          page.heading("Actions");
        }
        anyAction = true;
        page.line(assessment.mode().label() + ": " + action);
      }
    }
    page.gap();
    page.line(
        Text.count(all.size(), "failure mode")
            + ": "
            + counts.entrySet().stream()
                .map(e -> e.getValue() + " " + e.getKey())
                .collect(joining(", ")));
    page.line(Documents.summary(sheet.grading()));
  }

  @Override
  public Map<String, Object> json() {
    return Json.object("ruleBase", Documents.ruleBase(sheet.grading()), "assessments", records());
  }

  @Override
  public List<Map<String, Object>> records() {
    return Views.map(sheet.assessments(), Documents::assessment);
  }

  @Override
  public Listing listing() {
    ResultColumns columns =
        new ResultColumns(
            sheet.headings(),
            sheet.isRanked()
                ? List.of("risk", "grade", "rank", "strategy", "actions")
                : List.of("risk", "grade", "strategy", "actions"));
    return Listing.of(
        columns.headings(),
        sheet.lines(),
        line -> columns.merge(line.row().cells(), results(requireNonNull(line.assessment()))));
  }

  private List<Object> results(Assessment assessment) {
    List<Object> results = new ArrayList<>(8);
    results.add(Decimal.full(assessment.risk()));
    results.add(assessment.grade());
    if (sheet.isRanked()) {
      results.add(assessment.rank());
    }
    results.add(assessment.strategy());
    results.add(
        assessment.advice().actions().isEmpty() ? "" : String.join("; ", assessment.actions()));
    return results;
  }
}
