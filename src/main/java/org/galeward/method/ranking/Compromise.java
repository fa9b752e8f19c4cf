package org.galeward.method.ranking;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The modes that VIKOR cannot tell from the riskiest.
 *
 * @param rows their rows, by rising Q
 * @param advantage whether the first leads the second by at least 1 / (m − 1) in Q
 * @param stability whether the first by Q is also first by S or by R
 */
public record Compromise(List<Integer> rows, boolean advantage, boolean stability) {

  static Compromise of(double[] s, double[] r, double[] q) {
    int m = q.length;
    if (m == 1) {
      return new Compromise(List.of(0), true, true);
    }
    Ranks ranks = Ranks.of(ScoreSense.FALLING.riskiness(q), row -> 0);
    double lead = q[ranks.at(0)] + 1.0 / (m - 1) - Ranks.TIE;
    boolean advantage = q[ranks.at(1)] >= lead;
    double bestS = CriterionColumn.of(s, true).min + Ranks.TIE;
    double bestR = CriterionColumn.of(r, true).min + Ranks.TIE;
    // Ties are taken whole, so that the order of the rows decides nothing.
    boolean stability =
        IntStream.range(0, m)
            .anyMatch(row -> ranks.rank(row) == 1 && (s[row] <= bestS || r[row] <= bestR));
    return new Compromise(
        IntStream.range(0, m)
            .map(ranks::at)
            .takeWhile(row -> advantage ? ranks.rank(row) <= (stability ? 1 : 2) : q[row] < lead)
            .boxed()
            .toList(),
        advantage,
        stability);
  }
}
