package org.galeward.scada.signals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Learns one signal by ridge regression, from rows that hold its terms and then its value. */
final class RidgeRegression {
  // On standardised terms. The lags of one input are nearly collinear, and this keeps them tame.
  private static final double RIDGE = 1e-3;

  private final double neededDays;
  private final double neededDaySeconds;
  private final int terms;
  private final SharedDay shared;
  private final int[] sharedColumns;
  private TrainingSums sums;
  private Moments days;
  private long day;
  private long used;

  /** Whether the latest rows are in the shared table, and not yet in the sums. */
  private boolean following;

  /** The signals are the references and the value, as the turbine's columns. */
  RidgeRegression(SignalRules rules, SharedDay shared, int[] signals) {
    neededDays = rules.get(SignalConstant.MIN_TRAIN_DAYS);
    neededDaySeconds = rules.get(SignalConstant.MIN_DAY_HOURS) * SampleClock.HOUR;
    terms = ThermalLoad.TERMS + signals.length - 1;
    this.shared = shared;
    sharedColumns = shared.columnsOf(signals);
    sums = new TrainingSums(terms + 1, terms);
    days = new Moments(terms + 1);
  }

  /**
   * Moves to a day, and returns whether that completes a day of data. One with too little is
   * carried into the next.
   */
  boolean advance(long today) {
    return today != day && endDay(today);
  }

  private boolean endDay(long today) {
    passOver();
    day = today;
    TermRow mean = sums.takeMean(neededDaySeconds);
    if (mean != null) {
      days.add(mean);
    }
    return mean != null;
  }

  /** Adds a row. Terms that the data lacks are done without, unless they turn up early on. */
  void add(long covered, TermRow row) {
    if (following && row.present(terms) == used) {
      shared.follow();
    } else {
      addAfresh(covered, row);
    }
  }

  private void addAfresh(long covered, TermRow row) {
    passOver();
    long present = row.present(terms);
    if ((present & used) != used) {
      return;
    }
    if (present != used && !enough()) {
      used = present;
      sums = new TrainingSums(terms + 1, terms);
      days = new Moments(terms + 1);
    }
    following = present == used && shared.isStarting();
    if (following) {
      shared.follow();
    } else {
      sums.add(covered, present == used ? row : withoutLateTerms(row));
    }
  }

  /** Hears of a settled sample that is not to be learnt from. */
  void passOver() {
    if (following) {
      following = false;
      shared.addTo(sums, sharedColumns, day);
    }
  }

  private TermRow withoutLateTerms(TermRow row) {
    double[] kept = new double[terms + 1];
    Arrays.setAll(kept, i -> i == terms || uses(i) ? row.get(i) : 0);
    return TermRow.of(kept);
  }

  boolean uses(int term) {
    return (used >> term & 1) != 0;
  }

  boolean enough() {
    return days.count() >= neededDays;
  }

  Fit fit() {
    // On a copy, so that asking for a fit does not change how later sums are rounded.
    TrainingSums all = new TrainingSums(terms + 1, terms);
    all.addAll(sums, IntStream.rangeClosed(0, terms).toArray());
    if (following) {
      shared.addTo(all, sharedColumns, day);
    }
    Moments samples = all.samples;
    double[] weights = weights(samples);
    double intercept = samples.mean(terms);
    double variance = days.covariance(terms, terms);
    List<Fit.Term> fitted = new ArrayList<>();
    for (int i = 0; i < terms; i++) {
      intercept -= weights[i] * samples.mean(i);
      variance -= 2 * weights[i] * days.covariance(i, terms);
      for (int j = 0; j < terms; j++) {
        variance += weights[i] * weights[j] * days.covariance(i, j);
      }
      fitted.add(new Fit.Term(weights[i], all.ranges.low(i), all.ranges.high(i)));
    }
    return new Fit(intercept, fitted, Math.sqrt(Math.max(0, variance)), days.count());
  }

  private double[] weights(Moments samples) {
    double[] scale = new double[terms];
    for (int i = 0; i < terms; i++) {
      // A variance this far under the squared mean is rounding error: the term is a constant.
      double variance = samples.covariance(i, i);
      scale[i] =
          variance > 1e-9 * (1 + samples.mean(i) * samples.mean(i)) ? 1 / Math.sqrt(variance) : 0;
    }
    RealMatrix left = new Array2DRowRealMatrix(terms, terms);
    RealVector right = new ArrayRealVector(terms);
    for (int i = 0; i < terms; i++) {
      for (int j = 0; j < terms; j++) {
        left.setEntry(i, j, samples.covariance(i, j) * scale[i] * scale[j] + (i == j ? RIDGE : 0));
      }
      right.setEntry(i, samples.covariance(i, terms) * scale[i]);
    }
    RealVector solved = new LUDecomposition(left).getSolver().solve(right);
    return IntStream.range(0, terms)
        .mapToDouble(i -> scale[i] == 0 ? 0 : solved.getEntry(i) * scale[i])
        .toArray();
  }

  void transfer(StateFields state) throws IOException {
    used = state.of(used);
    sums.transfer(state, days::transfer);
    day = state.of(day);
    following = state.sharesDays() && state.of(following);
  }
}
