package org.galeward.method.analysis;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.galeward.method.analysis.Validity.Duel;
import org.galeward.method.analysis.Validity.Property;
import org.galeward.method.analysis.Validity.Verdict;
import org.galeward.method.ranking.DecisionMatrix;

/** Ranks parts of the sheet on their own, and holds them against each other and the whole. */
final class SubsetTrials {
  private static final int MAX_PAIRED = 200;
  private static final int DRAWN_SUBSETS = 5_000;

  /** Every subset of a sheet this small is tried, and no drawn subset is larger. */
  private static final int SMALL = 15;

  private final ValidityBaseline trials;
  private final SplittableRandom random;

  /** The rows that are ranked two at a time, riskiest first. */
  private final int[] paired;

  /** Whether one of them is above another, when the two are ranked alone. */
  private final boolean[][] above;

  private long tried;

  SubsetTrials(ValidityBaseline trials, SplittableRandom random) {
    this.trials = trials;
    this.random = random;
    paired = sample(MAX_PAIRED);
    above = new boolean[paired.length][paired.length];
    for (int a = 0; a < paired.length; a++) {
      for (int b = a + 1; b < paired.length; b++) {
        double[] riskiness = trials.ranker.riskiness(trials.matrix.rows(paired[a], paired[b]));
        above[a][b] = ValidityBaseline.isAbove(riskiness, 0, 1);
        above[b][a] = ValidityBaseline.isAbove(riskiness, 1, 0);
      }
      trials.progress.report("Ranking pairs", a + 1, paired.length);
    }
  }

  /** Looks for a above b above c without a above c. A circle is preferred to a tie. */
  Verdict transitivity() {
    int n = paired.length;
    List<Duel> found = List.of();
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        for (int c = 0; c < n && above[a][b]; c++) {
          if (above[b][c]
              && !above[a][c]
              && (found.isEmpty() || (above[c][a] && found.get(2).isTie()))) {
            found = List.of(alone(a, b), alone(b, c), alone(c, a));
          }
        }
      }
    }
    return new Verdict(Property.TRANSITIVITY, (long) triples(n), triples(trials.size()), found);
  }

  /** Looks for two modes that change places in a subset: pairs first, as the plainest case. */
  Verdict agreement() {
    List<Duel> found = reversedPair();
    if (found.isEmpty()) {
      found = trials.size() <= SMALL ? inAnySubset() : inSomeSubsets();
    }
    double possible = Math.max(0, Math.pow(2, trials.size()) - trials.size() - 2);
    return new Verdict(Property.SUBSETS, tried, possible, found);
  }

  private List<Duel> reversedPair() {
    for (int a = 0; a < paired.length && trials.size() > 2; a++) {
      for (int b = a + 1; b < paired.length; b++) {
        tried++;
        if (above[b][a] && ValidityBaseline.isAbove(trials.riskiness, paired[a], paired[b])) {
          return List.of(trials.inWhole(paired[a], paired[b]), alone(b, a));
        }
      }
    }
    return List.of();
  }

  private List<Duel> inAnySubset() {
    int all = (1 << trials.size()) - 1;
    List<Duel> found = List.of();
    for (int mask = 0; mask < all && found.isEmpty(); mask++) {
      if (Integer.bitCount(mask) > 2) {
        found = among(BitSet.valueOf(new long[] {mask}).stream());
      }
    }
    return found;
  }

  private List<Duel> inSomeSubsets() {
    List<Duel> found = List.of();
    int[] dropped = sample(trials.runs());
    for (int i = 0; i < dropped.length && found.isEmpty(); i++) {
      int gone = dropped[i];
      int[] rest =
          IntStream.range(0, trials.size()).map(trials.ranks::at).filter(r -> r != gone).toArray();
      found = reversal(rest, () -> "without " + trials.id(gone));
      trials.progress.report("Leaving modes out", i + 1, dropped.length);
    }
    Set<List<Integer>> drawn = new HashSet<>();
    for (int i = 0; i < DRAWN_SUBSETS && found.isEmpty(); i++) {
      int count = random.nextInt(3, SMALL);
      List<Integer> places =
          random.ints(0, trials.size()).distinct().limit(count).sorted().boxed().toList();
      if (drawn.add(places)) {
        found = among(places.stream().mapToInt(Integer::intValue));
      }
    }
    return found;
  }

  private List<Duel> among(IntStream risingPlaces) {
    int[] rows = risingPlaces.map(trials.ranks::at).toArray();
    return reversal(
        rows, () -> Arrays.stream(rows).mapToObj(trials::id).collect(joining(", ", "among ", "")));
  }

  /** The rows come in the order of the whole ranking. */
  private List<Duel> reversal(int[] rows, Supplier<String> setting) {
    tried++;
    DecisionMatrix part = trials.matrix.rows(rows);
    double[] riskiness = trials.ranker.riskiness(part);
    // Of the rows that the whole puts above row i, this one is the least risky in the part.
    int lowest = 0;
    for (int i = 1, ahead = 0; i < rows.length; i++) {
      for (;
          ahead < i && ValidityBaseline.isAbove(trials.riskiness, rows[ahead], rows[i]);
          ahead++) {
        lowest = riskiness[ahead] < riskiness[lowest] ? ahead : lowest;
      }
      if (ValidityBaseline.isAbove(riskiness, i, lowest)
          && ValidityBaseline.isAbove(trials.riskiness, rows[lowest], rows[i])) {
        return List.of(
            trials.inWhole(rows[lowest], rows[i]),
            ValidityBaseline.duel(setting.get(), part, riskiness, i, lowest));
      }
    }
    return List.of();
  }

  private Duel alone(int a, int b) {
    DecisionMatrix two = trials.matrix.rows(paired[a], paired[b]);
    return ValidityBaseline.duel("with these two alone", two, trials.ranker.riskiness(two), 0, 1);
  }

  /** Returns rows in the order of their ranks: all, or else half from the top and half by lot. */
  private int[] sample(int count) {
    IntStream places =
        trials.size() <= count
            ? IntStream.range(0, trials.size())
            : IntStream.concat(
                IntStream.range(0, count / 2),
                random.ints(count / 2, trials.size()).distinct().limit(count - count / 2).sorted());
    return places.map(trials.ranks::at).toArray();
  }

  private static double triples(double n) {
    return Math.abs(n * (n - 1) * (n - 2) / 6);
  }
}
