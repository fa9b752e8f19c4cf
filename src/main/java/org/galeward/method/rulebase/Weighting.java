package org.galeward.method.rulebase;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.method.weights.Comparisons;
import org.galeward.method.weights.Derivation;
import org.galeward.method.weights.FuzzyAhp;
import org.galeward.method.weights.Priorities;
import org.galeward.method.weights.Revision;
import org.galeward.method.weights.Weights;

/**
 * The weights of a model, and where they came from.
 *
 * @param weights the weights
 * @param experts the judgements behind them; empty if the weights were given directly
 */
public record Weighting(Weights weights, List<Expert> experts) {
  public Weighting {
    experts = List.copyOf(experts);
  }

  public static Weighting direct(Weights weights) {
    return new Weighting(weights, List.of());
  }

  /** Derives the weights from one or more experts' judgements. */
  public static Weighting judged(List<Expert> experts) {
    double[] weights = FuzzyAhp.weights(group(experts), Derivation.MEAN);
    return new Weighting(new Weights(weights[0], weights[1], weights[2]), experts);
  }

  Optional<Comparisons> comparisons() {
    return experts.isEmpty() ? Optional.empty() : Optional.of(group(experts));
  }

  List<ExpertOpinion> panel(Derivation derivation) {
    if (experts.size() < 2) {
      return List.of();
    }
    List<Double> shared = vector(FuzzyAhp.weigh(group(experts), derivation));
    double total = experts.stream().mapToDouble(Expert::weight).sum();
    List<ExpertOpinion> panel = new ArrayList<>();
    for (Expert expert : experts) {
      Priorities own = FuzzyAhp.weigh(expert.comparisons(), derivation);
      List<Double> held = vector(own);
      double squares =
          IntStream.range(0, held.size())
              .mapToDouble(i -> held.get(i) - shared.get(i))
              .map(gap -> gap * gap)
              .sum();
      panel.add(
          new ExpertOpinion(expert.name(), expert.weight() / total, own.cr(), Math.sqrt(squares)));
    }
    return List.copyOf(panel);
  }

  Optional<Problem> inconsistency() {
    if (experts.isEmpty() || FuzzyAhp.isConsistent(group(experts))) {
      return Optional.empty();
    }
    Problem problem =
        requireNonNull(FuzzyAhp.weigh(group(experts), Derivation.MEAN).inconsistency());
    // Nobody wrote the group's judgements, so the advice goes to a member. A geometric mean is
    // never less consistent than its least consistent member, so there is one to advise.
    Expert worst = Collections.max(experts, Comparator.comparingDouble(expert -> own(expert).cr()));
    Priorities own = own(worst);
    Revision revision = own.revision();
    if (revision == null) {
      return Optional.of(problem);
    }
    Revision asWritten =
        worst.places().containsKey(revision.pair()) ? revision : revision.opposite();
    String who =
        experts.size() == 1
            ? ""
            : " The least consistent expert is "
                + Text.quote(worst.name())
                + ", with CR "
                + Text.fixed(own.cr(), 3)
                + ".";
    return Optional.of(
        new Problem(
            worst.places().getOrDefault(asWritten.pair(), ""),
            problem.cause() + who,
            asWritten.advice()));
  }

  private static Priorities own(Expert expert) {
    return FuzzyAhp.weigh(expert.comparisons(), Derivation.MEAN);
  }

  private static Comparisons group(List<Expert> experts) {
    return Comparisons.geometricMean(
        experts.stream().map(Expert::comparisons).toList(),
        experts.stream().map(Expert::weight).toList());
  }

  private static List<Double> vector(Priorities priorities) {
    return List.copyOf(priorities.weights().values());
  }
}
