package org.galeward.output.report;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.galeward.assess.AssessedSheet;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.RaisedJob;
import org.jspecify.annotations.Nullable;

/**
 * The jobs beside each row of a graded sheet. Those with no mode stand on their turbine's first.
 */
final class JobCells {
  private final Map<String, StringJoiner> byLabel = new HashMap<>();

  JobCells(AssessedSheet sheet) {
    sheet.plan().ifPresent(plan -> fill(new JobsReport(plan, sheet.grading()), sheet));
  }

  private void fill(JobsReport report, AssessedSheet sheet) {
    Map<@Nullable String, FailureMode> firstRows = new HashMap<>();
    for (AssessedSheet.Line line : sheet.lines()) {
      Assessment assessment = line.assessment();
      if (assessment != null) {
        firstRows.putIfAbsent(assessment.mode().turbine(), assessment.mode());
      }
    }
    for (RaisedJob job : report.plan().jobs()) {
      FailureMode row =
          job.mode() != null ? job.mode() : requireNonNull(firstRows.get(job.turbine()));
      byLabel.computeIfAbsent(row.label(), label -> new StringJoiner(" ")).add(report.cell(job));
    }
  }

  String of(FailureMode mode) {
    return Objects.toString(byLabel.get(mode.label()), "");
  }
}
