package org.galeward.scada.signals;

import java.io.IOException;

/**
 * Tells a frozen power or speed from a steady one.
 *
 * <p>Both rightly keep one value for days: at rest, at their rating and under curtailment. But then
 * the other is nearly steady too, so each is frozen only once the other has swung widely without
 * it. A turbine of fixed speed is the exception, and so speed must first have shown that it moves.
 */
final class DriveCheck {
  private static final double SPEED_SWING = 0.2;
  // A rotor reaches its rated speed at under half of its rated power.
  private static final double POWER_SWING = 2.0 / 3;
  private static final double WORKING_SPEED = 0.7;
  private static final int MOVES_OF_A_VARIABLE_SPEED = 12;
  private static final int PATIENCE_WITHOUT_SPEED = 7;

  private final double idlePower;
  private final double frozenSeconds;
  private final Swing speedAtThisPower = new Swing();
  private final Swing powerAtThisSpeed = new Swing();
  private double topPower;
  private double topSpeed;
  private long speedMovesInRow;
  private long spinningIdleSince = SampleClock.NEVER;
  private boolean spunWithoutPower;

  private static final class Swing {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;

    void take(double value, boolean afresh) {
      if (afresh) {
        low = Double.POSITIVE_INFINITY;
        high = Double.NEGATIVE_INFINITY;
      }
      low = value < low ? value : low;
      high = value > high ? value : high;
    }

    boolean isEmpty() {
      return low > high;
    }

    void transfer(StateFields state) throws IOException {
      low = state.of(low);
      high = state.of(high);
    }
  }

  DriveCheck(SignalRules rules) {
    idlePower = rules.get(SignalConstant.IDLE_POWER);
    frozenSeconds = rules.get(SignalConstant.FROZEN_HOURS) * SampleClock.HOUR;
  }

  /** Takes possible values, or NaN. */
  void take(long time, double power, boolean powerMoved, double speed, boolean speedMoved) {
    speedAtThisPower.take(speed, powerMoved);
    powerAtThisSpeed.take(power, speedMoved);
    if (power > idlePower) {
      topPower = power > topPower ? power : topPower;
      topSpeed = speed > topSpeed ? speed : topSpeed;
      if (speedMovesInRow < MOVES_OF_A_VARIABLE_SPEED) {
        speedMovesInRow = speedMoved ? speedMovesInRow + 1 : 0;
      }
    }
    boolean spinningIdle =
        !powerMoved && power <= idlePower && topSpeed > 0 && speed > WORKING_SPEED * topSpeed;
    if (!spinningIdle) {
      spinningIdleSince = SampleClock.NEVER;
    } else if (spinningIdleSince == SampleClock.NEVER) {
      spinningIdleSince = time;
    }
    spunWithoutPower &= !powerMoved;
    spunWithoutPower |=
        spinningIdle && speedMoved && time - spinningIdleSince >= 3 * SampleClock.HOUR;
  }

  boolean powerFrozen(double power, long steadySeconds) {
    if (steadySeconds < frozenSeconds) {
      return false;
    }
    if (power <= idlePower) {
      return spunWithoutPower;
    }
    return speedAtThisPower.isEmpty()
        ? steadySeconds >= PATIENCE_WITHOUT_SPEED * frozenSeconds
        : speedSwung();
  }

  boolean speedSwung() {
    return speedAtThisPower.high - speedAtThisPower.low > SPEED_SWING * speedAtThisPower.high;
  }

  boolean speedFrozen(long steadySeconds) {
    return steadySeconds >= frozenSeconds
        && speedMovesInRow >= MOVES_OF_A_VARIABLE_SPEED
        && powerAtThisSpeed.high - powerAtThisSpeed.low > POWER_SWING * topPower;
  }

  void forgetPower() {
    topPower = 0;
    powerAtThisSpeed.take(Double.NaN, true);
  }

  void transfer(StateFields state) throws IOException {
    speedAtThisPower.transfer(state);
    powerAtThisSpeed.transfer(state);
    topPower = state.of(topPower);
    topSpeed = state.of(topSpeed);
    speedMovesInRow = state.of(speedMovesInRow);
    spinningIdleSince = state.of(spinningIdleSince);
    spunWithoutPower = state.of(spunWithoutPower);
  }
}
