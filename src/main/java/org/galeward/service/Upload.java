package org.galeward.service;

import java.util.ArrayList;
import java.util.List;
import org.galeward.assess.AssessedSheet;
import org.galeward.assess.Assessor;
import org.galeward.fmea.Fix;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Progress;
import org.galeward.input.source.Source;
import org.galeward.input.worksheet.ColumnChoices;
import org.galeward.input.worksheet.Note;
import org.galeward.input.worksheet.Worksheet;
import org.galeward.input.worksheet.WorksheetOptions;
import org.jspecify.annotations.Nullable;

/**
 * A worksheet that was sent to the service. It is refused as soon as it passes the limit of rows.
 */
public final class Upload implements AutoCloseable {
  public static final int MAX_MODES = 100_000;

  private final List<Note> notes = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();
  private final Worksheet worksheet;
  private final List<Note> openingNotes;
  private @Nullable AssessedSheet assessed;

  public Upload(Source source, WorksheetOptions options) {
    worksheet =
        Worksheet.open(source, options.heardBy(notes::add, warnings::add))
            .limit(MAX_MODES, Upload::tooLarge);
    openingNotes = List.copyOf(notes);
  }

  static Refusal tooLarge() {
    return new Refusal(
        Refusal.Reason.TOO_LARGE,
        "A request may hold " + MAX_MODES + " rows.",
        Fix.say("Split it by turbine."));
  }

  public ColumnChoices columns() {
    return ColumnChoices.of(worksheet);
  }

  /** Reads and ranks all rows, once. The result lasts until the upload is closed. */
  public AssessedSheet assess(Assessor assessor) {
    assessed = assessor.assess(worksheet, true, Progress.NONE);
    return assessed;
  }

  /** Returns which sheet and columns were chosen. */
  public List<Note> notes() {
    return openingNotes;
  }

  public List<Problem> warnings() {
    return warnings;
  }

  @Override
  public void close() {
    try (worksheet) {
      if (assessed != null) {
        assessed.close();
      }
    }
  }
}
