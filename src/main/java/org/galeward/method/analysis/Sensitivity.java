package org.galeward.method.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.galeward.fmea.Grade;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Progress;
import org.galeward.method.inference.ScoreGrader;
import org.galeward.method.ranking.DecisionMatrix;
import org.galeward.method.ranking.Ranker;
import org.galeward.method.ranking.Ranks;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.rulebase.RuleChange;
import org.jspecify.annotations.Nullable;

/**
 * What other weights do to a ranking.
 *
 * @param matrix the modes
 * @param baseline the ranking under the weights in force
 * @param scenarios the ranking under each other set
 */
public record Sensitivity(DecisionMatrix matrix, Ranking baseline, List<Scenario> scenarios) {
  /** The most modes times sets of weights. */
  public static final int MAX_RESULTS = 10_000_000;

  /** The modes, by their rows, under one set of weights. */
  public static final class Ranking {
    private final WeightChange weights;
    private final double[] riskiness;
    private final Ranks ranks;
    private final @Nullable ScoreGrader grader;

    private Ranking(WeightChange weights, double[] riskiness, @Nullable ScoreGrader grader) {
      this.weights = weights;
      this.riskiness = riskiness;
      this.grader = grader;
      ranks = Ranks.of(riskiness, i -> 0);
    }

    public WeightChange weights() {
      return weights;
    }

    public double riskiness(int row) {
      return riskiness[row];
    }

    public Ranks ranks() {
      return ranks;
    }

    /** Returns null for a method that gives no grades. */
    public @Nullable Grade grade(int row) {
      return grader == null ? null : grader.grade(riskiness[row]);
    }
  }

  /**
   * One other set of weights, against the baseline.
   *
   * @param flipped the rules that change; empty for a method without rules
   * @param regraded the rows whose grade changes
   * @param reranked how many modes change rank
   * @param movedMost the row whose riskiness moves most
   * @param shiftedMost the row whose rank moves most
   */
  public record Scenario(
      Ranking ranking,
      List<RuleChange> flipped,
      List<Integer> regraded,
      int reranked,
      int movedMost,
      int shiftedMost) {}

  /** Regenerates the rules for each change, and regrades a matrix of S, O and D. */
  public static Sensitivity of(
      DecisionMatrix matrix, RuleBase rules, List<WeightChange> changes, Progress progress) {
    return compare(
        matrix,
        WeightChange.of("baseline", WeightArrays.weights(rules)),
        changes,
        change -> {
          ScoreGrader grader = GraderFactory.of(WeightArrays.rules(rules, change.array()));
          double[] risks = new double[matrix.size()];
          Arrays.setAll(risks, row -> WeightArrays.risk(grader, matrix, row));
          return new Ranking(change, risks, grader);
        },
        change -> rules.diff(WeightArrays.rules(rules, change.array())),
        progress);
  }

  /** Ranks again for each change, by a method that has no rules and no grades. */
  public static Sensitivity of(
      DecisionMatrix matrix,
      double[] weights,
      Function<double[], Ranker> method,
      List<WeightChange> changes,
      Progress progress) {
    return compare(
        matrix,
        WeightChange.of("baseline", weights),
        changes,
        change -> new Ranking(change, method.apply(change.array()).riskiness(matrix), null),
        change -> List.of(),
        progress);
  }

  private static Sensitivity compare(
      DecisionMatrix matrix,
      WeightChange weights,
      List<WeightChange> changes,
      Function<WeightChange, Ranking> rank,
      Function<WeightChange, List<RuleChange>> flips,
      Progress progress) {
    if ((long) matrix.size() * changes.size() > MAX_RESULTS) {
      throw new InputException(
          "",
          matrix.size()
              + " modes under "
              + changes.size()
              + " sets of weights are over the limit of "
              + MAX_RESULTS
              + " results.",
          "Try fewer sets, or split the file.");
    }
    Ranking baseline = rank.apply(weights);
    List<Scenario> scenarios = new ArrayList<>();
    for (WeightChange change : changes) {
      scenarios.add(scenario(baseline, rank.apply(change), flips.apply(change)));
      progress.report("Trying weights", scenarios.size(), changes.size());
    }
    return new Sensitivity(matrix, baseline, List.copyOf(scenarios));
  }

  private static Scenario scenario(Ranking before, Ranking after, List<RuleChange> flipped) {
    int n = before.riskiness.length;
    IntToDoubleFunction shift = row -> Math.abs(after.ranks.rank(row) - before.ranks.rank(row));
    return new Scenario(
        after,
        flipped,
        IntStream.range(0, n)
            .filter(row -> !Objects.equals(before.grade(row), after.grade(row)))
            .boxed()
            .toList(),
        (int) IntStream.range(0, n).filter(row -> shift.applyAsDouble(row) > 0).count(),
        largest(n, row -> Math.abs(after.riskiness[row] - before.riskiness[row])),
        largest(n, shift));
  }

  private static int largest(int n, IntToDoubleFunction size) {
    return IntStream.range(0, n)
        .reduce(0, (best, row) -> size.applyAsDouble(row) > size.applyAsDouble(best) ? row : best);
  }

  public boolean isGraded() {
    return baseline.grader != null;
  }
}
