package org.galeward.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.galeward.Galeward;
import org.galeward.fmea.Factor;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.input.config.HierarchyFile;
import org.galeward.input.criteria.PairwiseMatrix;
import org.galeward.input.source.Source;
import org.galeward.method.ranking.DecisionMatrix;
import org.galeward.method.ranking.WeightSource;
import org.galeward.method.weights.Comparisons;
import org.galeward.method.weights.Derivation;
import org.galeward.method.weights.Fractions;
import org.galeward.method.weights.FuzzyAhp;
import org.galeward.method.weights.Hierarchy;
import org.galeward.method.weights.Owa;
import org.galeward.method.weights.Priorities;
import org.galeward.study.Study;

/** Reads the forms in which an option can give the weights of any criteria. */
final class WeightsArgument {
  private static final String FORMS =
      "Give a list (0.5,0.3,0.2), equal, entropy, owa:0.7, ahp, or a file with a pairwise matrix or a hierarchy.";

  private WeightsArgument() {}

  /** Returns the weights. A refusal that concerns no file has no place yet. */
  static WeightSource parse(
      String text, DecisionMatrix matrix, ModelChoice model, Terminal terminal) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    List<OptionalDouble> list = Stream.of(word.split(",", -1)).map(Fractions::parse).toList();
    if (list.stream().allMatch(OptionalDouble::isPresent)) {
      WeightSource given =
          WeightSource.fixed(
              "as given", list.stream().mapToDouble(OptionalDouble::orElseThrow).toArray(), null);
      // This refuses a list of the wrong length while the option can still be named.
      given.weights(matrix);
      return given;
    }
    if (word.startsWith("owa:")) {
      double orness =
          Fractions.parse(word.substring("owa:".length())).orElseThrow(() -> unknown(text));
      return WeightSource.fixed(
          "maximum-entropy OWA, orness " + Text.number(orness),
          Owa.weights(matrix.criteria().size(), orness),
          null);
    }
    return switch (word) {
      case "equal" -> WeightSource.EQUAL;
      case "entropy" -> WeightSource.ENTROPY;
      case "ahp" -> judged(matrix, model.builder(terminal));
      default -> file(text, matrix.names(), model.builder(terminal), terminal);
    };
  }

  private static WeightSource judged(DecisionMatrix matrix, Galeward.Builder builder) {
    WeightSource weights = Study.weightsOf(requireNonNull(builder.grading().rules()).model());
    if (weights.judgements() == null || !matrix.names().equals(Factor.keys())) {
      throw new InputException(
          "",
          "ahp means the model's judgements, but it has none on these criteria.",
          "Name a file with a pairwise matrix or a hierarchy instead.");
    }
    return weights;
  }

  private static WeightSource file(
      String name, List<String> criteria, Galeward.Builder builder, Terminal terminal) {
    if (!name.equals("-") && !new java.io.File(name).exists()) {
      throw unknown(name);
    }
    Source source = terminal.source(Path.of(name));
    try {
      Hierarchy hierarchy =
          name.toLowerCase(Locale.ROOT).matches(".*\\.(ya?ml|json)")
              ? HierarchyFile.parse(
                  name, source.text(Galeward.MAX_RULE_FILE_BYTES), builder::inconsistent)
              : pairwise(source, builder, terminal);
      boolean flat = hierarchy.groups().isEmpty();
      return WeightSource.named(
          (flat && hierarchy.judgements() == null ? "from " : "AHP on ") + source.name(),
          hierarchy.leaves(),
          flat ? hierarchy.judgements() : null,
          criteria);
    } catch (InputException e) {
      throw e.at(source.name());
    }
  }

  private static Hierarchy pairwise(Source source, Galeward.Builder builder, Terminal terminal) {
    Comparisons judgements = PairwiseMatrix.read(source, terminal::warn);
    Priorities priorities = FuzzyAhp.weigh(judgements, Derivation.MEAN);
    Problem doubt = priorities.inconsistency();
    if (doubt != null) {
      builder.inconsistent(doubt.at(source.name()));
    }
    return new Hierarchy(priorities.weights(), judgements, Map.of());
  }

  private static InputException unknown(String text) {
    return new InputException("", Text.quote(text) + " is neither weights nor a file.", FORMS);
  }
}
