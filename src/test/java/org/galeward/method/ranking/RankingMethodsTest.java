package org.galeward.method.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RankingMethodsTest {
  private static final List<RankingMethod> GENERAL =
      RankingMethods.ALL.stream().filter(RankingMethod::takesAnyCriteria).toList();

  private static final ObjectMapper JSON = new ObjectMapper();

  private static DecisionMatrix matrix(double[]... rows) {
    return matrix(true, rows);
  }

  private static DecisionMatrix matrix(boolean firstIsRiskier, double[]... rows) {
    return new DecisionMatrix(
        IntStream.range(0, rows.length).mapToObj(i -> "M" + i).toList(),
        IntStream.range(0, rows[0].length)
            .mapToObj(c -> new Criterion("C" + c, c > 0 || firstIsRiskier))
            .toList(),
        rows);
  }

  private static double[] row(double... values) {
    return values;
  }

  private static double[] scores(String method, DecisionMatrix matrix) {
    return RankingMethods.named(method)
        .orElseThrow()
        .scores(matrix, WeightSource.EQUAL.weights(matrix), new IntermediateResults());
  }

  private static int[] ranks(RankingMethod method, DecisionMatrix matrix, WeightSource weights) {
    double[] scores = method.scores(matrix, weights.weights(matrix), new IntermediateResults());
    double[] riskiness = method.sense().riskiness(scores);
    assertThat(Arrays.stream(riskiness).allMatch(Double::isFinite)).as(method.name()).isTrue();
    for (int i = 0; i < scores.length; i++) {
      assertThat(method.sense().score(riskiness[i]))
          .isCloseTo(scores[i], within(1e-12 * scores[i]));
    }
    return IntStream.range(0, scores.length).map(Ranks.of(riskiness, i -> 0)::rank).toArray();
  }

  private static int[] ranks(RankingMethod method, DecisionMatrix matrix) {
    return ranks(method, matrix, WeightSource.EQUAL);
  }

  private static double[] numbers(JsonNode list) {
    return JSON.convertValue(list, double[].class);
  }

  @Test
  void agreesWithOtherTools() throws IOException {
    JsonNode cases =
        JSON.readTree(Path.of("src/test/resources/published/ranking-cases.json").toFile());
    assertThat(cases).hasSize(5);
    for (JsonNode peer : cases) {
      DecisionMatrix matrix = matrix(JSON.convertValue(peer.get("matrix"), double[][].class));
      JsonNode expected = peer.get("expected");
      org.assertj.core.data.Offset<Double> close = within(peer.get("tolerance").asDouble());
      if (expected.has("weights")) {
        assertThat(WeightSource.ENTROPY.weights(matrix))
            .containsExactly(numbers(expected.get("weights")), close);
      } else if (expected.has("closeness")) {
        assertThat(
                new Topsis()
                    .scores(matrix, numbers(peer.get("weights")), new IntermediateResults()))
            .containsExactly(numbers(expected.get("closeness")), close);
      } else {
        IntermediateResults working = new IntermediateResults();
        assertThat(new Vikor().scores(matrix, numbers(peer.get("weights")), working))
            .containsExactly(numbers(expected.get("Q")), close);
        for (String figure : List.of("S", "R")) {
          assertThat(
                  IntStream.range(0, matrix.size())
                      .mapToDouble(working.figures().get(figure.toLowerCase(Locale.ROOT)))
                      .toArray())
              .containsExactly(numbers(expected.get(figure)), close);
        }
        Compromise compromise = working.compromise().orElseThrow();
        assertThat(compromise.advantage())
            .isEqualTo(expected.get("acceptableAdvantage").asBoolean());
        assertThat(compromise.stability())
            .isEqualTo(expected.get("acceptableStability").asBoolean());
        assertThat(compromise.rows())
            .containsExactlyInAnyOrder(
                JSON.convertValue(expected.get("compromiseSet"), Integer[].class));
      }
    }
  }

  @Test
  void ranksInputsThatSeparateNothing() {
    for (RankingMethod method : GENERAL) {
      for (WeightSource weights : List.of(WeightSource.EQUAL, WeightSource.ENTROPY)) {
        assertThat(ranks(method, matrix(row(3, 4)), weights)).containsExactly(1);
        assertThat(ranks(method, matrix(row(3, 4), row(3, 4)), weights)).containsExactly(1, 1);
        assertThat(ranks(method, matrix(row(0, 0), row(0, 0)), weights)).containsExactly(1, 1);
      }
      for (double constant : row(0, 7)) {
        assertThat(ranks(method, matrix(row(constant, 1), row(constant, 2), row(constant, 3))))
            .as(method.name())
            .containsExactly(3, 2, 1);
      }
    }
    assertThat(scores("topsis", matrix(row(0, 1), row(0, 2), row(0, 3))))
        .containsExactly(row(0, 0.5, 1), within(1e-12));
  }

  @Test
  void vikorFallsBackOnSWhereEveryRIsEqual() {
    assertThat(scores("vikor", matrix(row(1, 3), row(3, 1), row(1, 1)))).containsExactly(0, 0, 0.5);
  }

  @Test
  void vikorStretchesNoRoundingIntoARange() {
    assertThat(scores("vikor", matrix(row(0.1, 0.2, 0.7), row(0.2, 0.7, 0.1), row(0.7, 0.1, 0.2))))
        .containsOnly(0);
  }

  @Test
  void theCompromiseSetFollowsTheTwoConditions() {
    assertThat(Compromise.of(row(0, 1, 2), row(0, 1, 2), row(0, 0.5, 1)))
        .isEqualTo(new Compromise(List.of(0), true, true));
    assertThat(Compromise.of(row(1, 0, 2), row(1, 2, 0), row(0.1, 0.7, 0.9)))
        .isEqualTo(new Compromise(List.of(0, 1), true, false));
    assertThat(Compromise.of(row(0), row(0), row(0)).rows()).containsExactly(0);
  }

  @Test
  void entropyTakesAZeroAndANearlyConstantColumn() {
    assertThat(WeightSource.ENTROPY.weights(matrix(row(0, 1), row(1, 2), row(1, 3))))
        .containsExactly(row(0.82299, 0.17701), within(1e-5));
    // So near the mean, the divergence goes with the square of the spread.
    assertThat(WeightSource.ENTROPY.weights(matrix(row(1e8 - 1, 1e8 - 2), row(1e8 + 1, 1e8 + 2))))
        .containsExactly(row(0.2, 0.8), within(1e-6));
  }

  @Test
  void namesTheCellOfANegativeValue() {
    DecisionMatrix matrix = matrix(row(1, 2), row(1, -3));
    for (RankingMethod method : GENERAL) {
      if (method.sense() == ScoreSense.RATIO) {
        assertThatThrownBy(() -> ranks(method, matrix))
            .hasMessageContaining("\"C1\" of \"M1\" is -3");
      } else {
        assertThat(ranks(method, matrix)).containsExactly(1, 2);
      }
    }
    assertThatThrownBy(() -> WeightSource.ENTROPY.weights(matrix))
        .hasMessageContaining("\"C1\" of \"M1\" is -3");
    assertThatThrownBy(() -> matrix.with(0, 0, Double.NaN))
        .hasMessageContaining("\"C0\" of \"M0\"");
  }

  @Test
  void refusesAProductThatItCannotHold() {
    for (double x : row(1e100, 1e-100)) {
      assertThatThrownBy(() -> scores("rpn", matrix(row(x, x, x, x))))
          .hasMessageContaining("Use owga");
    }
  }

  @Test
  void followsEachCriterionsDirection() {
    for (RankingMethod method : GENERAL) {
      assertThat(ranks(method, matrix(false, row(0, 5), row(4, 5), row(2, 5))))
          .as(method.name())
          .containsExactly(1, 3, 2);
    }
  }

  @Test
  void neitherRowOrderNorUnitsChangeARank() {
    Random random = new Random(6);
    for (int trial = 0; trial < 300; trial++) {
      int width = 1 + random.nextInt(4);
      double[][] values = new double[1 + random.nextInt(9)][];
      Arrays.setAll(values, i -> random.ints(width, 0, 4).asDoubleStream().toArray());
      DecisionMatrix matrix = matrix(random.nextBoolean(), values);
      List<Integer> shuffled = new ArrayList<>(IntStream.range(0, values.length).boxed().toList());
      Collections.shuffle(shuffled, random);
      int[] order = shuffled.stream().mapToInt(i -> i).toArray();
      double unit = random.nextBoolean() ? 1.1e-30 : 1.1e30;
      DecisionMatrix rescaled =
          matrix.withValues(
              Arrays.stream(values)
                  .map(r -> Arrays.stream(r).map(x -> x * unit).toArray())
                  .toArray(double[][]::new));
      WeightSource weights = random.nextBoolean() ? WeightSource.EQUAL : WeightSource.ENTROPY;
      for (RankingMethod method : GENERAL) {
        int[] ranks = ranks(method, matrix, weights);
        assertThat(ranks(method, matrix.rows(order), weights))
            .as("%s, trial %d", method.name(), trial)
            .containsExactly(Arrays.stream(order).map(i -> ranks[i]).toArray());
        assertThat(ranks(method, rescaled, weights))
            .as("%s, trial %d", method.name(), trial)
            .containsExactly(ranks);
      }
    }
  }
}
