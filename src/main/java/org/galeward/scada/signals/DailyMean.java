package org.galeward.scada.signals;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Averages rows by UTC day. A day with too few is carried into the next. */
final class DailyMean {
  private final double neededSeconds;
  private final double[] sums;
  private long seconds;
  private long day;

  DailyMean(SignalRules rules, int width) {
    neededSeconds = rules.get(SignalConstant.MIN_DAY_HOURS) * SampleClock.HOUR;
    sums = new double[width];
  }

  void add(long covered, double[] row) {
    seconds += covered;
    for (int i = 0; i < sums.length; i++) {
      sums[i] += covered * row[i];
    }
  }

  /** Moves to a time, and returns the mean of the day that this completes, if any. */
  double @Nullable [] advance(long time) {
    long before = day;
    day = Math.floorDiv(time, SampleClock.DAY);
    if (day == before || seconds < neededSeconds) {
      return null;
    }
    double[] mean = Arrays.stream(sums).map(sum -> sum / seconds).toArray();
    Arrays.fill(sums, 0);
    seconds = 0;
    return mean;
  }

  void transfer(StateFields state) throws IOException {
    state.fill(sums);
    seconds = state.of(seconds);
    day = state.of(day);
  }
}
