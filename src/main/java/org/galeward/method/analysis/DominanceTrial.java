package org.galeward.method.analysis;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.galeward.method.analysis.Validity.Property;
import org.galeward.method.analysis.Validity.Verdict;
import org.jspecify.annotations.Nullable;

/** Looks through the sheet for a mode that ranks below one that it dominates. */
final class DominanceTrial {
  private static final long MAX_PAIRS = 50_000_000;

  private final ValidityBaseline trials;

  DominanceTrial(ValidityBaseline trials) {
    this.trials = trials;
  }

  Verdict run(SplittableRandom random) {
    int n = trials.size();
    if (trials.isScored() && n <= Dominance.MAX_TRIPLES) {
      Dominance dominance = new Dominance();

      for (int i = 0; i < n; i++) {
        dominance.add(i, trials.matrix.scores(i), trials.riskiness[i]);
      }
      return verdict(pairs(), dominance.pair().orElse(null));
    }
    // Modes of near rank swap most easily, so a short budget goes to the smallest gaps and to a
    // lot.
    long tried = 0;
    int[] gaps = IntStream.range(1, n).toArray();
    for (int i = 0; i < gaps.length && tried < MAX_PAIRS; i++) {
      int pick = tried > MAX_PAIRS / 2 ? random.nextInt(i, gaps.length) : i;
      int gap = gaps[pick];
      gaps[pick] = gaps[i];
      for (int place = gap; place < n; place++) {
        tried++;
        int lower = trials.ranks.at(place);
        int higher = trials.ranks.at(place - gap);
        if (ValidityBaseline.isAbove(trials.riskiness, higher, lower) && dominates(lower, higher)) {
          return verdict(tried, new Dominance.Pair(lower, higher));
        }
      }
    }
    return verdict(tried, null);
  }

  private boolean dominates(int a, int b) {
    for (int c = 0; c < trials.width(); c++) {
      if (trials.direction(c) * (trials.matrix.get(a, c) - trials.matrix.get(b, c)) < 0) {
        return false;
      }
    }
    return true;
  }

  private long pairs() {
    return trials.size() * (trials.size() - 1L) / 2;
  }

  private Verdict verdict(long tried, Dominance.@Nullable Pair pair) {
    return new Verdict(
        Property.DOMINANCE,
        tried,
        (double) pairs(),
        pair == null ? List.of() : List.of(trials.inWhole(pair.better(), pair.worse())));
  }
}
