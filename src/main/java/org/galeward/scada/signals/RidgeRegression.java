package org.galeward.scada.signals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Learns one signal by ridge regression, from rows that hold its terms and then its value. */
final class RidgeRegression {
  // On standardised terms. The lags of one input are nearly collinear, and this keeps them tame.
  private static final double RIDGE = 1e-3;

  private final SignalRules rules;
  private final double neededDays;
  private final int terms;
  private final double[] low;
  private final double[] high;
  private final double[] filled;
  private Moments samples;
  private Moments days;
  private DailyMean today;
  private long used;

  RidgeRegression(SignalRules rules, int terms) {
    this.rules = rules;
    this.terms = terms;
    neededDays = rules.get(SignalConstant.MIN_TRAIN_DAYS);
    low = new double[terms];
    high = new double[terms];
    filled = new double[terms + 1];
    samples = new Moments(terms + 1);
    days = new Moments(terms + 1);
    today = new DailyMean(rules, terms + 1);
  }

  /** Moves to a time, and returns whether that completes a day of data. */
  boolean advance(long time) {
    double[] mean = today.advance(time);
    if (mean != null) {
      days.add(mean);
    }
    return mean != null;
  }

  /** Adds a row. Terms that the data lacks are done without, unless they turn up early on. */
  void add(long time, long covered, double[] row) {
    if (isFamiliar(row)) {
      samples.add(row);
      today.add(covered, row);
    } else {
      addNovel(time, covered, row);
    }
  }

  /** Returns whether every term is in use, present and within its range, as most rows' are. */
  private boolean isFamiliar(double[] row) {
    for (int i = 0; i < low.length; i++) {
      if (!(row[i] >= low[i] && row[i] <= high[i])) {
        return false;
      }
    }
    return Long.bitCount(used) == terms;
  }

  private void addNovel(long time, long covered, double[] row) {
    long present = 0;
    for (int i = 0; i < terms; i++) {
      present |= Double.isNaN(row[i]) ? 0 : 1L << i;
    }
    if ((present & used) != used) {
      return;
    }
    if (present != used && !enough()) {
      restart(time, present);
    }
    for (int i = 0; i < terms; i++) {
      filled[i] = (used >> i & 1) == 0 ? 0 : row[i];
      if (filled[i] < low[i]) {
        low[i] = filled[i];
      }
      if (filled[i] > high[i]) {
        high[i] = filled[i];
      }
    }
    filled[terms] = row[terms];
    samples.add(filled);
    today.add(covered, filled);
  }

  private void restart(long time, long present) {
    used = present;
    samples = new Moments(terms + 1);
    days = new Moments(terms + 1);
    today = new DailyMean(rules, terms + 1);
    advance(time);
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
  }

  boolean uses(int term) {
    return (used >> term & 1) != 0;
  }

  boolean enough() {
    return days.count() >= neededDays;
  }

  Fit fit() {
    double[] weights = weights();
    double intercept = samples.mean(terms);
    double variance = days.covariance(terms, terms);
    List<Fit.Term> fitted = new ArrayList<>();
    for (int i = 0; i < terms; i++) {
      intercept -= weights[i] * samples.mean(i);
      variance -= 2 * weights[i] * days.covariance(i, terms);
      for (int j = 0; j < terms; j++) {
        variance += weights[i] * weights[j] * days.covariance(i, j);
      }
      fitted.add(new Fit.Term(weights[i], low[i], high[i]));
    }
    return new Fit(intercept, fitted, Math.sqrt(Math.max(0, variance)), days.count());
  }

  private double[] weights() {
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
    RealVector solved = new SingularValueDecomposition(left).getSolver().solve(right);
    return IntStream.range(0, terms)
        .mapToDouble(i -> scale[i] == 0 ? 0 : solved.getEntry(i) * scale[i])
        .toArray();
  }

  void transfer(StateFields state) throws IOException {
    used = state.of(used);
    state.fill(low);
    state.fill(high);
    samples.transfer(state);
    days.transfer(state);
    today.transfer(state);
  }
}
