package org.galeward.method.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.galeward.method.fcl.Condition;
import org.galeward.method.fcl.Connective;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Input;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Rule;
import org.galeward.method.fcl.Term;
import org.galeward.method.inference.InputTable.Line;
import org.jspecify.annotations.Nullable;

/**
 * The textbook rule base: triangles or trapezoids, a table of rules, MIN and MAX. Where a term
 * overlaps only its neighbour, two terms of each input and so eight rules count, and they run with
 * no loop. Where more overlap, the tabled path answers.
 */
final class NeighbourPath implements FastPath {
  private static final int MAX_CELLS = 1 << 16;
  private static final Line NOTHING = new Line(0, 0, 0, 0);

  /** For each stretch of an input, two terms that may be above zero, and whether more may. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Axis(InputTable table, Line[] lower, Line[] upper, boolean[] crowded) {}

  private final Axis first;
  private final Axis second;
  private final Axis third;
  private final int columns;
  private final int layers;

  /** For each triple of input terms, the output term, or the number of them if it has no rule. */
  private final byte[] concluded;

  private final int terms;
  private final TabledPath tabled;

  private NeighbourPath(FunctionBlock block, List<Axis> axes, byte[] concluded, TabledPath tabled) {
    first = axes.get(0);
    second = axes.get(1);
    third = axes.get(2);
    columns = block.inputs().get(1).terms().size();
    layers = block.inputs().get(2).terms().size();
    terms = block.outputs().get(0).terms().size();
    this.concluded = concluded;
    this.tabled = tabled;
  }

  /** Takes a block of three inputs and one output under MAX. Returns null if it is not so plain. */
  static @Nullable NeighbourPath of(FunctionBlock block) {
    List<Axis> axes = new ArrayList<>();
    for (Input input : block.inputs()) {
      Axis axis = axis(input);
      if (axis == null) {
        return null;
      }
      axes.add(axis);
    }
    byte[] concluded = table(block);
    if (concluded == null) {
      return null;
    }
    TabledPath tabled = TabledPath.of(block, block.outputs().get(0));
    return tabled == null ? null : new NeighbourPath(block, axes, concluded, tabled);
  }

  private static @Nullable Axis axis(Input input) {
    InputTable table = InputTable.of(input, 0);
    if (table == null || table.isCurved()) {
      return null;
    }
    boolean[] crowded = new boolean[table.stretches()];
    for (int stretch = 0; stretch < crowded.length; stretch++) {
      crowded[stretch] = table.lines(stretch).size() > 2;
    }
    return new Axis(table, lines(table, 0), lines(table, 1), crowded);
  }

  private static Line[] lines(InputTable table, int which) {
    return IntStream.range(0, table.stretches())
        .mapToObj(table::lines)
        .map(lines -> which < lines.size() ? lines.get(which) : NOTHING)
        .toArray(Line[]::new);
  }

  private static byte @Nullable [] table(FunctionBlock block) {
    Output output = block.outputs().get(0);
    int cells =
        block.inputs().stream().mapToInt(in -> in.terms().size()).reduce(1, (a, b) -> a * b);
    if (cells == 0 || cells > MAX_CELLS || output.terms().size() > Centroid.MAX_TERMS) {
      return null;
    }
    byte[] concluded = new byte[cells];
    Arrays.fill(concluded, (byte) output.terms().size());
    for (Rule rule : block.rules()) {
      int cell = cell(block, rule.condition());
      if (cell < 0
          || concluded[cell] != output.terms().size()
          || rule.weight() != 1
          || rule.conclusions().size() != 1) {
        return null;
      }
      concluded[cell] = (byte) tested(output.name(), output.terms(), rule.conclusions());
    }
    return concluded;
  }

  /** Returns a negative number unless the condition is the MIN of one plain test of each input. */
  private static int cell(FunctionBlock block, Condition condition) {
    if (!(condition instanceof Condition.Junction all)
        || all.connective() != Connective.MIN
        || all.operands().size() != block.inputs().size()) {
      return -1;
    }
    int cell = 0;
    for (Input input : block.inputs()) {
      int term = tested(input.name(), input.terms(), all.operands());
      if (term < 0) {
        return -1;
      }
      cell = cell * input.terms().size() + term;
    }
    return cell;
  }

  private static int tested(String variable, List<Term> terms, List<? extends Condition> tests) {
    return IntStream.range(0, terms.size())
        .filter(i -> tests.contains(new Condition.Is(variable, terms.get(i).name())))
        .findFirst()
        .orElse(-1);
  }

  @Override
  public double value(double a, double b, double c) {
    int i = first.table().stretch(a);
    int j = second.table().stretch(b);
    int k = third.table().stretch(c);
    if (first.crowded()[i] || second.crowded()[j] || third.crowded()[k]) {
      return tabled.value(a, b, c);
    }
    Firings firings = Firings.of(tabled.room());
    long[] levels = firings.keys;
    Line a0 = first.lower()[i];
    Line a1 = first.upper()[i];
    Line b0 = second.lower()[j];
    Line b1 = second.upper()[j];
    Line c0 = third.lower()[k];
    Line c1 = third.upper()[k];
    for (int term = 0; term < terms; term++) {
      levels[term] = 0;
    }
    fire(levels, row(a0, b0), min(bits(a0, a), bits(b0, b)), c0, c1, c);
    fire(levels, row(a0, b1), min(bits(a0, a), bits(b1, b)), c0, c1, c);
    fire(levels, row(a1, b0), min(bits(a1, a), bits(b0, b)), c0, c1, c);
    fire(levels, row(a1, b1), min(bits(a1, a), bits(b1, b)), c0, c1, c);
    for (int term = 0; term < terms; term++) {
      firings.levels[term] = Double.longBitsToDouble(levels[term]);
    }
    return tabled.centroid().of(firings);
  }

  private int row(Line a, Line b) {
    return (a.slot() * columns + b.slot()) * layers;
  }

  private void fire(long[] levels, int row, long truth, Line lower, Line upper, double x) {
    raise(levels, concluded[row + lower.slot()], min(truth, bits(lower, x)));
    raise(levels, concluded[row + upper.slot()], min(truth, bits(upper, x)));
  }

  // A degree is never negative, so its bits order as it does, and they compare without a branch.
  private static long bits(Line line, double x) {
    return Double.doubleToRawLongBits(line.at(x)) & Long.MAX_VALUE;
  }

  private static long min(long a, long b) {
    return b + ((a - b) & ((a - b) >> 63));
  }

  private static void raise(long[] levels, int term, long strength) {
    long gap = levels[term] - strength;
    levels[term] -= gap & (gap >> 63);
  }
}
