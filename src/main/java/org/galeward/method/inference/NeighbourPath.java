package org.galeward.method.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.galeward.method.fcl.Condition;
import org.galeward.method.fcl.Connective;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Input;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Rule;
import org.galeward.method.fcl.Term;
import org.galeward.method.inference.InputTable.Line;
import org.galeward.method.inference.PairedInput.Pair;
import org.jspecify.annotations.Nullable;

/**
 * The textbook rule base: triangles or trapezoids, a table of rules, MIN and MAX. Where a term
 * overlaps only its neighbour, two terms of each input and so eight rules count, and a {@link
 * CubeTerm} runs them. Where more overlap, each choice of a pair for every input runs in turn.
 */
final class NeighbourPath implements FastPath {
  private static final int MAX_CELLS = 1 << 16;

  private final PairedInput first;
  private final PairedInput second;
  private final PairedInput third;
  private final int columns;
  private final int layers;
  private final int secondKinds;
  private final int thirdKinds;

  /** For each triple of input terms, the output term, or the number of them if it has no rule. */
  private final byte[] concluded;

  /** For each triple of kinds of pairs. It is empty if the rules scale their terms. */
  private final @Nullable CubeTerm[] cubes;

  private final int terms;
  private final Centroid centroid;
  private final Grid grid;

  private NeighbourPath(
      FunctionBlock block, List<PairedInput> inputs, byte[] concluded, Centroid centroid) {
    first = inputs.get(0);
    second = inputs.get(1);
    third = inputs.get(2);
    columns = block.inputs().get(1).terms().size();
    layers = block.inputs().get(2).terms().size();
    secondKinds = second.kinds().size();
    thirdKinds = third.kinds().size();
    terms = block.outputs().get(0).terms().size();
    grid = new Grid(block.outputs().get(0));
    this.concluded = concluded;
    this.centroid = centroid;
    cubes = centroid instanceof CutMaximum output ? cubes(output) : new CubeTerm[0];
  }

  /** Takes a block of three inputs and one output under MAX. Returns null if it is not so plain. */
  static @Nullable NeighbourPath of(FunctionBlock block) {
    List<PairedInput> inputs = new ArrayList<>();
    for (Input input : block.inputs()) {
      InputTable table = InputTable.of(input, 0);
      if (table == null || table.isCurved()) {
        return null;
      }
      inputs.add(new PairedInput(table));
    }
    byte[] concluded = table(block);
    if (concluded == null || block.rules().stream().map(Rule::activation).distinct().count() != 1) {
      return null;
    }
    Centroid centroid = Centroid.of(block.outputs().get(0), block.rules().get(0).activation());
    return centroid == null ? null : new NeighbourPath(block, inputs, concluded, centroid);
  }

  private @Nullable CubeTerm[] cubes(CutMaximum output) {
    long count = (long) first.kinds().size() * secondKinds * thirdKinds;
    @Nullable CubeTerm[] all = new CubeTerm[count > MAX_CELLS ? 0 : (int) count];
    Map<List<Integer>, @Nullable CubeTerm> known = new HashMap<>();
    for (int i = 0; i < all.length; i++) {
      List<Integer> x = first.kinds().get(i / thirdKinds / secondKinds);
      List<Integer> y = second.kinds().get(i / thirdKinds % secondKinds);
      List<Integer> z = third.kinds().get(i % thirdKinds);
      List<Integer> rules =
          IntStream.range(0, CubeTerm.RULES)
              .mapToObj(rule -> concluded(x.get(rule / 4), y.get(rule / 2 % 2), z.get(rule % 2)))
              .toList();
      all[i] = known.computeIfAbsent(rules, key -> CubeTerm.of(key, output));
    }
    return all;
  }

  private int concluded(int x, int y, int z) {
    return concluded[(x * columns + y) * layers + z];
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
    int index = (x.kind() * secondKinds + y.kind()) * thirdKinds + z.kind();
    CubeTerm cube = index < cubes.length ? cubes[index] : null;
    if (cube == null || x.more() != null || y.more() != null || z.more() != null) {
      return inTurn(x, a, y, b, z, c);
    }
    return cube.centroid(
        bits(x.lower(), a),
        bits(x.upper(), a),
        bits(y.lower(), b),
        bits(y.upper(), b),
        bits(z.lower(), c),
        bits(z.upper(), c),
        grid);
  }

  private double inTurn(Pair xs, double a, Pair ys, double b, Pair zs, double c) {
    Firings firings = Firings.of(CutMaximum.MAX_SUBSETS);
    Arrays.fill(firings.levels, 0, terms, 0);
    for (Pair x = xs; x != null; x = x.more()) {
      for (Pair y = ys; y != null; y = y.more()) {
        for (Pair z = zs; z != null; z = z.more()) {
          fire(firings.levels, x.lower(), a, y.lower(), b, z, c);
          fire(firings.levels, x.lower(), a, y.upper(), b, z, c);
          fire(firings.levels, x.upper(), a, y.lower(), b, z, c);
          fire(firings.levels, x.upper(), a, y.upper(), b, z, c);
        }
      }
    }
    return centroid.of(firings);
  }

  private void fire(double[] levels, Line x, double a, Line y, double b, Pair z, double c) {
    long truth = DegreeBits.min(bits(x, a), bits(y, b));
    raise(
        levels,
        concluded(x.slot(), y.slot(), z.lower().slot()),
        DegreeBits.min(truth, bits(z.lower(), c)));
    raise(
        levels,
        concluded(x.slot(), y.slot(), z.upper().slot()),
        DegreeBits.min(truth, bits(z.upper(), c)));
  }

  private static long bits(Line line, double x) {
    return DegreeBits.of(line.at(x));
  }

  private static void raise(double[] levels, int term, long strength) {
    levels[term] = Double.longBitsToDouble(DegreeBits.max(DegreeBits.of(levels[term]), strength));
  }
}
