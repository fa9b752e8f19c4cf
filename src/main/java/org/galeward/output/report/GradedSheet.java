package org.galeward.output.report;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import org.galeward.assess.AssessedSheet;
import org.galeward.assess.JobPlan;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.Problem;
import org.galeward.fmea.RaisedJob;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.ResultColumns;
import org.galeward.output.document.Spreadsheet;
import org.galeward.plumbing.LazyLists;
import org.jspecify.annotations.Nullable;

/** The user's own rows with our columns beside them. */
final class GradedSheet {
  private final AssessedSheet sheet;
  private final Columns<AssessedSheet.Line> results;
  private final ResultColumns placed;

  GradedSheet(AssessedSheet sheet) {
    this.sheet = sheet;
    boolean planned = sheet.plan().isPresent();
    Map<String, StringJoiner> jobs = new HashMap<>();
    sheet.plan().ifPresent(plan -> gatherJobs(plan, jobs));
    results =
        Columns.of(sheet.lines())
            .add("risk", assessed(a -> Decimal.full(a.risk())))
            .add("grade", GradedSheet::grade)
            .addIf(sheet.isRanked(), "rank", assessed(Assessment::rank))
            .add("strategy", assessed(Assessment::strategy))
            .add(
                "actions",
                assessed(a -> a.advice().actions().isEmpty() ? "" : String.join("; ", a.actions())))
            .addIf(
                planned,
                ResultColumns.JOBS,
                assessed(a -> Objects.toString(jobs.get(a.mode().label()), "")))
            .addIf(
                planned,
                ResultColumns.NO_EVIDENCE,
                assessed(a -> a.mode().noEvidence() ? true : ""))
            .addIf(sheet.hasRevised(), "revised_risk", revised(mode -> Decimal.full(mode.risk())))
            .addIf(sheet.hasRevised(), "revised_grade", revised(GradedMode::grade))
            .addIf(
                sheet.skippedCount() > 0 || sheet.headings().contains(ResultColumns.PROBLEM),
                ResultColumns.PROBLEM,
                AssessedSheet.Line::problem);
    placed = new ResultColumns(sheet.headings(), results.listing().headings());
  }

  private static Function<AssessedSheet.Line, Object> assessed(Function<Assessment, Object> cell) {
    return line -> line.assessment() == null ? "" : cell.apply(line.assessment());
  }

  private static Function<AssessedSheet.Line, Object> revised(Function<GradedMode, Object> cell) {
    return line -> line.revised() == null ? "" : cell.apply(line.revised());
  }

  private static Object grade(AssessedSheet.Line line) {
    if (line.assessment() != null) {
      return line.assessment().grade();
    }
    return line.problem() == null ? "" : "skipped";
  }

  /** Puts each job under the label of its mode, or else of its turbine's first. */
  private void gatherJobs(JobPlan plan, Map<String, StringJoiner> byLabel) {
    Map<@Nullable String, FailureMode> firstRows = new HashMap<>();
    for (AssessedSheet.Line line : sheet.lines()) {
      if (line.assessment() != null) {
        firstRows.putIfAbsent(line.assessment().mode().turbine(), line.assessment().mode());
      }
    }
    JobsReport report = new JobsReport(plan, sheet.ruleBase());
    for (RaisedJob job : plan.jobs()) {
      FailureMode row =
          job.mode() != null ? job.mode() : requireNonNull(firstRows.get(job.turbine()));
      byLabel.computeIfAbsent(row.label(), label -> new StringJoiner(" ")).add(report.cell(job));
    }
  }

  Listing listing() {
    return Listing.of(
        placed.headings(),
        sheet.lines(),
        line -> placed.merge(line.row().cells(), results.row(line)));
  }

  Spreadsheet spreadsheet(Consumer<Problem> warnings) {
    List<Spreadsheet.Sheet> sheets =
        sheet.workbookParts().stream()
            .map(
                part ->
                    new Spreadsheet.Sheet(
                        part.origin(),
                        part.scoreColumn(),
                        new ResultColumns(part.headings(), results.listing().headings()),
                        LazyLists.map(
                            part.lines(),
                            line -> new Spreadsheet.Results(line.row().line(), results.row(line)))))
            .toList();
    return new Spreadsheet(
        listing(),
        sheets.isEmpty() ? null : new Spreadsheet.Overlay(sheets, warnings),
        RuleBaseSummary.sheet(sheet.ruleBase()));
  }
}
