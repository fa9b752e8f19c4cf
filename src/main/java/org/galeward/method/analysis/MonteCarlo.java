package org.galeward.method.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.Grade;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Progress;
import org.galeward.fmea.Setting;
import org.galeward.method.inference.ScoreGrader;
import org.galeward.method.ranking.DecisionMatrix;
import org.galeward.method.ranking.Ranker;
import org.galeward.method.ranking.Ranks;
import org.galeward.method.ranking.ScoreSense;
import org.galeward.method.rulebase.Model;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.weights.Priorities;
import org.galeward.method.weights.Weights;
import org.jspecify.annotations.Nullable;

/** Ranks the modes under many draws of their scores and weights. */
public record MonteCarlo(
    ScoreDraws scores, JudgementDraws judgements, Method method, @Nullable Double threshold) {
  public static final int DEFAULT_DRAWS = 10_000;
  public static final int MAX_DRAWS = 1_000_000;

  /** The tails take 1.6 bytes for each draw of each mode, so 320 MB at this limit. */
  public static final long MAX_DRAWS_TIMES_MODES = 200_000_000;

  private static final int CELLS_A_BATCH = 1 << 20;
  private static final int MAX_BATCH = 4_096;

  /**
   * A way to rank.
   *
   * @param ranker under the weights as given; NaN stands for a mode for which no rule fires
   * @param reweighted gives the ranker under drawn weights
   * @param sense how a riskiness stands to the score that the method reports
   * @param grader turns a riskiness into a grade, for the fuzzy method
   */
  public record Method(
      Ranker ranker,
      Function<double[], Ranker> reweighted,
      ScoreSense sense,
      @Nullable ScoreGrader grader) {
    /** Returns the fuzzy method. Drawn weights regenerate the rules, if there is a model. */
    public static Method fuzzy(ScoreGrader grader, @Nullable Model model) {
      return new Method(
          ranker(grader),
          w ->
              ranker(
                  model == null
                      ? grader
                      : GraderFactory.of(
                          RuleBase.of(model.withWeights(new Weights(w[0], w[1], w[2]))))),
          ScoreSense.RISING,
          grader);
    }

    private static Ranker ranker(ScoreGrader grader) {
      return matrix -> {
        double[] risks = new double[matrix.size()];
        Arrays.setAll(
            risks, i -> grader.risk(matrix.get(i, 0), matrix.get(i, 1), matrix.get(i, 2)));
        return risks;
      };
    }
  }

  public MonteCarlo {
    if (threshold != null && !Double.isFinite(threshold)) {
      throw new InputException(
          Setting.THRESHOLD,
          "the threshold is " + threshold + ", but must be a finite number.",
          Fix.say("Give a score, such as 0.4."));
    }
  }

  /**
   * Makes the draws.
   *
   * @param tieBreak by which modes of equal rank are listed, highest first
   */
  public Uncertainty run(
      int draws, Sampling sampling, IntToDoubleFunction tieBreak, Progress progress) {
    int size = scores.given().size();
    Sampling.requireCount(Setting.DRAWS, draws, MAX_DRAWS);
    Sampling.requireRoom(Setting.DRAWS, draws, size, MAX_DRAWS_TIMES_MODES);
    Draw given = new Draw(method.ranker().riskiness(scores.given()), tieBreak, true);
    List<Tally> tallies = Stream.generate(() -> new Tally(draws)).limit(size).toList();
    AtomicInteger done = new AtomicInteger();
    int inconsistent = 0;
    int step = Math.max(2, Math.min(MAX_BATCH, CELLS_A_BATCH / size));
    for (int start = 0; start < draws; start += step) {
      int first = start;
      Draw[] batch = new Draw[Math.min(step, draws - start)];
      sampling.each(
          batch.length,
          i -> {
            batch[i] = draw(sampling.random(first + i));
            progress.report("Drawing", done.incrementAndGet(), draws);
          });
      sampling.each(size, row -> tallies.get(row).add(batch, row));
      inconsistent += (int) Stream.of(batch).filter(draw -> !draw.consistent).count();
    }
    List<String> labels = scores.given().ids();
    return new Uncertainty(
        draws,
        sampling.seed(),
        scores.spread(),
        scores.panels(),
        judgements.experts().isEmpty() ? null : (double) inconsistent / draws,
        threshold,
        grades(),
        IntStream.range(0, size)
            .map(given.ranks::at)
            .mapToObj(row -> tallies.get(row).mode(labels.get(row), row, given))
            .toList());
  }

  private Draw draw(RandomGenerator random) {
    DecisionMatrix drawn = scores.draw(random);
    if (judgements.experts().isEmpty()) {
      return new Draw(method.ranker().riskiness(drawn), row -> 0, true);
    }
    Priorities priorities = judgements.draw(random);
    double[] weights = priorities.weights().values().stream().mapToDouble(w -> w).toArray();
    return new Draw(
        method.reweighted().apply(weights).riskiness(drawn), row -> 0, priorities.consistent());
  }

  private List<Grade> grades() {
    ScoreGrader grader = method.grader();
    return grader == null ? List.of() : grader.grades();
  }

  private @Nullable Grade grade(double riskiness) {
    ScoreGrader grader = method.grader();
    return grader == null || Double.isNaN(riskiness) ? null : grader.grade(riskiness);
  }

  private static final class Draw {
    final double[] riskiness;
    final Ranks ranks;
    final boolean consistent;

    Draw(double[] riskiness, IntToDoubleFunction tieBreak, boolean consistent) {
      this.riskiness = riskiness;
      this.consistent = consistent;
      // A mode with no risk displaces no other, and its own rank is never read.
      double[] known = new double[riskiness.length];
      Arrays.setAll(known, i -> Double.isNaN(riskiness[i]) ? -Double.MAX_VALUE : riskiness[i]);
      ranks = Ranks.of(known, tieBreak);
    }
  }

  /** What the draws so far gave one mode. */
  private final class Tally {
    private final int draws;
    private final TailPercentiles values;
    private final TailPercentiles ranks;
    private final int[] graded = new int[grades().size()];
    private int first;
    private int significant;
    private int ungraded;

    Tally(int draws) {
      this.draws = draws;
      values = new TailPercentiles(draws);
      ranks = new TailPercentiles(draws);
    }

    void add(Draw[] batch, int row) {
      double limit =
          threshold == null
              ? Double.POSITIVE_INFINITY
              : method.sense().riskiness(threshold) + Ranks.TIE;
      for (Draw draw : batch) {
        double riskiness = draw.riskiness[row];
        if (Double.isNaN(riskiness)) {
          ungraded++;
          continue;
        }
        values.add(method.sense().score(riskiness));
        ranks.add(draw.ranks.rank(row));
        first += draw.ranks.rank(row) == 1 ? 1 : 0;
        // A threshold below a ratio scale has the limit NaN, and every score is beyond it.
        significant += riskiness <= limit ? 0 : 1;
        Grade grade = grade(riskiness);
        if (grade != null) {
          graded[grade.level() - 1]++;
        }
      }
    }

    Uncertainty.Mode mode(String label, int row, Draw given) {
      double riskiness = given.riskiness[row];
      return new Uncertainty.Mode(
          label,
          row,
          method.sense().score(riskiness),
          given.ranks.rank(row),
          grade(riskiness),
          values.range(),
          ranks.range(),
          share(first),
          share(significant),
          Arrays.stream(graded).mapToObj(this::share).toList(),
          share(ungraded));
    }

    private double share(int count) {
      return (double) count / draws;
    }
  }
}
