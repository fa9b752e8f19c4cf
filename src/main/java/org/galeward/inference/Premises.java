package org.galeward.inference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.galeward.fcl.Condition;
import org.galeward.fcl.Connective;
import org.galeward.fcl.FunctionBlock;
import org.galeward.fcl.Input;
import org.galeward.fcl.Rule;
import org.galeward.fcl.Shape;
import org.galeward.fcl.Term;

/** The IF side of the rules, with every name resolved to a slot in one array of memberships. */
final class Premises {
  private record Slot(int input, Shape shape) {}

  private record Premise(ToDoubleFunction<double[]> truth, double weight) {}

  private final List<Slot> slots = new ArrayList<>();
  private final List<Premise> premises = new ArrayList<>();

  Premises(FunctionBlock block) {
    Map<String, Integer> slotOf = new HashMap<>();
    for (int i = 0; i < block.inputs().size(); i++) {
      Input input = block.inputs().get(i);
      for (Term term : input.terms()) {
        slotOf.put(new Condition.Is(input.name(), term.name()).words(), slots.size());
        slots.add(new Slot(i, term.shape()));
      }
    }
    for (Rule rule : block.rules()) {
      premises.add(new Premise(compile(rule.condition(), slotOf), rule.weight()));
    }
  }

  double[] strengths(double[] inputs) {
    double[] degrees = new double[slots.size()];
    for (int i = 0; i < degrees.length; i++) {
      Slot slot = slots.get(i);
      degrees[i] = slot.shape().membership(inputs[slot.input()]);
    }
    double[] strengths = new double[premises.size()];
    for (int i = 0; i < strengths.length; i++) {
      Premise premise = premises.get(i);
      strengths[i] = premise.truth().applyAsDouble(degrees) * premise.weight();
    }
    return strengths;
  }

  private static ToDoubleFunction<double[]> compile(
      Condition condition, Map<String, Integer> slotOf) {
    if (condition instanceof Condition.Not not) {
      ToDoubleFunction<double[]> operand = compile(not.operand(), slotOf);
      return degrees -> 1 - operand.applyAsDouble(degrees);
    }
    if (condition instanceof Condition.Junction junction) {
      Connective connective = junction.connective();
      ToDoubleFunction<double[]> all = compile(junction.operands().get(0), slotOf);
      for (int i = 1; i < junction.operands().size(); i++) {
        ToDoubleFunction<double[]> left = all;
        ToDoubleFunction<double[]> right = compile(junction.operands().get(i), slotOf);
        all =
            degrees -> connective.apply(left.applyAsDouble(degrees), right.applyAsDouble(degrees));
      }
      return all;
    }
    int slot = Objects.requireNonNull(slotOf.get(condition.words()));
    return degrees -> degrees[slot];
  }
}
