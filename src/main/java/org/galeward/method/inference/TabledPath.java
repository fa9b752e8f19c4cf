package org.galeward.method.inference;

import java.util.List;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Rule;
import org.jspecify.annotations.Nullable;

/** One output of a rule base of any size and any shapes, evaluated without sampling. */
record TabledPath(RuleIndex rules, Centroid centroid, int room) {
  /** Returns null unless the output is a centroid, and its rules are conjunctions with one ACT. */
  static @Nullable TabledPath of(FunctionBlock block, Output output) {
    List<Rule> own =
        block.rules().stream()
            .filter(
                rule ->
                    rule.conclusions().stream().anyMatch(is -> is.variable().equals(output.name())))
            .toList();
    if (own.stream().map(Rule::activation).distinct().count() != 1) {
      return null;
    }
    Centroid centroid = Centroid.of(output, own.get(0).activation());
    if (centroid == null) {
      return null;
    }
    RuleIndex rules = RuleIndex.of(block.inputs(), output, own);
    return rules == null
        ? null
        : new TabledPath(rules, centroid, Math.max(rules.room(), CutMaximum.MAX_SUBSETS));
  }

  /** Returns the output for finite inputs, or NaN if no rule fires or the set is faint. */
  double value(double[] inputs) {
    return value(inputs, Firings.of(room));
  }

  double value(double a, double b, double c) {
    Firings firings = Firings.of(room);
    firings.scores[0] = a;
    firings.scores[1] = b;
    firings.scores[2] = c;
    return value(firings.scores, firings);
  }

  private double value(double[] inputs, Firings firings) {
    rules.fire(inputs, firings);
    return centroid.of(firings);
  }
}
