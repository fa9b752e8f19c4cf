package org.galeward.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.galeward.Galeward;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.input.criteria.PairwiseMatrix;
import org.galeward.input.source.Source;
import org.galeward.method.rulebase.Model;
import org.galeward.method.weights.Derivation;
import org.galeward.method.weights.FuzzyAhp;
import org.galeward.method.weights.Priorities;
import org.galeward.output.document.Report;
import org.galeward.output.report.WeightsReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "weights",
    description = "Derive weights from pairwise judgements, and test their consistency.",
    footer = {
      "  galeward weights",
      "  galeward weights examples/pairwise.csv --derivation eigenvector"
    })
final class WeightsCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "A square table of judgements with names on both edges, or a model file. The default is the model.")
  @Nullable Path file;

  @Option(
      names = "--derivation",
      paramLabel = "HOW",
      description = "mean (the default), eigenvector or geometric.")
  Derivation derivation = Derivation.MEAN;

  @Mixin ModelOptions model;
  @Mixin OutputOptions output;

  @Override
  int run(Terminal terminal) throws IOException {
    if (file != null && (model.model != null || model.weights != null)) {
      throw new InputException(
          file.toString(),
          "the judgements come from this file, so --model and --weights do not apply.",
          "Give one or the other.");
    }
    boolean isModel =
        file == null || file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(ya?ml|json)");
    output.write(
        file == null || isModel ? ofModel(terminal) : ofMatrix(terminal.source(file), terminal),
        terminal);
    return DONE;
  }

  private Report ofModel(Terminal terminal) {
    Galeward.Builder builder = model.builder(terminal);
    Model chosen =
        requireNonNull((file == null ? builder : builder.model(file)).grading().rules()).model();
    Priorities priorities =
        chosen.comparisons().map(judgements -> FuzzyAhp.weigh(judgements, derivation)).orElse(null);
    return new WeightsReport(
        priorities == null ? chosen.weights().byName() : priorities.weights(),
        priorities,
        chosen.panel(derivation));
  }

  private Report ofMatrix(Source source, Terminal terminal) {
    Priorities priorities = FuzzyAhp.weigh(PairwiseMatrix.read(source, terminal::warn), derivation);
    Problem inconsistency = priorities.inconsistency();
    if (inconsistency != null) {
      model.builder(terminal).inconsistent(inconsistency.at(source.name()));
    }
    return new WeightsReport(priorities.weights(), priorities, List.of());
  }
}
