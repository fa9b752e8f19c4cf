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
 * no loop. Where more overlap, each choice of one such pair for every input runs in turn.
 */
final class NeighbourPath implements FastPath {
  private static final int MAX_CELLS = 1 << 16;
  private static final Line NOTHING = new Line(0, 0, 0, 0);

  /** So many levels are cleared at once, since the compiler unrolls a loop of a fixed length. */
  private static final int CLEARED = 8;

  /** Two terms that may be above zero in a stretch, and any further ones. */
  private record Pair(Line lower, Line upper, @Nullable Pair more) {}

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Axis(InputTable table, Pair[] pairs) {
    Pair at(double x) {
      return pairs[table.stretch(x)];
    }
  }

  private final Axis first;
  private final Axis second;
  private final Axis third;

  /** For each triple of input terms, the output term, or the number of them if it has no rule. */
  private final byte[] concluded;

  private final int terms;
  private final Centroid centroid;

  private NeighbourPath(List<Axis> axes, byte[] concluded, int terms, Centroid centroid) {
    first = axes.get(0);
    second = axes.get(1);
    third = axes.get(2);
    this.concluded = concluded;
    this.terms = terms;
    this.centroid = centroid;
  }

  /** Takes a block of three inputs and one output under MAX. Returns null if it is not so plain. */
  static @Nullable NeighbourPath of(FunctionBlock block) {
    List<Axis> axes = new ArrayList<>();
    int stride = 1;
    for (int i = block.inputs().size() - 1; i >= 0; i--) {
      InputTable table = InputTable.of(block.inputs().get(i), 0);
      if (table == null || table.isCurved()) {
        return null;
      }
      axes.add(0, axis(table, stride));
      stride *= block.inputs().get(i).terms().size();
    }
    byte[] concluded = table(block);
    if (concluded == null || block.rules().stream().map(Rule::activation).distinct().count() != 1) {
      return null;
    }
    Output output = block.outputs().get(0);
    Centroid centroid = Centroid.of(output, block.rules().get(0).activation());
    return centroid == null
        ? null
        : new NeighbourPath(axes, concluded, output.terms().size(), centroid);
  }

  /** A line's slot becomes its term's share of a cell's index. */
  private static Axis axis(InputTable table, int stride) {
    Pair[] pairs = new Pair[table.stretches()];
    Arrays.setAll(
        pairs,
        stretch ->
            paired(
                table.lines(stretch).stream()
                    .map(
                        line ->
                            new Line(
                                line.slot() * stride, line.from(), line.degree(), line.slope()))
                    .toList()));
    return new Axis(table, pairs);
  }

  private static Pair paired(List<Line> lines) {
    return new Pair(
        lines.isEmpty() ? NOTHING : lines.get(0),
        lines.size() < 2 ? NOTHING : lines.get(1),
        lines.size() < 3 ? null : paired(lines.subList(2, lines.size())));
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
    Pair x = first.at(a);
    Pair y = second.at(b);
    Pair z = third.at(c);
    Firings firings = Firings.of(CutMaximum.MAX_SUBSETS);
    double[] levels = firings.levels;
    for (int term = 0; term < CLEARED; term++) {
      levels[term] = 0;
    }
    if (terms <= CLEARED && x.more() == null && y.more() == null && z.more() == null) {
      fire(levels, x, a, y, b, z, c);
    } else {
      fireAll(levels, x, a, y, b, z, c);
    }
    return centroid.of(firings);
  }

  private void fireAll(double[] levels, Pair xs, double a, Pair ys, double b, Pair zs, double c) {
    Arrays.fill(levels, 0, terms, 0);
    for (Pair x = xs; x != null; x = x.more()) {
      for (Pair y = ys; y != null; y = y.more()) {
        for (Pair z = zs; z != null; z = z.more()) {
          fire(levels, x, a, y, b, z, c);
        }
      }
    }
  }

  private void fire(double[] levels, Pair x, double a, Pair y, double b, Pair z, double c) {
    long x0 = bits(x.lower(), a);
    long x1 = bits(x.upper(), a);
    long y0 = bits(y.lower(), b);
    long y1 = bits(y.upper(), b);
    long z0 = bits(z.lower(), c);
    long z1 = bits(z.upper(), c);
    fire(levels, x.lower().slot() + y.lower().slot(), min(x0, y0), z, z0, z1);
    fire(levels, x.lower().slot() + y.upper().slot(), min(x0, y1), z, z0, z1);
    fire(levels, x.upper().slot() + y.lower().slot(), min(x1, y0), z, z0, z1);
    fire(levels, x.upper().slot() + y.upper().slot(), min(x1, y1), z, z0, z1);
  }

  private void fire(double[] levels, int row, long truth, Pair z, long z0, long z1) {
    raise(levels, concluded[row + z.lower().slot()], min(truth, z0));
    raise(levels, concluded[row + z.upper().slot()], min(truth, z1));
  }

  // A degree is never negative, so its bits order as it does, and they compare without a branch.
  private static long bits(Line line, double x) {
    return Double.doubleToRawLongBits(line.at(x)) & Long.MAX_VALUE;
  }

  private static long min(long a, long b) {
    return b + ((a - b) & ((a - b) >> 63));
  }

  private static void raise(double[] levels, int term, long strength) {
    long level = Double.doubleToRawLongBits(levels[term]);
    long gap = level - strength;
    levels[term] = Double.longBitsToDouble(level - (gap & (gap >> 63)));
  }
}
