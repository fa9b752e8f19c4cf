package org.galeward.method.inference;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.galeward.method.fcl.Condition;
import org.galeward.method.fcl.Connective;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Input;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Rule;
import org.galeward.method.fcl.Shape;
import org.galeward.method.fcl.Term;
import org.jspecify.annotations.Nullable;

/**
 * Conjunctive rules over three inputs, factored into a few boxes.
 *
 * <p>A box is a set of terms for each input, and stands for every rule that takes one term from
 * each set. Its rules share a conclusion and a weight. MIN distributes over MAX as a product does
 * over a sum, so a box's strength is the AND of three accumulated sets.
 *
 * <p>An evaluation fills an array of slots. The terms come first, the inputs taking turns. Then
 * comes the {@link #always} slot, for an input that a rule leaves out, and then the unions of two
 * earlier slots.
 */
final class RuleBoxes {
  static final int AXES = 3;

  private static final Shape PADDING = new Shape.Gaussian(0, 100);

  // A long holds a box: a 16-bit set of terms for each input, and above them its verdict's number.
  private static final int BITS = 16;
  private static final int SET = (1 << BITS) - 1;
  private static final int LEFT_OUT = BITS - 1;
  private static final int VERDICT = AXES * BITS;

  /** The input terms, by slot. An input with fewer terms is padded with ones that no box reads. */
  final Shape[] shapes;

  final int always;

  /** The two operands of each slot after {@link #always}. */
  final int[] unions;

  /** The three slots of each box. */
  final int[] sides;

  /** The output term that each box concludes, in rising order. */
  final int[] terms;

  final double[] weights;

  private RuleBoxes(FunctionBlock block, Map<Long, Double> cells) {
    int most = 0;
    for (Input input : block.inputs()) {
      most = Math.max(most, input.terms().size());
    }
    shapes = new Shape[AXES * most];
    for (int slot = 0; slot < shapes.length; slot++) {
      List<Term> declared = block.inputs().get(slot % AXES).terms();
      shapes[slot] = slot / AXES < declared.size() ? declared.get(slot / AXES).shape() : PADDING;
    }
    always = shapes.length;

    // Sorted cells number the verdicts in the order of their terms.
    List<Map.Entry<Integer, Double>> verdicts = new ArrayList<>();
    Map<Map.Entry<Integer, Double>, Long> numbers = new HashMap<>();
    Collection<Long> boxes = new ArrayList<>();
    for (Map.Entry<Long, Double> cell : cells.entrySet()) {
      Map.Entry<Integer, Double> verdict =
          Map.entry((int) (cell.getKey() >> VERDICT), cell.getValue());
      if (numbers.putIfAbsent(verdict, (long) verdicts.size()) == null) {
        verdicts.add(verdict);
      }
      long sets = cell.getKey() & ((1L << VERDICT) - 1);
      boxes.add(sets | (Objects.requireNonNull(numbers.get(verdict)) << VERDICT));
    }
    for (int axis = AXES - 1; axis >= 0; axis--) {
      boxes = mergeAlong(axis, boxes);
    }

    sides = new int[AXES * boxes.size()];
    terms = new int[boxes.size()];
    weights = new double[boxes.size()];
    Map<List<Integer>, Integer> joined = new LinkedHashMap<>();
    int i = 0;
    for (long box : boxes) {
      for (int axis = 0; axis < AXES; axis++) {
        sides[AXES * i + axis] = slot(axis, (int) (box >> (axis * BITS)) & SET, joined);
      }
      Map.Entry<Integer, Double> verdict = verdicts.get((int) (box >> VERDICT));
      terms[i] = verdict.getKey();
      weights[i++] = verdict.getValue();
    }
    unions = new int[2 * joined.size()];
    i = 0;
    for (List<Integer> operands : joined.keySet()) {
      unions[i++] = operands.get(0);
      unions[i++] = operands.get(1);
    }
  }

  /**
   * Returns the boxes, or null unless every rule joins plain tests of different inputs, and has
   * this operator for both AND and ACT.
   */
  static @Nullable RuleBoxes of(FunctionBlock block, Connective operator) {
    Output output = block.outputs().get(0);
    for (Input input : block.inputs()) {
      if (input.terms().size() > LEFT_OUT) {
        return null;
      }
    }
    if (output.terms().size() > LEFT_OUT) {
      return null;
    }
    Map<Long, Double> cells = new TreeMap<>();
    for (Rule rule : block.rules()) {
      int[] tested = {LEFT_OUT, LEFT_OUT, LEFT_OUT};
      if (rule.activation() != operator
          || !(rule.weight() >= 0 && rule.weight() <= 1)
          || !locate(rule.condition(), operator, block.inputs(), tested)) {
        return null;
      }
      long sets = 0;
      for (int axis = 0; axis < AXES; axis++) {
        sets |= 1L << (axis * BITS + tested[axis]);
      }
      for (Condition.Is conclusion : rule.conclusions()) {
        long cell = sets | ((long) indexOf(conclusion, output.terms()) << VERDICT);
        cells.put(cell, output.accumulation().apply(cells.getOrDefault(cell, 0.0), rule.weight()));
      }
    }
    return cells.size() > Short.MAX_VALUE ? null : new RuleBoxes(block, cells);
  }

  int slots() {
    return always + 1 + unions.length / 2;
  }

  /** Notes which term of each input is tested; returns false for any other kind of condition. */
  private static boolean locate(
      Condition condition, Connective and, List<Input> inputs, int[] tested) {
    if (condition instanceof Condition.Junction junction && junction.connective() == and) {
      for (Condition operand : junction.operands()) {
        if (!locate(operand, and, inputs, tested)) {
          return false;
        }
      }
      return true;
    }
    if (condition instanceof Condition.Is is) {
      for (int axis = 0; axis < AXES; axis++) {
        if (tested[axis] == LEFT_OUT && inputs.get(axis).name().equals(is.variable())) {
          tested[axis] = indexOf(is, inputs.get(axis).terms());
          return true;
        }
      }
    }
    return false;
  }

  private static int indexOf(Condition.Is is, List<Term> terms) {
    int index = 0;
    while (!terms.get(index).name().equals(is.term())) {
      index++;
    }
    return index;
  }

  /** Joins boxes that differ only in one input's set. They stay in the order of their verdicts. */
  private static Collection<Long> mergeAlong(int axis, Collection<Long> boxes) {
    Map<Long, Long> merged = new TreeMap<>();
    for (long box : boxes) {
      long rest = box & ~((long) SET << (axis * BITS));
      merged.put(rest, merged.getOrDefault(rest, 0L) | box);
    }
    return merged.values();
  }

  /** Returns the slot of a set of one input's terms, and adds the unions that build it. */
  private int slot(int axis, int set, Map<List<Integer>, Integer> joined) {
    int highest = Integer.highestOneBit(set);
    int term = Integer.numberOfTrailingZeros(highest);
    int single = term == LEFT_OUT ? always : AXES * term + axis;
    if (set == highest) {
      return single;
    }
    List<Integer> operands = List.of(slot(axis, set - highest, joined), single);
    int next = always + 1 + joined.size();
    return Objects.requireNonNullElse(joined.putIfAbsent(operands, next), next);
  }
}
