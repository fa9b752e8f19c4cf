package org.galeward.method.inference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.galeward.method.fcl.Condition;
import org.galeward.method.fcl.Connective;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Input;
import org.galeward.method.fcl.Rule;
import org.galeward.method.fcl.Shape;
import org.galeward.method.fcl.Term;

/** The IF side of the rules, with every name resolved to a slot in one array of memberships. */
final class Premises {
  private record Slot(int input, Shape shape) {}

  private record Premise(ToDoubleFunction<double[]> truth, double weight) {}

  private final List<Slot> slots = new ArrayList<>();
  private final List<Premise> premises = new ArrayList<>();

  Premises(FunctionBlock block) {
    Map<Condition, Integer> slotOf = new HashMap<>();
    for (int i = 0; i < block.inputs().size(); i++) {
      Input input = block.inputs().get(i);
      for (Term term : input.terms()) {
        slotOf.put(new Condition.Is(input.name(), term.name()), slots.size());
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
      Condition condition, Map<Condition, Integer> slotOf) {
    if (condition instanceof Condition.Not not) {
      ToDoubleFunction<double[]> operand = compile(not.operand(), slotOf);
      return degrees -> 1 - operand.applyAsDouble(degrees);
    }
    if (condition instanceof Condition.Junction junction) {
      Connective connective = junction.connective();
      if (junction.operands().stream().allMatch(Condition.Is.class::isInstance)) {
        int[] tested =
            junction.operands().stream()
                .mapToInt(is -> Objects.requireNonNull(slotOf.get(is)))
                .toArray();
        return degrees -> join(connective, tested, degrees);
      }
      List<ToDoubleFunction<double[]>> operands =
          junction.operands().stream().map(operand -> compile(operand, slotOf)).toList();
      return degrees -> {
        double all = operands.get(0).applyAsDouble(degrees);
        for (int i = 1; i < operands.size(); i++) {
          all = connective.apply(all, operands.get(i).applyAsDouble(degrees));
        }
        return all;
      };
    }
    int slot = Objects.requireNonNull(slotOf.get(condition));
    return degrees -> degrees[slot];
  }

  private static double join(Connective connective, int[] tested, double[] degrees) {
    double all = degrees[tested[0]];
    for (int i = 1; i < tested.length && (all > 0 || !connective.isAnd()); i++) {
      all = connective.apply(all, degrees[tested[i]]);
    }
    return all;
  }
}
