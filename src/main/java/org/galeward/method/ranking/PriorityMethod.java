package org.galeward.method.ranking;

import java.util.stream.IntStream;
import org.galeward.fmea.Scores;

/** Action Priority as a score: 3 for H, 2 for M and 1 for L. */
public final class PriorityMethod implements RankingMethod {
  public static final String NAME = "ap";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String variant() {
    return "the Action Priority of AIAG-VDA (2019), on scores rounded to whole numbers";
  }

  @Override
  public boolean usesWeights() {
    return false;
  }

  @Override
  public boolean takesAnyCriteria() {
    return false;
  }

  /** The table weighs severity first, then occurrence, then detection. */
  @Override
  public double tieBreak(DecisionMatrix matrix, int row) {
    Scores scores = matrix.scores(row);
    return 1e4 * scores.severity() + 1e2 * scores.occurrence() + scores.detection();
  }

  @Override
  public double[] scores(DecisionMatrix matrix, double[] weights, IntermediateResults working) {
    return IntStream.range(0, matrix.size())
        .mapToObj(row -> ActionPriority.of(matrix.scores(row)))
        .mapToDouble(
            priority ->
                switch (priority) {
                  case H -> 3;
                  case M -> 2;
                  case L -> 1;
                })
        .toArray();
  }
}
