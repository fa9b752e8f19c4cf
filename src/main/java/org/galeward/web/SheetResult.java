package org.galeward.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.galeward.assess.AssessedSheet;
import org.galeward.assess.Assessor;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Progress;
import org.galeward.fmea.SettingWords;
import org.galeward.input.source.Source;
import org.galeward.input.worksheet.ColumnChoices;
import org.galeward.input.worksheet.Worksheet;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.service.Assessments;

/**
 * What came of a worksheet, as the page shows it.
 *
 * @param assessments riskiest first; empty if the sheet was refused
 * @param badRows the first of the rows that could not be graded
 * @param refusal why nothing was graded
 */
public record SheetResult(
    ColumnChoices choices,
    List<Assessment> assessments,
    List<AssessedSheet.Line> badRows,
    long badCount,
    List<String> fixes,
    List<String> notes,
    List<Problem> warnings,
    List<Problem> refusal) {
  private static final int MAX_MODES = 20_000;
  private static final int MAX_BAD_ROWS = 1_000;
  private static final int MAX_COLUMNS = 12;

  /** The command line's options as messages name them, and the page's controls for them. */
  private static final List<Map.Entry<String, String>> CONTROLS =
      List.of(
          Map.entry("([Pp])ass --scale MIN-MAX", "$1ut in a scale"),
          Map.entry("([Pp])ass --scale", "$1ut in the scale"),
          Map.entry("pass --fill-down", "tick \"Fill down\""),
          Map.entry("Pass --inference monotone", "Give the rule base monotone inference"),
          Map.entry("pass --column (\\w+)=(?= )", "set the $1 column to None"),
          Map.entry(", or pass --encoding", ""),
          Map.entry("^Choose one\\b.*--column.*", "Choose one above."),
          Map.entry(
              "with --column(?: \\w+=[A-Z]+ and likewise for the other two| \\w+=NAME)?", "above"),
          Map.entry("--(column|sheet)\\b", "the $1"));

  /** Grades the sound rows, and keeps the others to be shown. */
  static SheetResult of(Assessor assessor, Source source, WorksheetOptions options) {
    List<String> notes = new ArrayList<>();
    List<Problem> warnings = new ArrayList<>();
    WorksheetOptions reading =
        options.heardBy(note -> notes.add(note.worded(SettingWords.PLAIN)), warnings::add);
    ColumnChoices choices = null;
    try (Worksheet sheet = Assessments.open(source, reading)) {
      choices = ColumnChoices.of(sheet);
      // Later notes only repeat the bad rows.
      List<String> read =
          notes.stream().map(note -> note.replace(", for the setting sheet", "")).toList();
      try (AssessedSheet assessed = assessor.assess(sheet, true, Progress.NONE)) {
        assessed.misranking().ifPresent(warnings::add);
        return new SheetResult(
            choices,
            List.copyOf(assessed.assessments()),
            assessed.lines().stream()
                .filter(line -> line.problem() != null)
                .limit(Math.min(MAX_BAD_ROWS, assessed.skippedCount()))
                .toList(),
            assessed.skippedCount(),
            reworded(assessed.skipped()).stream().map(Problem::fix).distinct().limit(5).toList(),
            read,
            reworded(warnings),
            List.of());
      }
    } catch (InputException e) {
      return new SheetResult(
          choices == null ? ColumnChoices.guess(source, options) : choices,
          List.of(),
          List.of(),
          0,
          List.of(),
          List.of(),
          List.of(),
          reworded(e.problems()));
    }
  }

  private static List<Problem> reworded(List<Problem> problems) {
    return problems.stream()
        .map(p -> new Problem(p.place(), p.cause(), reworded(p.fix())))
        .toList();
  }

  private static String reworded(String fix) {
    String text = fix;
    for (int i = 0; i < CONTROLS.size() && text.contains("--"); i++) {
      text = text.replaceAll(CONTROLS.get(i).getKey(), CONTROLS.get(i).getValue());
    }
    return text;
  }

  /** Returns the riskiest modes, as many as a browser can hold with ease. */
  public List<Assessment> shownModes() {
    return assessments.subList(0, Math.min(MAX_MODES, assessments.size()));
  }

  /**
   * Returns the columns in which bad rows are shown: of a wide sheet, only those that were read.
   */
  public List<Integer> shownColumns() {
    int width = choices.headings().size();
    return IntStream.range(0, width)
        .filter(column -> width <= MAX_COLUMNS || choices.columns().containsValue(column))
        .boxed()
        .toList();
  }
}
