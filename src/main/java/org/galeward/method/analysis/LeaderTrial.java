package org.galeward.method.analysis;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.galeward.fmea.Text;
import org.galeward.method.analysis.Validity.Duel;
import org.galeward.method.analysis.Validity.Property;
import org.galeward.method.analysis.Validity.Verdict;
import org.galeward.method.ranking.DecisionMatrix;

/** Makes one value of one mode less risky at a time, and sees whether the first is overtaken. */
final class LeaderTrial {
  private final ValidityBaseline trials;
  private final boolean scored;

  /** For each criterion, its least risky value in the sheet. */
  private final double[] safest;

  private long tried;

  LeaderTrial(ValidityBaseline trials) {
    this.trials = trials;
    scored = trials.isScored();
    safest = new double[trials.width()];
    for (int c = 0; c < safest.length; c++) {
      safest[c] = trials.matrix.get(0, c);
      for (int row = 1; row < trials.size(); row++) {
        if (isSafer(c, trials.matrix.get(row, c), safest[c])) {
          safest[c] = trials.matrix.get(row, c);
        }
      }
    }
  }

  Verdict run(SplittableRandom random) {
    int[] others =
        IntStream.range(0, trials.size())
            .map(trials.ranks::at)
            .filter(row -> trials.ranks.rank(row) > 1)
            .toArray();
    long possible = 0;
    for (int row : others) {
      for (int c = 0; c < safest.length; c++) {
        possible += saferValues(row, c).length;
      }
    }
    long allowed = Math.min(possible, trials.runs());
    List<Duel> found = List.of();
    for (int i = 0; i < others.length && tried < allowed && found.isEmpty(); i++) {
      // The runners-up are the likeliest to overtake, so they get half of a budget that is short.
      int pick = allowed < possible && tried >= allowed / 2 ? random.nextInt(i, others.length) : i;
      found = improve(others[pick], allowed);
      others[pick] = others[i];
      trials.progress.report("Improving modes", tried, allowed);
    }
    return new Verdict(Property.LEADER, tried, (double) possible, found);
  }

  private List<Duel> improve(int row, long allowed) {
    int leader = trials.ranks.at(0);
    for (int c = 0; c < safest.length; c++) {
      for (double value : saferValues(row, c)) {
        if (tried == allowed) {
          return List.of();
        }
        tried++;
        DecisionMatrix changed = trials.matrix.with(row, c, value);
        double[] after = trials.ranker.riskiness(changed);
        for (int other = 0; other < after.length; other++) {
          if (ValidityBaseline.isAbove(after, other, leader) && trials.ranks.rank(other) > 1) {
            return List.of(
                trials.inWhole(leader, other),
                ValidityBaseline.duel(setting(row, c, value), changed, after, other, leader));
          }
        }
      }
    }
    return List.of();
  }

  private String setting(int row, int c, double value) {
    return "once the "
        + trials.matrix.criteria().get(c).name()
        + " of "
        + trials.id(row)
        + " improves from "
        + Text.rounded(trials.matrix.get(row, c), 9)
        + " to "
        + Text.rounded(value, 9);
  }

  /** Returns the values to try, the smallest change first. None changes a column's sign. */
  private double[] saferValues(int row, int c) {
    double value = trials.matrix.get(row, c);
    if (scored) {
      int below = (int) Math.ceil(value) - 1;
      return IntStream.range(0, below).mapToDouble(i -> below - i).toArray();
    }
    double end = safest[c];
    double beyond = end - trials.direction(c) * 0.1 * Math.abs(end);
    return DoubleStream.of(value + (end - value) / 4, value + (end - value) / 2, end, beyond)
        .filter(next -> Double.isFinite(next) && isSafer(c, next, value))
        .distinct()
        .toArray();
  }

  private boolean isSafer(int c, double value, double than) {
    return trials.direction(c) * (than - value) > 0;
  }
}
