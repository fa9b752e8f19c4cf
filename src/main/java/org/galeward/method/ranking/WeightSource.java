package org.galeward.method.ranking;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.method.weights.Comparisons;
import org.galeward.method.weights.Entropy;
import org.galeward.method.weights.Owa;
import org.jspecify.annotations.Nullable;

/** The criteria's weights, or the way to derive them from a matrix, and where they came from. */
public final class WeightSource {
  public static final WeightSource EQUAL =
      new WeightSource("equal", null, m -> Owa.weights(m.criteria().size(), 0.5));

  public static final WeightSource ENTROPY =
      new WeightSource("Shannon entropy of the scores", null, WeightSource::entropy);

  private final String origin;
  private final @Nullable Comparisons judgements;
  private final Function<DecisionMatrix, double[]> derivation;

  private WeightSource(
      String origin,
      @Nullable Comparisons judgements,
      Function<DecisionMatrix, double[]> derivation) {
    this.origin = origin;
    this.judgements = judgements;
    this.derivation = derivation;
  }

  /**
   * Returns fixed weights, scaled to sum to 1.
   *
   * @param judgements those that gave the weights, in the same order
   */
  public static WeightSource fixed(
      String origin, double[] weights, @Nullable Comparisons judgements) {
    double largest = Arrays.stream(weights).max().orElse(0);
    if (!(largest > 0) || !Arrays.stream(weights).allMatch(w -> w >= 0 && Double.isFinite(w))) {
      throw new InputException(
          "",
          "the weights are "
              + Text.quote(Arrays.stream(weights).mapToObj(Text::number).collect(joining(",")))
              + ".",
          "Make each 0 or more, and at least one above 0.");
    }
    double sum = Arrays.stream(weights).map(w -> w / largest).sum();
    boolean alreadyScaled = Math.abs(sum * largest - 1) < 1e-12;
    double[] scaled =
        Arrays.stream(weights).map(w -> Math.abs(alreadyScaled ? w : w / largest / sum)).toArray();
    return new WeightSource(origin, judgements, matrix -> scaled.clone());
  }

  /** Returns fixed weights by name, matched in any order and letter case to the criteria. */
  public static WeightSource named(
      String origin,
      Map<String, Double> weights,
      @Nullable Comparisons judgements,
      List<String> criteria) {
    List<String> given = List.copyOf(weights.keySet());
    int[] order = criteria.stream().mapToInt(name -> position(name, given)).toArray();
    if (given.size() != order.length
        || Arrays.stream(order).filter(at -> at >= 0).distinct().count() != order.length) {
      throw new InputException(
          "",
          "the weights are for "
              + String.join(", ", given)
              + ", but the criteria are "
              + String.join(", ", criteria)
              + ".",
          Fix.say("Use the same names in both")
              .andIfOffered(
                  Fix.say("; ")
                      .and(Fix.name(Setting.CRITERIA, "FILE"))
                      .and(" names criteria of your own"))
              .and("."));
    }
    List<Double> values = List.copyOf(weights.values());
    return fixed(
        origin,
        Arrays.stream(order).mapToDouble(values::get).toArray(),
        judgements == null ? null : judgements.reordered(criteria, order));
  }

  private static int position(String name, List<String> names) {
    return names.contains(name)
        ? names.indexOf(name)
        : IntStream.range(0, names.size())
            .filter(i -> names.get(i).equalsIgnoreCase(name))
            .findFirst()
            .orElse(-1);
  }

  private static double[] entropy(DecisionMatrix matrix) {
    matrix.requireNoNegative("entropy weighting");
    double[][] columns = new double[matrix.criteria().size()][];
    Arrays.setAll(
        columns,
        c -> IntStream.range(0, matrix.size()).mapToDouble(row -> matrix.get(row, c)).toArray());
    return Entropy.weights(columns);
  }

  /** Returns one weight for each criterion of the matrix. They sum to 1. */
  public double[] weights(DecisionMatrix matrix) {
    double[] weights = derivation.apply(matrix);
    if (weights.length != matrix.criteria().size()) {
      throw new InputException(
          "",
          Text.count(weights.length, "weight")
              + " cannot serve the criteria "
              + String.join(", ", matrix.names())
              + ".",
          "Give one for each, in that order.");
    }
    return weights;
  }

  /** Returns a phrase that says where the weights came from. */
  public String origin() {
    return origin;
  }

  public @Nullable Comparisons judgements() {
    return judgements;
  }
}
