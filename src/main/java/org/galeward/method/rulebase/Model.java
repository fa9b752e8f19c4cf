package org.galeward.method.rulebase;

import java.util.List;
import java.util.Optional;
import org.galeward.fmea.Problem;
import org.galeward.method.weights.Comparisons;
import org.galeward.method.weights.Derivation;
import org.galeward.method.weights.Weights;

/** Everything that decides a rule base. */
public record Model(
    Weighting weighting, Shares shares, Inference inference, List<Pin> pins, Terms terms) {
  public Model {
    pins = List.copyOf(pins);
  }

  /** Returns the published method with these weights, and no pins. */
  public static Model of(Weights weights) {
    return new Model(
        Weighting.direct(weights), Shares.PUBLISHED, Inference.CLASSIC, List.of(), Terms.PUBLISHED);
  }

  /** Returns this model with direct weights in place of its own weights or judgements. */
  public Model withWeights(Weights changed) {
    return new Model(Weighting.direct(changed), shares, inference, pins, terms);
  }

  public Model withInference(Inference changed) {
    return new Model(weighting, shares, changed, pins, terms);
  }

  public Weights weights() {
    return weighting.weights();
  }

  /** Returns the group's judgements, or nothing if the weights were given directly. */
  public Optional<Comparisons> comparisons() {
    return weighting.comparisons();
  }

  /** Returns how each expert stands to the group; empty unless there are several. */
  public List<ExpertOpinion> panel(Derivation derivation) {
    return weighting.panel(derivation);
  }

  /** Returns the judgement to change, with its place, if the group's CR is 0.1 or more. */
  public Optional<Problem> inconsistency() {
    return weighting.inconsistency();
  }
}
