package org.galeward.service;

import java.util.List;
import java.util.function.Function;
import org.galeward.assess.AssessedSheet;
import org.galeward.assess.Assessor;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Problem;
import org.galeward.input.source.Source;
import org.galeward.input.worksheet.ModeJson;
import org.galeward.input.worksheet.Note;
import org.galeward.input.worksheet.WorksheetOptions;
import org.jspecify.annotations.Nullable;

/**
 * An upload's failure modes under one rule base. It lasts only for the call that it is handed to.
 *
 * @param assessments riskiest first
 * @param sheet null if the upload was a plain list of modes, of which there is no more to say
 */
public record GradedUpload(
    CompiledRuleBase ruleBase,
    List<Assessment> assessments,
    @Nullable AssessedSheet sheet,
    List<Note> notes,
    List<Problem> warnings) {
  static <T> T read(
      Assessor assessor, byte[] body, WorksheetOptions options, Function<GradedUpload, T> reader) {
    List<FailureMode> plain =
        options.isPlain() ? ModeJson.plain(body, Upload.MAX_MODES) : List.of();
    if (plain.size() > Upload.MAX_MODES) {
      throw Upload.tooLarge();
    }
    if (!plain.isEmpty()) {
      return reader.apply(
          new GradedUpload(
              assessor.ruleBase(), assessor.assess(plain), null, List.of(), List.of()));
    }
    try (Upload upload = new Upload(Source.of("the request", body), options)) {
      AssessedSheet sheet = upload.assess(assessor);
      return reader.apply(
          new GradedUpload(
              assessor.ruleBase(), sheet.assessments(), sheet, upload.notes(), upload.warnings()));
    }
  }

  List<FailureMode> modes() {
    return assessments.stream().map(Assessment::mode).toList();
  }
}
