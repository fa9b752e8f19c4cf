package org.galeward.method.analysis;

import java.util.stream.IntStream;
import org.galeward.fmea.Progress;
import org.galeward.fmea.Scores;
import org.galeward.method.analysis.Validity.Contender;
import org.galeward.method.analysis.Validity.Duel;
import org.galeward.method.ranking.Criterion;
import org.galeward.method.ranking.DecisionMatrix;
import org.galeward.method.ranking.Ranker;
import org.galeward.method.ranking.Ranks;

/** What the validity tests share: the sheet, its ranking, and the bound on their work. */
final class ValidityBaseline {
  private static final int CELLS = 10_000_000;
  private static final int FEWEST_RUNS = 10;

  final DecisionMatrix matrix;
  final Ranker ranker;
  final Progress progress;
  final double[] riskiness;
  final Ranks ranks;

  ValidityBaseline(DecisionMatrix matrix, Ranker ranker, Progress progress) {
    this.matrix = matrix;
    this.ranker = ranker;
    this.progress = progress;
    riskiness = ranker.riskiness(matrix);
    ranks = Ranks.of(riskiness, i -> 0);
  }

  int size() {
    return matrix.size();
  }

  int width() {
    return matrix.criteria().size();
  }

  /** Returns how often a test may rank the whole sheet. */
  int runs() {
    return Math.max(FEWEST_RUNS, CELLS / size() / width());
  }

  /** Returns whether the criteria are S, O and D, each from 1 to 10. */
  boolean isScored() {
    return matrix.criteria().equals(Criterion.FACTORS)
        && IntStream.range(0, size() * 3).allMatch(i -> Scores.isScore(matrix.get(i / 3, i % 3)));
  }

  /** Returns 1 for a criterion that is riskier when high, and otherwise -1. */
  int direction(int criterion) {
    return matrix.criteria().get(criterion).riskierWhenHigh() ? 1 : -1;
  }

  String id(int row) {
    return matrix.ids().get(row);
  }

  Duel inWhole(int a, int b) {
    return duel("in the whole sheet", matrix, riskiness, a, b);
  }

  static Duel duel(String setting, DecisionMatrix ranked, double[] riskiness, int a, int b) {
    Contender first = contender(ranked, riskiness, a);
    Contender second = contender(ranked, riskiness, b);
    return isAbove(riskiness, b, a)
        ? new Duel(setting, second, first)
        : new Duel(setting, first, second);
  }

  static boolean isAbove(double[] riskiness, int a, int b) {
    return riskiness[a] - riskiness[b] > Ranks.TIE;
  }

  private static Contender contender(DecisionMatrix ranked, double[] riskiness, int row) {
    return new Contender(
        ranked.ids().get(row),
        IntStream.range(0, ranked.criteria().size()).mapToObj(c -> ranked.get(row, c)).toList(),
        riskiness[row]);
  }
}
