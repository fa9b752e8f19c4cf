package org.galeward.scada.signals;

import java.io.IOException;
import java.util.List;

/** A turbine's latest sample as every detector sees it: timed, screened, and with its load. */
final class CurrentSample {
  private final SampleClock clock;
  private final QualityScreen screen;
  private final ThermalLoad load;
  private final TermRow row = new TermRow();
  private final List<SharedDay> sharedDays;
  private final double idlePower;
  private boolean settled;
  private long producingFrom = SampleClock.NEVER;

  CurrentSample(SignalRules rules) {
    clock = new SampleClock(rules);
    screen = new QualityScreen(rules);
    load = new ThermalLoad(rules);
    idlePower = rules.get(SignalConstant.IDLE_POWER);
    sharedDays = SharedDay.of(rules, this);
  }

  /** Moves to a sample, or counts a duplicate and returns false. */
  boolean advance(long time, double[] values) {
    if (!clock.advance(time) || values.length == 0) {
      return false;
    }
    double[] sound = screen.pass(time, values);
    if (screen.powerUnit().justChanged()) {
      load.forget();
    }
    settled = load.advance(time, clock.covered(), sound);
    if (settled) {
      load.copyTo(row);
    }
    if (sound[QualityScreen.POWER] > idlePower) {
      // A mean may straddle a stop, and a value that has not moved since may yet prove frozen.
      producingFrom = Math.min(time - clock.interval(), screen.driveMoved() - 1);
    }
    return true;
  }

  /** Ends the sample, once every detector has taken it. */
  void finish() {
    for (int i = 0; settled && i < sharedDays.size(); i++) {
      sharedDays.get(i).take();
    }
  }

  SharedDay sharedDayOf(int[] signals) {
    return sharedDays.stream().filter(table -> table.holds(signals)).findFirst().orElseThrow();
  }

  SampleClock clock() {
    return clock;
  }

  QualityScreen screen() {
    return screen;
  }

  ThermalLoad load() {
    return load;
  }

  /** Returns the row with a settled sample's load terms, for each signal in turn to complete. */
  TermRow row() {
    return row;
  }

  /** Returns whether the turbine has produced for long enough for its load to explain its heat. */
  boolean settled() {
    return settled;
  }

  boolean producedAfter(long time) {
    return producingFrom != SampleClock.NEVER && producingFrom >= time;
  }

  void transfer(StateFields state) throws IOException {
    clock.transfer(state);
    screen.transfer(state, clock.last());
    load.transfer(state);
    for (int i = 0; state.sharesDays() && i < sharedDays.size(); i++) {
      sharedDays.get(i).transfer(state);
    }
    if (!state.isFirstVersion()) {
      producingFrom = state.of(producingFrom);
    } else if (load.lastProduction() != SampleClock.NEVER) {
      producingFrom = Math.min(load.lastProduction() - clock.interval(), screen.driveMoved() - 1);
    }
  }
}
