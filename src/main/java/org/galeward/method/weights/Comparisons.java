package org.galeward.method.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/** Named criteria, with a judgement for every pair. Opposite cells are always reciprocal. */
public final class Comparisons {
  /** The most criteria for which Saaty's random index is tabulated. */
  public static final int MAX_CRITERIA = 15;

  private final List<String> names;
  private final Judgement[][] cells;

  /** Fills the matrix from its upper triangle. */
  private Comparisons(List<String> names, BiFunction<Integer, Integer, Judgement> upper) {
    this.names = List.copyOf(names);
    cells = new Judgement[names.size()][names.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i][i] = Judgement.EQUAL;
      for (int j = i + 1; j < cells.length; j++) {
        cells[i][j] = upper.apply(i, j);
        cells[j][i] = cells[i][j].reciprocal();
      }
    }
  }

  /**
   * Reads a square matrix, in which a cell says how much more its row matters than its column. A
   * null cell is filled from its opposite. Where both are given they must be reciprocal to two
   * decimals, and the one above 1 counts, so 0.33 opposite 3 means 1/3.
   */
  public static Comparisons ofMatrix(List<String> names, List<List<@Nullable Judgement>> cells) {
    checkShape(names, cells);
    Problems problems = new Problems();
    for (int i = 0; i < names.size(); i++) {
      Judgement self = cells.get(i).get(i);
      if (self != null && self.middle() != 1) {
        problems.add(
            "",
            pair(names, i, i) + " is " + self + ", but a criterion is equal to itself.",
            "Write 1, or leave it blank.");
      }
    }
    Comparisons comparisons =
        new Comparisons(names, (i, j) -> settle(names, cells, i, j, problems));
    problems.throwIfAny();
    return comparisons;
  }

  /**
   * Returns the weighted geometric mean of several experts' comparisons of the same criteria.
   *
   * @param weights one positive number for each expert, on any scale
   */
  public static Comparisons geometricMean(List<Comparisons> experts, List<Double> weights) {
    if (experts.isEmpty()
        || experts.size() != weights.size()
        || !weights.stream().allMatch(w -> w > 0 && Double.isFinite(w))) {
      throw new InputException(
          "", "The experts' weights are " + weights + ".", "Give each expert one weight above 0.");
    }
    Comparisons first = experts.get(0);
    if (!experts.stream().allMatch(expert -> expert.names.equals(first.names))) {
      throw new InputException(
          "",
          "The experts compare different criteria.",
          "List the same criteria in the same order for each.");
    }
    if (experts.size() == 1) {
      return first;
    }
    double largest = Collections.max(weights);
    double[] shares = FuzzyAhp.scaled(weights.stream().mapToDouble(w -> w / largest).toArray());
    return new Comparisons(
        first.names,
        (i, j) -> {
          List<Judgement> all = experts.stream().map(expert -> expert.get(i, j)).toList();
          return new Judgement(
              mean(all, shares, Judgement::low),
              mean(all, shares, Judgement::middle),
              mean(all, shares, Judgement::high),
              mean(all, shares, Judgement::crisp));
        });
  }

  /** Reads judgements keyed by their row and column, as {@link #ofMatrix} reads its cells. */
  public static Comparisons ofPairs(List<String> names, Map<List<String>, Judgement> pairs) {
    checkCount(names.size());
    List<List<@Nullable Judgement>> cells = new ArrayList<>();
    for (String row : names) {
      List<@Nullable Judgement> line = new ArrayList<>();
      names.forEach(column -> line.add(pairs.get(List.of(row, column))));
      cells.add(line);
    }
    return ofMatrix(names, cells);
  }

  /** Returns the same judgements under new names, the i-th being that of criterion order[i]. */
  public Comparisons reordered(List<String> newNames, int[] order) {
    return new Comparisons(newNames, (i, j) -> cells[order[i]][order[j]]);
  }

  public List<String> names() {
    return names;
  }

  public int size() {
    return names.size();
  }

  /** Returns how much more the row's criterion matters than the column's, both counted from 0. */
  public Judgement get(int row, int column) {
    return cells[row][column];
  }

  /** Returns the comparisons with each pair's judgement changed, row by row above the diagonal. */
  public Comparisons map(UnaryOperator<Judgement> change) {
    return new Comparisons(names, (i, j) -> change.apply(get(i, j)));
  }

  /** Returns a fresh matrix of the crisp values. */
  double[][] crisp() {
    return Stream.of(cells)
        .map(row -> Stream.of(row).mapToDouble(Judgement::crisp).toArray())
        .toArray(double[][]::new);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Comparisons that
        && names.equals(that.names)
        && Arrays.deepEquals(cells, that.cells);
  }

  @Override
  public int hashCode() {
    return 31 * names.hashCode() + Arrays.deepHashCode(cells);
  }

  private static double mean(
      List<Judgement> all, double[] shares, ToDoubleFunction<Judgement> part) {
    double product = 1;
    for (int k = 0; k < shares.length; k++) {
      product *= StrictMath.pow(part.applyAsDouble(all.get(k)), shares[k]);
    }
    return product;
  }

  private static Judgement settle(
      List<String> names, List<List<@Nullable Judgement>> cells, int i, int j, Problems problems) {
    Judgement above = cells.get(i).get(j);
    Judgement below = cells.get(j).get(i);
    if (above == null) {
      if (below != null) {
        return below.reciprocal();
      }
      problems.add(
          "",
          "The judgement " + pair(names, i, j) + " is missing.",
          "Give it, or its opposite " + pair(names, j, i) + ".");
      return Judgement.EQUAL;
    }
    if (below == null) {
      return above;
    }
    if (!above.mirrors(below)) {
      problems.add(
          "",
          pair(names, i, j)
              + " is "
              + above
              + ", but its opposite "
              + pair(names, j, i)
              + " is "
              + below
              + ".",
          "Make the opposite " + above.reciprocal() + ", or leave one of them out.");
    }
    if (above.isPlain() != below.isPlain()) {
      return above.isPlain() ? below.reciprocal() : above;
    }
    return above.crisp() >= below.crisp() ? above : below.reciprocal();
  }

  private static void checkCount(int n) {
    if (n < 1 || n > MAX_CRITERIA) {
      throw new InputException(
          "",
          "There are " + n + " criteria, but there must be from 1 to " + MAX_CRITERIA + ".",
          n < 1 ? "Name the criteria." : "Compare them in smaller groups.");
    }
  }

  private static void checkShape(List<String> names, List<List<@Nullable Judgement>> cells) {
    int n = names.size();
    checkCount(n);
    Problems problems = new Problems();
    for (int i = 0; i < n; i++) {
      if (names.get(i).isBlank()) {
        problems.add("", "Criterion " + (i + 1) + " has no name.", "Name it.");
      } else if (names.indexOf(names.get(i)) < i) {
        problems.add(
            "",
            "The criterion " + Text.quote(names.get(i)) + " is named twice.",
            "Give each its own name.");
      }
    }
    if (cells.size() != n || cells.stream().anyMatch(row -> row.size() != n)) {
      problems.add(
          "",
          "The matrix is not " + n + " by " + n + ".",
          "Give one row and one column for each criterion.");
    }
    problems.throwIfAny();
  }

  private static String pair(List<String> names, int i, int j) {
    return Text.printable(names.get(i) + "/" + names.get(j));
  }
}
