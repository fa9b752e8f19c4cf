package org.galeward.scada.signals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Learns one signal's normal behaviour, and then follows its smoothed daily excess over that. */
final class Drift {
  private final SignalRules rules;
  private final int[] columns;
  private final double reach;
  private final double[] row;
  private final double[] residual = new double[1];
  private final DailyMean today;
  private @Nullable Training training;
  private @Nullable Fit fit;
  private double smoothed = Double.NaN;
  private long judged = Clock.NEVER;

  Drift(SignalRules rules, Watch watch, List<String> names, @Nullable NormalModel saved) {
    this.rules = rules;
    columns =
        Stream.concat(watch.references().stream(), Stream.of(watch.signal()))
            .mapToInt(names::indexOf)
            .toArray();
    reach = rules.get(Setting.EXTRAPOLATION);
    row = new double[Load.TERMS + columns.length];
    today = new DailyMean(rules, 1);
    training = saved == null ? new Training(rules, row.length - 1) : null;
    fit = saved == null ? null : saved.fits().get(watch.signal());
  }

  /** Ends the training if it has enough data, or if it may not go on. */
  void endTraining(boolean mayGoOn) {
    if (training != null && (training.enough() || !mayGoOn)) {
      fit = fit();
      training = null;
    }
  }

  /** Returns the fit, or the one that the training so far gives. */
  @Nullable Fit fit() {
    return training != null && training.enough() ? training.fit() : fit;
  }

  /** Learns from a screened sample, if training is still going on. */
  void learn(long time, long covered, double[] values, @Nullable Load load) {
    if (training != null) {
      training.advance(time);
      if (load != null && fill(values, load)) {
        training.add(time, covered, row);
      }
    }
  }

  /** Moves to a time, and tells the alarm of the day that this completes. */
  void advance(long time, Alarm alarm) {
    double[] mean = fit == null ? null : today.advance(time);
    if (fit == null || mean == null) {
      return;
    }
    double threshold =
        Math.min(
            rules.get(Setting.MAX_DRIFT),
            Math.max(rules.get(Setting.MIN_DRIFT), rules.get(Setting.DRIFT_SIGMAS) * fit.spread()));
    double before = Double.isNaN(smoothed) ? 0 : smoothed;
    smoothed =
        before - StrictMath.expm1(-1 / rules.get(Setting.SMOOTHING_DAYS)) * (mean[0] - before);
    // Asking the day itself to be high keeps the echo of one hot day from raising an alert.
    boolean high =
        alarm.on()
            ? smoothed > threshold * rules.get(Setting.CLEAR_SHARE)
            : Math.min(smoothed, mean[0]) > threshold;
    alarm.take(time, smoothed, high, 1, alarm.on() ? 1 : rules.get(Setting.DRIFT_DAYS));
  }

  /** Compares a screened sample with its prediction. */
  void judge(long time, long covered, double[] values, Load load) {
    if (fit != null && fill(values, load)) {
      residual[0] = row[row.length - 1] - fit.predict(row, reach);
      if (Double.isFinite(residual[0])) {
        today.add(covered, residual);
        judged = time;
      }
    }
  }

  private boolean fill(double[] values, Load load) {
    load.copyTo(row);
    for (int i = 0; i < columns.length; i++) {
      row[Load.TERMS + i] = values[columns[i]];
    }
    return !Double.isNaN(row[row.length - 1]);
  }

  boolean trained() {
    return fit != null;
  }

  /** Returns NaN until a day has been judged. */
  double smoothed() {
    return smoothed;
  }

  /** Returns the time of the last sample that was compared with a prediction. */
  long judged() {
    return judged;
  }

  void transfer(State state) throws IOException {
    if (!state.of(training != null)) {
      training = null;
    } else if (training != null) {
      training.transfer(state);
    }
    fit = state.of(fit != null) ? Fit.transfer(state, fit, row.length - 1) : null;
    today.transfer(state);
    smoothed = state.of(smoothed);
    judged = state.of(judged);
  }
}
