package org.galeward.method.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.method.ranking.Criterion;
import org.galeward.method.weights.Owa;

/**
 * Other weights to try.
 *
 * @param name what was changed, such as {@code severity +10 %}
 * @param weights one for each criterion; they sum to 1
 */
public record WeightChange(String name, List<Double> weights) {
  public static final int MAX_SWEEP = 1_001;

  public static WeightChange of(String name, double... weights) {
    double sum = Arrays.stream(weights).sum();
    return new WeightChange(name, Arrays.stream(weights).mapToObj(w -> w / sum).toList());
  }

  /** Returns each weight lowered and raised by a share of itself, but never past 1. */
  public static List<WeightChange> steps(List<Criterion> criteria, double[] weights, double share) {
    if (!(share > 0 && share <= 1)) {
      throw new InputException(
          "",
          "the step is "
              + Text.rounded(100 * share, 6)
              + " %, but must be above 0 and at most 100 %.",
          "Give one such as 20%.");
    }
    List<WeightChange> changes = new ArrayList<>();
    for (int c = 0; c < weights.length; c++) {
      for (int sign : new int[] {-1, 1}) {
        changes.add(
            of(
                criteria.get(c).name()
                    + (sign < 0 ? " -" : " +")
                    + Text.rounded(100 * share, 6)
                    + " %",
                moved(weights, c, Math.min(1, weights[c] * (1 + sign * share)))));
      }
    }
    return changes;
  }

  /** Returns the OWA weights for each orness from one value up to another. */
  public static List<WeightChange> orness(int criteria, double from, double to, double step) {
    double steps = Math.floor((to - from) / step + 1e-9);
    if (!(from >= 0 && from <= to && to <= 1 && step > 0 && steps < MAX_SWEEP)) {
      throw new InputException(
          "",
          "the sweep must rise, within 0 to 1, through at most " + MAX_SWEEP + " values.",
          "Give one such as 0.5:0.9:0.1.");
    }
    return IntStream.rangeClosed(0, (int) steps)
        .mapToDouble(i -> Math.min(to, Math.rint((from + i * step) * 1e12) / 1e12))
        .mapToObj(orness -> of("orness " + Text.number(orness), Owa.weights(criteria, orness)))
        .toList();
  }

  /** Sets one weight. The others absorb the change in proportion, or equally if all are 0. */
  static double[] moved(double[] weights, int index, double value) {
    int n = weights.length;
    double rest = IntStream.range(0, n).filter(c -> c != index).mapToDouble(c -> weights[c]).sum();
    double[] moved = new double[n];
    Arrays.setAll(moved, c -> (1 - value) * (rest > 0 ? weights[c] / rest : 1.0 / (n - 1)));
    moved[index] = n == 1 ? 1 : value;
    return moved;
  }

  double[] array() {
    return weights.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
