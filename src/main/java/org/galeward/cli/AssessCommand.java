package org.galeward.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.galeward.assess.AssessedSheet;
import org.galeward.assess.Assessor;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Grade;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.worksheet.Worksheet;
import org.galeward.output.document.Report;
import org.galeward.output.report.AssessmentReport;
import org.galeward.output.report.ExplanationReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "assess",
    description = "Grade and rank failure modes, and recommend a strategy for each.",
    footer = {
      "  galeward assess examples/offshore-farm.csv",
      "  galeward assess examples/offshore-farm.csv --explain FM5",
      "  galeward assess examples/offshore-farm.csv --weights 5,3,2 -o graded.csv"
    })
final class AssessCommand extends Subcommand {
  private static final int MAX_EXPLAINED = 1_000;

  @Parameters(
      paramLabel = "FILE",
      description =
          "A worksheet (a workbook, CSV, JSON, Word or Markdown) with severity, occurrence and detection, or - for standard input.")
  Path file;

  @Option(
      names = "--explain",
      paramLabel = "ID",
      description = "Say why this mode got its grade and strategy. TURBINE/ID picks one turbine's.")
  @Nullable String explain;

  @Option(
      names = "--fail-on",
      paramLabel = "GRADE",
      description = "Exit with 1 if any mode has this grade or a higher one.")
  @Nullable String failOn;

  @Mixin RuleFileOptions rules;

  @Option(names = "--no-rank", description = "Leave out the rank, and keep the input's order.")
  boolean noRank;

  @Mixin SheetOptions reading;
  @Mixin GradingOptions model;

  @Option(
      names = "--study",
      paramLabel = "NAME",
      description = "The study's name in an HTML report. The default is the file's.")
  @Nullable String study;

  @Mixin OutputOptions output;

  @Override
  int run(Terminal terminal) throws IOException {
    Assessor assessor = rules.assessor(model.builder(terminal));
    Grade limit = failOn == null ? null : grade(failOn, assessor.ruleBase());
    try (ProgressMeter meter = new ProgressMeter(terminal);
        Worksheet sheet =
            Worksheet.open(
                meter.watch(reading.encoding.source(file, terminal)),
                reading.reading(meter.sharing()));
        AssessedSheet result = assessor.assess(sheet, !noRank, meter)) {
      if (output.reachesTerminal(terminal)) {
        meter.stop();
      }
      output.write(
          explain == null
              ? new AssessmentReport(result, OptionWords.INSTANCE, meter.sharing()::warn, study)
              : explanation(explain, result),
          terminal);
      meter.stop();
      result.misranking().ifPresent(terminal::warn);
      long failing =
          limit == null
              ? 0
              : result.assessments().stream()
                  .filter(a -> a.grade().level() >= limit.level())
                  .count();
      if (failing > 0) {
        terminal.note(
            "--fail-on "
                + limit
                + ": "
                + Text.count(failing, "failure mode")
                + " at this grade or higher.");
      }
      return failing > 0 ? CHECK_FAILED : DONE;
    }
  }

  private static Grade grade(String name, CompiledRuleBase ruleBase) {
    List<Grade> grades = ruleBase.grader().grades();
    return grades.stream()
        .filter(grade -> grade.name().equalsIgnoreCase(name))
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    "--fail-on",
                    "there is no grade " + Text.quote(name) + ".",
                    "Choose one of " + grades + "."));
  }

  private static Report explanation(String id, AssessedSheet result) {
    List<Assessment> found =
        result.assessments().stream()
            .filter(a -> a.id().equals(id) || a.mode().label().equals(id))
            .limit(MAX_EXPLAINED + 1)
            .toList();
    if (found.isEmpty()) {
      String nearest =
          Text.nearest(
              id, result.assessments().stream().limit(10_000).map(a -> a.mode().label()).toList());
      throw new InputException(
          "--explain",
          "no failure mode has the id " + Text.quote(id) + ".",
          "Did you mean " + Text.quote(nearest) + "?");
    }
    if (found.size() > MAX_EXPLAINED) {
      throw new InputException(
          "--explain",
          "more than " + MAX_EXPLAINED + " modes have the id " + Text.quote(id) + ".",
          "Name one turbine's, as TURBINE/ID.");
    }
    return new ExplanationReport(result.ruleBase(), found);
  }
}
