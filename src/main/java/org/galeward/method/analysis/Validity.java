package org.galeward.method.analysis;

import java.util.List;
import java.util.SplittableRandom;
import org.galeward.fmea.Progress;
import org.galeward.method.ranking.DecisionMatrix;
import org.galeward.method.ranking.Ranker;
import org.galeward.method.ranking.Ranks;

/**
 * The three tests of Wang and Triantaphyllou, and dominance, for one method on one sheet.
 *
 * @param matrix the sheet
 * @param seed what chose the cases, where not all were tried
 * @param verdicts one for each test, in order
 */
public record Validity(DecisionMatrix matrix, long seed, List<Verdict> verdicts) {
  /** A property that a ranking method should have. */
  public enum Property {
    /** Making a mode that is not first less risky leaves the first in place. */
    LEADER,
    /** Rankings of two modes at a time are transitive. */
    TRANSITIVITY,
    /** Rankings of subsets agree with the whole. */
    SUBSETS,
    /** A mode that is at least as risky on every criterion never ranks lower. */
    DOMINANCE
  }

  /**
   * How one test went. It stops at its first counter-example.
   *
   * @param tried the changes, triples, subsets or pairs that were tried
   * @param possible how many the test would try without a bound on its work; may be infinite
   * @param counterExample the rankings that contradict the property; empty if it held
   */
  public record Verdict(Property property, long tried, double possible, List<Duel> counterExample) {
    public boolean passed() {
      return counterExample.isEmpty();
    }
  }

  /**
   * Two modes as one run of the method ranked them, the riskier first.
   *
   * @param setting what was ranked, in words
   */
  public record Duel(String setting, Contender above, Contender below) {
    public boolean isTie() {
      return above.riskiness() - below.riskiness() <= Ranks.TIE;
    }
  }

  /** A mode with its value on each criterion, and what the method made of it. */
  public record Contender(String id, List<Double> values, double riskiness) {}

  /** Runs the tests. The same seed gives the same result. */
  public static Validity of(DecisionMatrix matrix, Ranker ranker, long seed, Progress progress) {
    ValidityBaseline trials = new ValidityBaseline(matrix, ranker, progress);
    SplittableRandom random = new SplittableRandom(seed);
    Verdict leader = new LeaderTrial(trials).run(random.split());
    SubsetTrials subsets = new SubsetTrials(trials, random.split());
    return new Validity(
        matrix,
        seed,
        List.of(
            leader,
            subsets.transitivity(),
            subsets.agreement(),
            new DominanceTrial(trials).run(random.split())));
  }

  public boolean passed() {
    return verdicts.stream().allMatch(Verdict::passed);
  }
}
