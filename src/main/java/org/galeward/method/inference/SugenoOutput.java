package org.galeward.method.inference;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.Condition;
import org.galeward.method.fcl.Connective;
import org.galeward.method.fcl.Defuzzifier;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Rule;
import org.galeward.method.fcl.Shape;
import org.galeward.method.fcl.Term;

/**
 * An output whose terms are functions of the inputs: the average, or sum, of their weighted values.
 */
final class SugenoOutput {
  private record Conclusion(int rule, Connective activation, Term term) {}

  private final FunctionBlock block;
  private final Output output;
  private final List<Conclusion> conclusions = new ArrayList<>();

  SugenoOutput(FunctionBlock block, Output output) {
    this.block = block;
    this.output = output;
    Map<Condition.Is, Term> terms =
        output.terms().stream()
            .collect(toMap(term -> new Condition.Is(output.name(), term.name()), term -> term));
    for (int i = 0; i < block.rules().size(); i++) {
      Rule rule = block.rules().get(i);
      for (Condition.Is conclusion : rule.conclusions()) {
        Term term = terms.get(conclusion);
        if (term != null) {
          conclusions.add(new Conclusion(i, rule.activation(), term));
        }
      }
    }
  }

  /**
   * Returns the weight of each value. As in jFuzzyLogic, terms of equal value accumulate as one.
   */
  Map<Double, Double> weights(double[] inputs, double[] strengths) {
    Map<Double, Double> weights = new LinkedHashMap<>();
    for (Conclusion conclusion : conclusions) {
      double strength = strengths[conclusion.rule()];
      if (strength > 0) {
        weights.merge(
            position(conclusion.term(), inputs),
            conclusion.activation().apply(strength, 1),
            output.accumulation()::apply);
      }
    }
    return weights;
  }

  /** Returns the output's value, or NaN if no rule fires. */
  double value(double[] inputs, double[] strengths) {
    Map<Double, Double> weights = weights(inputs, strengths);
    double total = 0;
    for (double weight : weights.values()) {
      total += weight;
    }
    double divisor = output.method() == Defuzzifier.COGSS ? 1 : total;
    double value = 0;
    for (Map.Entry<Double, Double> weighted : weights.entrySet()) {
      value += weighted.getKey() * (weighted.getValue() / divisor);
    }
    return total > 0 ? value : Double.NaN;
  }

  private double position(Term term, double[] inputs) {
    double value =
        term.shape() instanceof Shape.Formula formula
            ? formula.position().value(inputs)
            : term.shape().span().min();
    if (!(Math.abs(value) <= 1e200)) {
      throw new InputException(
          block.source() + ", line " + term.line(),
          "the function of "
              + Text.quote(term.name())
              + " has no usable value for "
              + IntStream.range(0, inputs.length)
                  .mapToObj(i -> block.inputs().get(i).name() + " " + Text.number(inputs[i]))
                  .collect(joining(", "))
              + ".",
          "Change the function, or keep its rules from firing there.");
    }
    return value + 0.0;
  }
}
