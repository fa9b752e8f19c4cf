package org.galeward.method.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.galeward.fmea.Factor;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Text;

/** An immutable decision matrix: at least one failure mode, scored on at least one criterion. */
public final class DecisionMatrix {
  /** The largest size of a value. Sums of such values cannot overflow. */
  public static final double MAX_VALUE = 1e100;

  private final List<String> ids;
  private final List<Criterion> criteria;
  private final double[][] columns;

  /** Copies the values, which are given as {@code values[row][criterion]}. */
  public DecisionMatrix(List<String> ids, List<Criterion> criteria, double[][] values) {
    this(transposed(values, ids.size(), criteria.size()), distinct(ids), List.copyOf(criteria));
  }

  private DecisionMatrix(double[][] columns, List<String> ids, List<Criterion> criteria) {
    if (ids.isEmpty() || criteria.isEmpty()) {
      throw new InputException(
          "", "there is nothing to rank.", "Give at least one failure mode and one criterion.");
    }
    this.ids = ids;
    this.criteria = criteria;
    this.columns = columns;
    require(
        value -> Math.abs(value) <= MAX_VALUE, "it must be from -1e100 to 1e100", "Correct it.");
  }

  /** Returns the modes' S, O and D, under their labels. */
  public static DecisionMatrix of(List<FailureMode> modes) {
    return new DecisionMatrix(
        Factor.ALL.stream()
            .map(f -> modes.stream().mapToDouble(mode -> mode.scores().get(f)).toArray())
            .toArray(double[][]::new),
        distinct(modes.stream().map(FailureMode::label).toList()),
        Criterion.FACTORS);
  }

  private static double[][] transposed(double[][] values, int rows, int width) {
    if (values.length != rows || Arrays.stream(values).anyMatch(row -> row.length != width)) {
      throw new IllegalArgumentException("The values are not " + rows + " by " + width);
    }
    double[][] columns = new double[width][rows];
    for (int row = 0; row < rows; row++) {
      for (int c = 0; c < width; c++) {
        columns[c][row] = values[row][c];
      }
    }
    return columns;
  }

  public List<String> ids() {
    return ids;
  }

  public List<Criterion> criteria() {
    return criteria;
  }

  /** Returns the names of the criteria. */
  public List<String> names() {
    return criteria.stream().map(Criterion::name).toList();
  }

  /** Returns the number of rows. */
  public int size() {
    return ids.size();
  }

  public double get(int row, int criterion) {
    return columns[criterion][row];
  }

  /** Returns a row of a matrix of S, O and D. */
  public Scores scores(int row) {
    return new Scores(get(row, 0), get(row, 1), get(row, 2));
  }

  /** Returns these rows, in this order. */
  public DecisionMatrix rows(int... subset) {
    double[][] picked = new double[columns.length][subset.length];
    for (int c = 0; c < picked.length; c++) {
      for (int i = 0; i < subset.length; i++) {
        picked[c][i] = columns[c][subset[i]];
      }
    }
    return new DecisionMatrix(picked, Arrays.stream(subset).mapToObj(ids::get).toList(), criteria);
  }

  /** Returns the matrix with one value replaced. */
  public DecisionMatrix with(int row, int criterion, double value) {
    double[][] changed = columns.clone();
    changed[criterion] = columns[criterion].clone();
    changed[criterion][row] = value;
    return new DecisionMatrix(changed, ids, criteria);
  }

  /** Returns the same modes and criteria with other values, as {@code values[row][criterion]}. */
  public DecisionMatrix withValues(double[][] values) {
    return new DecisionMatrix(transposed(values, size(), columns.length), ids, criteria);
  }

  CriterionColumn[] columns() {
    CriterionColumn[] all = new CriterionColumn[columns.length];
    Arrays.setAll(all, c -> CriterionColumn.of(columns[c], criteria.get(c).riskierWhenHigh()));
    return all;
  }

  /** Returns the columns with high always risky, for a method that can take no negative value. */
  CriterionColumn[] magnitudes(String method) {
    requireNoNegative(method);
    return Arrays.stream(columns()).map(CriterionColumn::rising).toArray(CriterionColumn[]::new);
  }

  void requireNoNegative(String method) {
    require(
        value -> value >= 0,
        method + " cannot take a negative value",
        "Correct it, or use gra, vikor or topsis with weights other than entropy.");
  }

  private void require(DoublePredicate test, String demand, String fix) {
    Problems problems = new Problems();
    for (int c = 0; c < columns.length; c++) {
      for (int row = 0; row < columns[c].length; row++) {
        if (!test.test(columns[c][row])) {
          String cell = Text.quote(criteria.get(c).name()) + " of " + Text.quote(ids.get(row));
          problems.add(
              "", cell + " is " + Text.number(columns[c][row]) + ", but " + demand + ".", fix);
        }
      }
    }
    problems.throwIfAny();
  }

  /** Returns the labels with each repeat numbered, as in FM1, FM1 (2). */
  public static List<String> distinct(List<String> labels) {
    Set<String> taken = new HashSet<>(labels);
    Map<String, Integer> numbers = new HashMap<>();
    if (taken.size() == labels.size()) {
      return List.copyOf(labels);
    }
    List<String> distinct = new ArrayList<>(labels.size());
    for (String label : labels) {
      String free = label;
      if (numbers.putIfAbsent(label, 1) != null) {
        do {
          free = label + " (" + numbers.merge(label, 1, Integer::sum) + ")";
        } while (!taken.add(free));
      }
      distinct.add(free);
    }
    return distinct;
  }
}
