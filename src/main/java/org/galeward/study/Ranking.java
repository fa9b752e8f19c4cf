package org.galeward.study;

import java.util.List;
import org.galeward.method.ranking.IntermediateResults;
import org.galeward.method.ranking.Ranks;
import org.galeward.method.ranking.ScoreSense;
import org.galeward.plumbing.LazyLists;

/** A study's modes in order, riskiest first. */
public final class Ranking {
  /**
   * One mode's place.
   *
   * @param row its row in the study's matrix
   * @param score the method's own figure
   * @param cumulativeShare the share of the total that it and the modes listed above it hold, as on
   *     a Pareto chart
   */
  public record Entry(int row, double score, int rank, double cumulativeShare) {}

  private final Study study;
  private final IntermediateResults working = new IntermediateResults();
  private final double[] scores;
  private final Ranks ranks;
  private final double[] cumulative;

  private Ranking(Study study) {
    this.study = study;
    scores = study.scores(working);
    ranks = Ranks.of(study.sense().riskiness(scores), study::tieBreak);
    cumulative = new double[scores.length];
    double sum = 0;
    for (int position = 0; position < scores.length; position++) {
      sum += study.sense().contribution(scores[ranks.at(position)]);
      cumulative[position] = sum;
    }
  }

  public static Ranking of(Study study) {
    return new Ranking(study);
  }

  public Study study() {
    return study;
  }

  public IntermediateResults working() {
    return working;
  }

  /** Returns a view of the entries. Ties keep the input's order, or the fuzzy method's own. */
  public List<Entry> entries() {
    double total = cumulative[scores.length - 1];
    return LazyLists.of(
        scores.length,
        position -> {
          int row = ranks.at(position);
          double share =
              total == 0 ? (position + 1.0) / scores.length : cumulative[position] / total;
          return new Entry(row, scores[row], ranks.rank(row), share);
        });
  }

  /** Returns the rank of a row of the matrix, from 1. */
  public int rank(int row) {
    return ranks.rank(row);
  }

  public double score(int row) {
    return scores[row];
  }

  /** Returns how many of the first entries are riskier than the threshold. A tie is never split. */
  public int significant(double threshold) {
    ScoreSense sense = study.sense();
    if (sense == ScoreSense.RATIO && threshold < 0) {
      return scores.length;
    }
    double limit = sense.riskiness(threshold) + Ranks.TIE;
    return (int)
        entries().stream()
            .takeWhile(entry -> sense.riskiness(scores[ranks.at(entry.rank() - 1)]) > limit)
            .count();
  }
}
