package org.galeward.method.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.galeward.fmea.Scores;
import org.galeward.method.ranking.Ranks;
import org.junit.jupiter.api.Test;

class DominanceTest {
  @Test
  void agreesWithBruteForce() {
    SplittableRandom random = new SplittableRandom(6);
    int withPair = 0;
    for (int round = 0; round < 1_500; round++) {
      int n = random.nextInt(round % 30 == 0 ? 1_500 : 40);
      int levels = List.of(2, 9, 1_000_000).get(random.nextInt(3));
      Map<Scores, Double> known = new HashMap<>();
      Scores[] scores = new Scores[n];
      double[] risks = new double[n];
      Dominance dominance = new Dominance();
      for (int i = 0; i < n; i++) {
        double[] x = random.ints(3, 0, levels + 1).mapToDouble(v -> 1 + 9.0 * v / levels).toArray();
        scores[i] = new Scores(x[0], x[1], x[2]);
        // A monotone risk with many ties, noise below a tie, and about one slip a sheet.
        double risk = Math.floor(x[0] + x[1] + x[2]) + random.nextDouble(0.9e-9);
        double slip = random.nextInt(n) == 0 ? random.nextInt(-6, 7) : 0;
        risks[i] = known.computeIfAbsent(scores[i], absent -> risk + slip);
        dominance.add(i, scores[i], risks[i]);
      }
      boolean expected =
          IntStream.range(0, n * n).anyMatch(i -> breaks(scores, risks, i / n, i % n));
      assertThat(dominance.pair().isPresent()).as("round %d", round).isEqualTo(expected);
      dominance
          .pair()
          .ifPresent(p -> assertThat(breaks(scores, risks, p.worse(), p.better())).isTrue());
      withPair += expected ? 1 : 0;
    }
    assertThat(withPair).isBetween(100, 1_400);
  }

  @Test
  void findsTheOnePairAtTheEndOfManyTriples() {
    Dominance dominance = new Dominance();
    int n = 70_000;
    for (int i = 0; i < n; i++) {
      double x = 9.0 * i / n;
      dominance.add(i, new Scores(5, 1 + x, 10 - x), i % 7);
    }
    assertThat(dominance.pair()).isEmpty();
    dominance.add(n, new Scores(6, 1 + 9.0 * 50_000 / n, 10 - 9.0 * 50_000 / n), -1);
    assertThat(dominance.pair()).contains(new Dominance.Pair(n, 50_000));
  }

  private static boolean breaks(Scores[] scores, double[] risks, int worse, int better) {
    return risks[better] - risks[worse] > Ranks.TIE
        && scores[worse].severity() >= scores[better].severity()
        && scores[worse].occurrence() >= scores[better].occurrence()
        && scores[worse].detection() >= scores[better].detection();
  }
}
