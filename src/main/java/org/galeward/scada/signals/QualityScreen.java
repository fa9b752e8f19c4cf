package org.galeward.scada.signals;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Counts the missing, impossible and frozen values of each sample, and leaves them out. */
final class QualityScreen {
  static final int POWER = 0;
  static final int SPEED = 1;
  static final int AMBIENT = 2;

  /** What was wrong with a column's latest value. A state holds the ordinal. */
  enum Flaw {
    NONE,
    MISSING,
    IMPOSSIBLE,
    FROZEN
  }

  private final WatchedSignal.Range[] possible;
  private final long frozenSeconds;
  private final double frozenAirSeconds;
  private final double frozenRowSeconds;
  private final PowerUnit powerUnit;
  private final DriveCheck drive;
  private final double[] previous;
  private final long[] changed;
  private final double[] sound;
  private final long[] lastSound;
  private final long[] flaws;
  private long rowChanged;
  private boolean ambientVaries;
  private long missing;
  private long frozen;
  private long impossible;

  QualityScreen(SignalRules rules) {
    List<String> names = rules.layout().names();
    possible = names.stream().map(rules::possible).toArray(WatchedSignal.Range[]::new);
    double frozenHours = rules.get(SignalConstant.FROZEN_HOURS);
    frozenSeconds = (long) Math.ceil(frozenHours * SampleClock.HOUR);
    frozenAirSeconds = 3 * (frozenHours * SampleClock.HOUR);
    frozenRowSeconds = rules.get(SignalConstant.FROZEN_ROW_MINUTES) * 60;
    powerUnit = new PowerUnit(rules);
    drive = new DriveCheck(rules);
    previous = new double[names.size()];
    Arrays.fill(previous, Double.NaN);
    changed = new long[names.size()];
    sound = new double[names.size()];
    lastSound = new long[names.size()];
    Arrays.fill(lastSound, SampleClock.NEVER);
    flaws = new long[names.size()];
  }

  /**
   * Returns the values with NaN for each that is unsound, in an array that the next call reuses.
   */
  double[] pass(long time, double[] values) {
    ambientVaries |= values[AMBIENT] < previous[AMBIENT] || values[AMBIENT] > previous[AMBIENT];
    long anyMoved = 0;
    for (int i = 0; i < values.length; i++) {
      double value = values[i];
      sound[i] = value;
      if (!Double.isNaN(value)) {
        // A whole degree moves or not as a coin falls, so a branch would often be mispredicted.
        long gap =
            Double.doubleToRawLongBits(value + 0.0) ^ Double.doubleToRawLongBits(previous[i] + 0.0);
        long moved = (gap | -gap) >> 63;
        previous[i] = value;
        changed[i] += (time - changed[i]) & moved;
        anyMoved |= moved;
      }
    }
    rowChanged = anyMoved == 0 ? rowChanged : time;
    checkDrive(time);
    boolean rowFrozen = time - rowChanged >= frozenRowSeconds;
    for (int i = 0; i < values.length; i++) {
      if (possible[i].contains(sound[i]) && !rowFrozen && !stuck(i, time - changed[i])) {
        lastSound[i] = time;
        flaws[i] = 0;
      } else {
        leaveOut(i);
      }
    }
    return sound;
  }

  private void checkDrive(long time) {
    boolean powerMoved = changed[POWER] == time;
    sound[POWER] = powerUnit.convert(sound[POWER], powerMoved);
    if (powerUnit.justChanged()) {
      drive.forgetPower();
    }
    drive.take(time, ifPossible(POWER), powerMoved, ifPossible(SPEED), changed[SPEED] == time);
  }

  private double ifPossible(int column) {
    return possible[column].contains(sound[column]) ? sound[column] : Double.NaN;
  }

  @SuppressWarnings("EnumOrdinal")
  private void leaveOut(int column) {
    if (Double.isNaN(sound[column])) {
      missing++;
      flaws[column] = Flaw.MISSING.ordinal();
    } else if (!possible[column].contains(sound[column])) {
      impossible++;
      flaws[column] = Flaw.IMPOSSIBLE.ordinal();
    } else {
      frozen++;
      flaws[column] = Flaw.FROZEN.ordinal();
    }
    sound[column] = Double.NaN;
  }

  private boolean stuck(int column, long seconds) {
    return seconds >= frozenSeconds
        && switch (column) {
          case POWER -> drive.powerFrozen(sound[POWER], seconds);
          case SPEED -> drive.speedFrozen(seconds);
          // The air at sea changes slowly, and a value that never changed has no weight in a model.
          case AMBIENT -> ambientVaries && seconds >= frozenAirSeconds;
          default -> true;
        };
  }

  /** Returns the column's value in the latest sample, or NaN if that was unsound. */
  double sound(int column) {
    return sound[column];
  }

  /** Returns whether the column has ever had a value, sound or not. */
  boolean reported(int column) {
    return !Double.isNaN(previous[column]);
  }

  double lastReported(int column) {
    return previous[column];
  }

  long lastSound(int column) {
    return lastSound[column];
  }

  @SuppressWarnings("EnumOrdinal")
  Flaw flaw(int column) {
    return Flaw.values()[Math.floorMod(flaws[column], Flaw.values().length)];
  }

  /** Returns when power last moved, or speed did in a way that a steady power allows. */
  long driveMoved() {
    return drive.speedSwung() ? changed[POWER] : Math.max(changed[POWER], changed[SPEED]);
  }

  PowerUnit powerUnit() {
    return powerUnit;
  }

  void report(Map<String, Long> counts) {
    counts.put("missing", missing);
    counts.put("frozen", frozen);
    counts.put("impossible", impossible);
  }

  void transfer(StateFields state, long lastSample) throws IOException {
    state.fill(previous);
    state.fill(changed);
    rowChanged = state.of(rowChanged);
    ambientVaries = state.of(ambientVaries);
    missing = state.of(missing);
    frozen = state.of(frozen);
    impossible = state.of(impossible);
    if (state.isFirstVersion()) {
      // It timed only the watched signals, so the others get the benefit of the doubt.
      Arrays.setAll(
          lastSound, i -> possible[i].contains(previous[i]) ? lastSample : SampleClock.NEVER);
    } else {
      state.fill(lastSound);
      state.fill(flaws);
      powerUnit.transfer(state);
      drive.transfer(state);
    }
  }

  void restoreLastSound(int column, long time) {
    lastSound[column] = time;
  }
}
