package org.galeward.method.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.galeward.method.rulebase.Expert;
import org.galeward.method.rulebase.Model;
import org.galeward.method.weights.Comparisons;
import org.galeward.method.weights.Derivation;
import org.galeward.method.weights.FuzzyAhp;
import org.galeward.method.weights.Judgement;
import org.galeward.method.weights.Priorities;

/**
 * Draws weights: each expert's judgements from their triangles, and then the group's as usual.
 *
 * @param experts each expert's comparisons; empty where no judgements lie behind the weights
 * @param weights how much each expert counts
 */
public record JudgementDraws(List<Comparisons> experts, List<Double> weights) {
  public static final JudgementDraws NONE = new JudgementDraws(List.of(), List.of());

  public JudgementDraws {
    experts = List.copyOf(experts);
    weights = List.copyOf(weights);
  }

  public static JudgementDraws of(Comparisons comparisons) {
    return new JudgementDraws(List.of(comparisons), List.of(1.0));
  }

  public static JudgementDraws of(Model model) {
    List<Expert> experts = model.weighting().experts();
    return new JudgementDraws(
        experts.stream().map(Expert::comparisons).toList(),
        experts.stream().map(Expert::weight).toList());
  }

  Priorities draw(RandomGenerator random) {
    List<Comparisons> drawn = new ArrayList<>();
    for (Comparisons expert : experts) {
      drawn.add(expert.map(judgement -> draw(judgement, random)));
    }
    return FuzzyAhp.weighWithoutAdvice(Comparisons.geometricMean(drawn, weights), Derivation.MEAN);
  }

  /**
   * The reciprocal of a triangular variable is not triangular, so the draw is made on the side that
   * was written: the one whose corners give its crisp value.
   */
  private static Judgement draw(Judgement judgement, RandomGenerator random) {
    Judgement opposite = judgement.reciprocal();
    return misfit(judgement) <= misfit(opposite)
        ? within(judgement, random)
        : within(opposite, random).reciprocal();
  }

  private static double misfit(Judgement side) {
    return Math.abs(
        Judgement.of(side.low(), side.middle(), side.high()).crisp() / side.crisp() - 1);
  }

  private static Judgement within(Judgement side, RandomGenerator random) {
    return Judgement.of(Spread.triangular(side.low(), side.middle(), side.high(), random));
  }
}
