package org.galeward.scada.signals;

import java.io.IOException;
import java.time.LocalDate;

/** When a fit is renewed: at intervals, or once the weather has left its range, for a year. */
final class RefitSchedule {
  private static final long EVERY_MONTH = (1 << 12) - 1;

  private final long intervalSeconds;
  private long next;
  private long secondsOutside;
  private long monthsSeen;

  RefitSchedule(SignalRules rules) {
    intervalSeconds = Math.round(rules.get(SignalConstant.REFIT_DAYS) * SampleClock.DAY);
  }

  boolean enabled() {
    return intervalSeconds > 0;
  }

  void startAt(long time) {
    next = time;
    fitted(time);
  }

  void fitted(long time) {
    secondsOutside = 0;
    if (enabled() && next <= time) {
      next += ((time - next) / intervalSeconds + 1) * intervalSeconds;
    }
  }

  boolean due(long time) {
    return enabled() && (time >= next || secondsOutside >= SampleClock.DAY);
  }

  void countOutside(long seconds) {
    secondsOutside += seconds;
  }

  void learntDayAt(long time) {
    monthsSeen |=
        1L << (LocalDate.ofEpochDay(Math.floorDiv(time, SampleClock.DAY)).getMonthValue() - 1);
  }

  boolean sawEverySeason() {
    return monthsSeen == EVERY_MONTH;
  }

  void forgetSeasons() {
    monthsSeen = 0;
  }

  void transfer(StateFields state) throws IOException {
    next = state.of(next);
    secondsOutside = state.of(secondsOutside);
    monthsSeen = state.of(monthsSeen);
  }
}
