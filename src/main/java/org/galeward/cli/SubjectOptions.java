package org.galeward.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.galeward.Galeward;
import org.galeward.fmea.InputException;
import org.galeward.fmea.PanelScores;
import org.galeward.input.criteria.CriteriaFile;
import org.galeward.input.criteria.CriteriaSheet;
import org.galeward.input.source.Source;
import org.galeward.input.worksheet.Worksheet;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.method.ranking.DecisionMatrix;
import org.galeward.method.ranking.WeightSource;
import org.galeward.plumbing.LazyLists;
import org.galeward.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what is ranked, on which criteria and with which weights. */
final class SubjectOptions {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A worksheet (XLSX, CSV or JSON), or - for standard input.")
  Path file;

  @Option(
      names = "--criteria",
      paramLabel = "FILE",
      description =
          "Criteria in place of S, O and D: a table of criterion, weight and higher_is (riskier or safer).")
  @Nullable Path criteria;

  @Option(
      names = "--weights",
      paramLabel = "WEIGHTS",
      description =
          "A list (0.5,0.3,0.2), equal, entropy, owa:0.7, ahp, or a file with a pairwise matrix or a hierarchy. The default is the criteria file's, or else the model's.")
  @Nullable String weights;

  @Mixin ModelChoice model;

  @Option(
      names = "--fcl",
      paramLabel = "FILE",
      description = "Your own rule base for the fuzzy method, in place of a model.")
  @Nullable Path fcl;

  @Mixin EngineOption engine;
  @Mixin SheetOptions reading;

  Study study(String method, Terminal terminal) {
    try (ProgressMeter meter = new ProgressMeter(terminal)) {
      Source source = meter.watch(reading.encoding.source(file, terminal));
      Terminal shared = meter.sharing();
      return criteria == null
          ? ofFactors(source, method, shared)
          : ofCriteria(source, criteria, method, shared);
    }
  }

  /** Does a job on the file's modes, and names the file in any refusal that has no place. */
  <T> T onFile(Supplier<T> job) {
    try {
      return job.get();
    } catch (InputException e) {
      throw e.at(file.toString().equals("-") ? "standard input" : file.toString());
    }
  }

  private Study ofFactors(Source source, String method, Terminal terminal) {
    List<PanelScores> modes = Worksheet.read(source, reading.reading(terminal));
    Galeward.Builder builder = model.builder(terminal).engine(engine.kind.toString());
    WeightSource chosen = null;
    if (weights != null) {
      DecisionMatrix matrix = DecisionMatrix.of(LazyLists.map(modes, PanelScores::mode));
      chosen = weights(weights, matrix, terminal);
      // The builder refuses weights beside an FCL file, where only another method can use them.
      if (fcl == null ? !weights.equalsIgnoreCase("ahp") : method.equals(Study.FUZZY)) {
        double[] w = chosen.weights(matrix);
        builder.weights(w[0], w[1], w[2]);
      }
    }
    return Study.of(modes, (fcl == null ? builder : builder.fcl(fcl)).grading(), chosen, method);
  }

  private Study ofCriteria(Source source, Path list, String method, Terminal terminal) {
    if (fcl != null || model.model != null || model.inference != null) {
      throw new InputException(
          "--criteria",
          "a model or a rule base knows only severity, occurrence and detection.",
          "Leave out --model, --inference and --fcl.");
    }
    CriteriaFile listed = CriteriaFile.read(terminal.source(list), terminal::warn);
    WorksheetOptions options = reading.reading(terminal);
    if (!CriteriaSheet.heeds(options)) {
      throw new InputException(
          "--criteria",
          "--scale, --assume, --fill-down and --experts do not apply to criteria of your own, and --column names only id, turbine and failure_mode.",
          "Leave the others out.");
    }
    CriteriaSheet sheet = CriteriaSheet.read(source, listed.criteria(), options);
    return Study.of(
        sheet,
        weights == null ? listed.weights() : weights(weights, sheet.matrix(), terminal),
        method);
  }

  private WeightSource weights(String text, DecisionMatrix matrix, Terminal terminal) {
    return Subcommand.parse(
        "--weights", text, given -> WeightsArgument.parse(given, matrix, model, terminal));
  }
}
