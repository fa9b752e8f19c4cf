package org.galeward.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.galeward.assess.AssessedSheet;
import org.galeward.assess.Assessor;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Progress;
import org.galeward.fmea.SettingWords;
import org.galeward.input.source.Source;
import org.galeward.input.worksheet.ModeJson;
import org.galeward.input.worksheet.Worksheet;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.output.format.Json;
import org.galeward.output.report.AssessmentReport;
import org.galeward.output.report.Documents;
import org.galeward.plumbing.LazyLists;

/**
 * A request's failure modes under one rule base.
 *
 * @param assessments riskiest first
 * @param document what {@code assess} would print as JSON
 */
record AssessedRequest(
    CompiledRuleBase grading, List<Assessment> assessments, Map<String, Object> document) {
  static AssessedRequest of(Assessor assessor, byte[] body, WorksheetOptions reading) {
    List<FailureMode> plain =
        reading.isPlain() ? ModeJson.plain(body, Assessments.MAX_MODES) : List.of();
    if (plain.size() > Assessments.MAX_MODES) {
      throw Assessments.tooMany();
    }
    if (!plain.isEmpty()) {
      List<Assessment> all = assessor.assess(plain);
      return new AssessedRequest(
          assessor.grading(),
          all,
          Json.object(
              "ruleBase",
              Documents.ruleBase(assessor.grading()),
              "assessments",
              LazyLists.map(all, Documents::assessment)));
    }
    List<Object> notes = new ArrayList<>();
    List<Object> warnings = new ArrayList<>();
    WorksheetOptions heard =
        reading.heardBy(
            note -> notes.add(note.worded(SettingWords.PLAIN)),
            warning -> warnings.add(Documents.problem(warning)));
    try (Worksheet sheet = Assessments.open(Source.of("the request", body), heard);
        AssessedSheet assessed = assessor.assess(sheet, true, Progress.NONE)) {
      Map<String, Object> document = new AssessmentReport(assessed).json();
      document.replaceAll(
          (key, value) -> value instanceof List<?> view ? List.copyOf(view) : value);
      notes.removeIf(note -> note.toString().startsWith("Skipped "));
      document.putAll(
          Json.object(
              "notes",
              notes.isEmpty() ? null : notes,
              "warnings",
              warnings.isEmpty() ? null : warnings));
      return new AssessedRequest(assessor.grading(), List.copyOf(assessed.assessments()), document);
    }
  }
}
