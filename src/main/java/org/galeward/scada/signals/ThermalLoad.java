package org.galeward.scada.signals;

import java.io.IOException;
import java.util.Arrays;

/**
 * What heats a turbine: power, its square, speed and ambient temperature, each as it is now and
 * through two first-order lags. Only samples in production count, so a log from which the stops
 * were removed gives the same terms as one that has them.
 */
final class ThermalLoad {
  static final int TERMS = 12;
  private static final int INPUTS = 4;
  private static final int AMBIENT = 3;

  private final double[] lagSeconds;
  private final double settleSeconds;
  private final double minPower;
  private final double[] terms = new double[TERMS];
  private final double[] lagged = new double[2 * INPUTS];
  private final double[] gains = new double[2];
  private long gainsFor;
  private long last = SampleClock.NEVER;
  private long running;

  ThermalLoad(SignalRules rules) {
    lagSeconds =
        new double[] {
          rules.get(SignalConstant.FAST_LAG_HOURS) * SampleClock.HOUR,
          rules.get(SignalConstant.SLOW_LAG_HOURS) * SampleClock.HOUR
        };
    settleSeconds = rules.get(SignalConstant.SETTLE_HOURS) * SampleClock.HOUR;
    minPower = rules.get(SignalConstant.IDLE_POWER);
    Arrays.fill(lagged, Double.NaN);
  }

  /** Takes a screened sample, and returns whether its terms can be used. */
  boolean advance(long time, long covered, double[] values) {
    double power = values[QualityScreen.POWER];
    if (power <= minPower || Double.isNaN(power)) {
      return false;
    }
    terms[0] = power;
    terms[1] = power * power;
    terms[2] = values[QualityScreen.SPEED];
    terms[AMBIENT] = values[QualityScreen.AMBIENT];
    long pause = last == SampleClock.NEVER ? 0 : time - last - covered;
    // A sample or two that are lost leave the heat much as it was.
    running = pause > 2 * covered ? covered : running + covered;
    last = time;
    if (covered != gainsFor) {
      gainsFor = covered;
      Arrays.setAll(gains, lag -> -StrictMath.expm1(-covered / lagSeconds[lag]));
    }
    for (int lag = 0; lag < 2; lag++) {
      double kept = pause > 0 ? StrictMath.exp(-pause / lagSeconds[lag]) : 1;
      for (int input = 0; input < INPUTS; input++) {
        follow(
            lag * INPUTS + input,
            terms[input],
            input == AMBIENT ? terms[input] : 0,
            kept,
            gains[lag]);
      }
    }
    return running > settleSeconds;
  }

  // Through a pause the turbine is taken to have stood still, and the air to have been as it is
  // now.
  private void follow(int at, double now, double inPause, double kept, double gain) {
    if (!Double.isNaN(now)) {
      double before = Double.isNaN(lagged[at]) ? now : inPause + kept * (lagged[at] - inPause);
      lagged[at] = before + gain * (now - before);
    }
    terms[INPUTS + at] = Double.isNaN(now) ? Double.NaN : lagged[at];
  }

  /** Returns the term that holds the present value of power, speed or ambient. */
  static int termOf(int column) {
    return column == QualityScreen.POWER ? 0 : column + 1;
  }

  long lastProduction() {
    return last;
  }

  void forget() {
    Arrays.fill(lagged, Double.NaN);
    running = 0;
  }

  void copyTo(TermRow row) {
    row.setLoad(terms);
  }

  void transfer(StateFields state) throws IOException {
    state.fill(lagged);
    last = state.of(last);
    running = state.of(running);
  }
}
