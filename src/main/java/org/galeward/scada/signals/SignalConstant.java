package org.galeward.scada.signals;

import java.math.BigDecimal;
import java.util.Locale;

/** A constant of the method, which a catalogue may change. */
public enum SignalConstant {
  /** The interval between samples, until the data shows another. */
  SAMPLE_MINUTES(10, 0.01, 360),
  /** How long a signal must be over its limit to raise the alert, and under it to end it. */
  LIMIT_MINUTES(30, 0, 10_080),
  /** How long a signal may be without a sound value before its condition is unknown. */
  STALE_HOURS(24, 0.1, 8_760),
  /** How long a watched signal may keep one value before it counts as frozen. */
  FROZEN_HOURS(24, 0.1, 8_760),
  /** How long a whole row may repeat before it counts as frozen. */
  FROZEN_ROW_MINUTES(60, 0.01, 525_600),
  /** How long drift may go without a sample to judge, as in a calm, before it is unknown. */
  UNJUDGED_DAYS(3, 0.01, 365),
  /** The power at or under which a turbine is idle, and drift is neither learnt nor judged. */
  IDLE_POWER(0, -1e9, 1e9),
  /** The highest possible power. The lowest is a tenth of it, below zero. */
  MAX_POWER(30_000, 0.001, 1e9),
  /** The highest possible speed. The lowest is a hundredth of it, below zero. */
  MAX_SPEED(5_000, 0.001, 1e9),
  /** How far a term may lie outside its range in training, as a share of that range. */
  EXTRAPOLATION(0.5, 0, 1e6),
  /** The lowest possible temperature. */
  MIN_TEMPERATURE(-60, -1e6, 1e6),
  /** The highest possible temperature. */
  MAX_TEMPERATURE(200, -1e6, 1e6),
  /** The length of the training period, where neither its end nor a model is given. */
  TRAIN_DAYS(90, 1, 3_650),
  /** How often such a fit is renewed until it has seen every season; 0 for never. */
  REFIT_DAYS(45, 0, 3_650),
  /** The fewest days with data from which a model is fitted. */
  MIN_TRAIN_DAYS(14, 1, 3_650),
  /** The shorter thermal time constant. */
  FAST_LAG_HOURS(1, 0.01, 240),
  /** The longer thermal time constant. */
  SLOW_LAG_HOURS(4, 0.01, 240),
  /** How long the lagged inputs need after a gap before they are trusted. */
  SETTLE_HOURS(1, 0, 240),
  /** The hours of usable samples that make a day of training. */
  MIN_DAY_HOURS(4, 0.1, 24),
  /** The hours of production whose residuals are averaged into one block. */
  BLOCK_HOURS(3, 0.01, 240),
  /** How many blocks the median is taken over. */
  MEDIAN_BLOCKS(32, 1, 1_000),
  /** How many blocks the floor is taken over. */
  FLOOR_BLOCKS(48, 1, 1_000),
  /** The median's threshold for a signal with no spread, in degrees. */
  MIN_DRIFT(2.5, 0.01, 1e6),
  /** What that threshold gains for each degree of spread in training. */
  DRIFT_SIGMAS(2, 0, 100),
  /** The median's highest threshold, in degrees. */
  MAX_DRIFT(7, 0.01, 1e6),
  /** The floor's threshold for a signal with no spread, in degrees. */
  FLOOR_DRIFT(2, 0.01, 1e6),
  /**
   * What that threshold gains for each degree of spread; the floor's baseline starts as far below
   * 0.
   */
  FLOOR_SIGMAS(1, 0, 100),
  /** The share of both thresholds under which a drift alert ends. */
  CLEAR_SHARE(0.5, 0, 1),
  /** The share of the power that raised a drift alert, under which data cannot end it. */
  CLEAR_LOAD(0.7, 0, 1),
  /** The time constant of the median's baseline, in blocks. */
  BASELINE_BLOCKS(480, 1, 1e6),
  /** The time constant of the floor's baseline, in blocks. */
  FLOOR_BASELINE_BLOCKS(120, 1, 1e6),
  /** How far a baseline may rise, in degrees. */
  BASELINE_RISE(2, 0, 1e6),

  /** How far the median's baseline may fall, in degrees. */
  BASELINE_FALL(4, 0, 1e6),
  /** How far the floor's baseline may fall, in degrees. */
  FLOOR_BASELINE_FALL(2, 0, 1e6),
  /** How long before a failure an alert counts as its warning. */
  WARNING_DAYS(60, 0.01, 3_650),
  /** Alerts less than this far apart are one in the backtest. */
  MERGE_DAYS(8, 0, 365);

  private final double standard;
  private final double min;
  private final double max;

  SignalConstant(double standard, double min, double max) {
    this.standard = standard;
    this.min = min;
    this.max = max;
  }

  /** Returns the key in a catalogue. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the value that holds unless the catalogue gives another. */
  public double standard() {
    return standard;
  }

  public boolean allows(double value) {
    return value >= min && value <= max && (!whole() || value == Math.rint(value));
  }

  /** Returns the allowed values in words. */
  public String demand() {
    return (whole() ? "a whole number from " : "a number from ") + plain(min) + " to " + plain(max);
  }

  private boolean whole() {
    return this == MEDIAN_BLOCKS || this == FLOOR_BLOCKS;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
