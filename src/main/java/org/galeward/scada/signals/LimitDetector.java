package org.galeward.scada.signals;

import java.io.IOException;

/** Alerts while a signal stays over its limit. */
final class LimitDetector implements Detector {
  private final CurrentSample inputs;
  private final int column;
  private final double limit;
  private final double neededSeconds;
  private final Alarm alarm;
  private double excess = Double.NaN;

  LimitDetector(SignalRules rules, CurrentSample inputs, int column, double limit, Alarm alarm) {
    this.inputs = inputs;
    this.column = column;
    this.limit = limit;
    this.alarm = alarm;
    neededSeconds = rules.get(SignalConstant.LIMIT_MINUTES) * 60;
  }

  @Override
  public void take() {
    SampleClock clock = inputs.clock();
    double value = inputs.screen().sound(column);
    if (Double.isNaN(value) || clock.afterGap()) {
      alarm.interrupt();
    }
    if (!Double.isNaN(value)) {
      excess = value - limit;
      alarm.take(clock.last(), excess, excess > 0, (double) clock.covered(), neededSeconds);
    }
  }

  @Override
  public Finding finding(long now) {
    return new Finding(Sight.WATCHING, alarm.on() ? excess : Double.NaN, null);
  }

  @Override
  public Alarm alarm() {
    return alarm;
  }

  @Override
  public void repair(long time) {
    alarm.endIfOlderThan(time);
  }

  @Override
  public void transfer(StateFields state) throws IOException {
    excess = state.of(excess);
    alarm.transfer(state);
  }
}
