package org.galeward.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.galeward.assess.AssessedSheet;
import org.galeward.assess.Assessor;
import org.galeward.assess.Grading;
import org.galeward.assess.Views;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Progress;
import org.galeward.report.AssessmentReport;
import org.galeward.report.Documents;
import org.galeward.report.Json;
import org.galeward.table.ModeJson;
import org.galeward.table.Reading;
import org.galeward.table.Source;
import org.galeward.table.Worksheet;

/**
 * A request's failure modes under one rule base.
 *
 * @param assessments riskiest first
 * @param document what {@code assess} would print as JSON
 */
record Graded(Grading grading, List<Assessment> assessments, Map<String, Object> document) {
  static Graded of(Assessor assessor, byte[] body, Reading reading) {
    List<FailureMode> plain =
        reading.isPlain() ? ModeJson.plain(body, Assessments.MAX_MODES) : List.of();
    if (plain.size() > Assessments.MAX_MODES) {
      throw Assessments.tooMany();
    }
    if (!plain.isEmpty()) {
      List<Assessment> all = assessor.assess(plain);
      return new Graded(
          assessor.grading(),
          all,
          Json.object(
              "ruleBase",
              Documents.ruleBase(assessor.grading()),
              "assessments",
              Views.map(all, Documents::assessment)));
    }
    List<Object> notes = new ArrayList<>();
    List<Object> warnings = new ArrayList<>();
    Reading heard =
        reading.heardBy(
            note -> notes.add(note), warning -> warnings.add(Documents.problem(warning)));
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
      return new Graded(assessor.grading(), List.copyOf(assessed.assessments()), document);
    }
  }
}
