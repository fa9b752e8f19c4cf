package org.galeward.scada.signals;

import java.io.IOException;

/**
 * Notices power that is in watts, or has its sign reversed. Only values that move are evidence,
 * since a logger's code for "no value", such as 65535 or -999, does not.
 */
final class PowerUnit {
  private static final int VALUES_TO_CONVINCE = 6;
  private static final double WATTS_PER_KILOWATT = 1000;

  private final double maxPower;
  private final boolean rangeIsGiven;
  private long tooLargeInRow;
  private boolean watts;
  private boolean justChanged;
  private double sum;

  PowerUnit(SignalRules rules) {
    maxPower = rules.possible(rules.power()).max();
    rangeIsGiven = maxPower != SignalConstant.MAX_POWER.standard();
  }

  /** Returns the value in the unit of the possible range. */
  double convert(double power, boolean moved) {
    justChanged = false;
    if (moved && !watts && !rangeIsGiven) {
      tooLargeInRow = suggestsWatts(power) ? tooLargeInRow + 1 : 0;
      watts = tooLargeInRow >= VALUES_TO_CONVINCE;
      justChanged = watts;
      sum = watts ? 0 : sum;
    }
    double converted = watts ? power / WATTS_PER_KILOWATT : power;
    if (moved && Math.abs(converted) <= maxPower) {
      sum += converted;
    }
    return converted;
  }

  boolean suggestsWatts(double power) {
    return !watts && power > maxPower && power <= maxPower * WATTS_PER_KILOWATT;
  }

  boolean watts() {
    return watts;
  }

  boolean justChanged() {
    return justChanged;
  }

  boolean negativeOnAverage() {
    return sum < 0;
  }

  void transfer(StateFields state) throws IOException {
    tooLargeInRow = state.of(tooLargeInRow);
    watts = state.of(watts);
    sum = state.of(sum);
  }
}
