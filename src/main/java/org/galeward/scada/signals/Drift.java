package org.galeward.scada.signals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Learns one signal's normal behaviour, and then follows its excess over that. */
final class Drift {

  private final int[] columns;
  private final double reach;
  private final double[] row;
  private final Trend trend;
  private @Nullable Training training;
  private @Nullable Fit fit;

  private long judged = Clock.NEVER;

  Drift(SignalRules rules, Watch watch, List<String> names, @Nullable NormalModel saved) {

    columns =
        Stream.concat(watch.references().stream(), Stream.of(watch.signal()))
            .mapToInt(names::indexOf)
            .toArray();
    reach = rules.get(Setting.EXTRAPOLATION);
    row = new double[Load.TERMS + columns.length];
    trend = new Trend(rules);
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

  /** Compares a screened sample with its prediction. */
  void judge(long time, long covered, double[] values, Load load, Alarm alarm) {
    if (fit != null && fill(values, load)) {
      double residual = row[row.length - 1] - fit.predict(row, reach);
      if (Double.isFinite(residual)) {
        trend.add(time, covered, residual, fit.spread(), alarm);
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

  /** Returns NaN until a block has been judged. */
  double smoothed() {
    return trend.median();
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
    trend.transfer(state);
    judged = state.of(judged);
  }
}
