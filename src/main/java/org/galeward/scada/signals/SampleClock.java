package org.galeward.scada.signals;

import java.io.IOException;
import java.util.Map;

/** The times of a turbine's samples: their interval, their gaps and their repeats. */
final class SampleClock {
  static final long NEVER = Long.MIN_VALUE;
  static final long HOUR = 3_600;
  static final long DAY = 86_400;
  static final long LONGEST_INTERVAL = 6 * HOUR;
  private static final double JITTER = 0.05;
  private static final int STEPS_TO_ADOPT = 4;

  private long first = NEVER;
  private long last = NEVER;
  private long day;
  private long interval;
  private long step;
  private long equalSteps;
  private long samples;
  private long duplicates;
  private long gaps;
  private long gapsInRow;

  SampleClock(SignalRules rules) {
    interval = Math.max(1, Math.round(rules.get(SignalConstant.SAMPLE_MINUTES) * 60));
  }

  /** Moves to a sample's time, or counts a duplicate and returns false. */
  boolean advance(long time) {
    if (first == NEVER) {
      first = time;
      step = interval;
    } else if (time <= last) {
      duplicates++;
      return false;
    } else {
      equalSteps = Math.abs(time - last - step) <= JITTER * step ? equalSteps + 1 : 1;
      step = time - last;
      if (equalSteps >= STEPS_TO_ADOPT && step <= LONGEST_INTERVAL * (1 + JITTER)) {
        interval = step;
      }
      gaps += afterGap() ? 1 : 0;
      gapsInRow = afterGap() ? gapsInRow + 1 : 0;
    }
    last = time;
    day = Math.floorDiv(last, DAY);
    samples++;
    return true;
  }

  boolean afterGap() {
    return step > 1.5 * interval;
  }

  /** Returns the seconds that the latest sample stands for. */
  long covered() {
    return afterGap() ? interval : step;
  }

  /** Returns whether the latest samples each stand alone, with no interval to join them. */
  boolean tooSparse() {
    return gapsInRow >= STEPS_TO_ADOPT;
  }

  static boolean within(long time, long now, double seconds) {
    return time != NEVER && now - time <= seconds;
  }

  long interval() {
    return interval;
  }

  long step() {
    return step;
  }

  /** Returns the latest sample's day in UTC, counted from 1970. */
  long day() {
    return day;
  }

  long first() {
    return first;
  }

  long last() {
    return last;
  }

  void report(Map<String, Long> counts) {
    counts.put("samples", samples);
    counts.put("duplicates", duplicates);
    counts.put("gaps", gaps);
  }

  void transfer(StateFields state) throws IOException {
    first = state.of(first);
    last = state.of(last);
    day = Math.floorDiv(last, DAY);
    interval = state.of(interval);
    step = state.of(step);
    equalSteps = state.of(equalSteps);
    samples = state.of(samples);
    duplicates = state.of(duplicates);
    gaps = state.of(gaps);
    if (!state.isFirstVersion()) {
      gapsInRow = state.of(gapsInRow);
    }
  }
}
