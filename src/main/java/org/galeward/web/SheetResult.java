package org.galeward.web;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.assess.AssessedSheet;
import org.galeward.assess.Assessor;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.input.source.Source;
import org.galeward.input.worksheet.ColumnChoices;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.input.worksheet.header.ColumnRole;
import org.galeward.service.Upload;
import org.jspecify.annotations.Nullable;

/**
 * What came of a worksheet, as the page shows it.
 *
 * @param assessments riskiest first; empty if the sheet was refused
 * @param revised for each of those that are shown, the mode after its actions, or null
 * @param experts the weight of each member of a panel
 * @param badRows the first of the rows that could not be graded
 * @param refusal why nothing was graded
 */
public record SheetResult(
    CompiledRuleBase ruleBase,
    ColumnChoices choices,
    List<Assessment> assessments,
    List<@Nullable GradedMode> revised,
    Map<String, Double> experts,
    List<AssessedSheet.Line> badRows,
    long badCount,
    List<String> fixes,
    List<String> notes,
    List<Problem> warnings,
    List<Problem> refusal) {
  private static final int MAX_MODES = 20_000;
  private static final int MAX_BAD_ROWS = 1_000;
  private static final int MAX_COLUMNS = 12;
  private static final int MAX_FIXES = 5;
  private static final int MAX_EXPERTS = 50;

  /** Grades the sound rows, and keeps the others to be shown. */
  static SheetResult of(Assessor assessor, Source source, WorksheetOptions options) {
    ColumnChoices choices = null;
    try (Upload upload = new Upload(source, options)) {
      choices = upload.columns();
      List<String> notes =
          upload.notes().stream().map(note -> note.worded(ControlWords.INSTANCE)).toList();
      AssessedSheet assessed = upload.assess(assessor);
      return new SheetResult(
          assessor.ruleBase(),
          choices,
          List.copyOf(assessed.assessments()),
          IntStream.range(0, Math.min(MAX_MODES, assessed.assessments().size()))
              .mapToObj(assessed::revised)
              .toList(),
          experts(assessed, options),
          assessed.lines().stream()
              .filter(line -> line.problem() != null)
              .limit(Math.min(MAX_BAD_ROWS, assessed.skippedCount()))
              .toList(),
          assessed.skippedCount(),
          ControlWords.worded(assessed.skipped()).stream()
              .map(Problem::fix)
              .distinct()
              .limit(MAX_FIXES)
              .toList(),
          notes,
          ControlWords.worded(
              Stream.concat(upload.warnings().stream(), assessed.misranking().stream()).toList()),
          List.of());
    } catch (InputException e) {
      return new SheetResult(
          assessor.ruleBase(),
          choices == null ? ColumnChoices.guess(source, options) : choices,
          List.of(),
          List.of(),
          options.experts().weights(),
          List.of(),
          0,
          List.of(),
          List.of(),
          List.of(),
          ControlWords.worded(e.problems()));
    }
  }

  private static Map<String, Double> experts(AssessedSheet sheet, WorksheetOptions options) {
    int column = sheet.layout().column(ColumnRole.EXPERT);
    Map<String, Double> given = options.experts().weights();
    Map<String, Double> experts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (AssessedSheet.Line line : column < 0 ? List.<AssessedSheet.Line>of() : sheet.lines()) {
      String name = line.row().text(column);
      if (!name.isEmpty() && (line.assessment() != null || line.problem() != null)) {
        experts.putIfAbsent(name, given.getOrDefault(name.toLowerCase(Locale.ROOT), 1.0));
      }
    }
    return experts.size() > MAX_EXPERTS ? Map.of() : experts;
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
