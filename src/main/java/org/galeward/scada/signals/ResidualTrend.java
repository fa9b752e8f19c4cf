package org.galeward.scada.signals;

import java.io.IOException;
import java.util.Arrays;

/**
 * Decides whether a signal's residuals show a lasting excess.
 *
 * <p>A sound generator bearing can run 20 degrees hot for a day, so a mean misleads. Residuals are
 * averaged in blocks of a few hours of production, and two robust figures of the latest blocks are
 * set against baselines: their median, which catches a large rise soon, and their minimum, the
 * floor, which catches a small one that never lets up. Each baseline follows its figure slowly and
 * within bounds, so it absorbs the seasons but not a fault, however slow. It rests during an alert.
 *
 * <p>A fault may show only under load, so cool blocks end an alert only if their power is near that
 * of the hot blocks that raised it.
 */
final class ResidualTrend {
  private final SignalRules rules;
  private final double blockSeconds;
  private final double clearShare;
  private final int medianBlocks;
  private final int floorBlocks;
  private final double[] newestFirst;
  private final double[] powers;

  /** The blocks of the median, in rising order. */
  private final double[] sorted;

  private long blocks;
  private double sum;
  private double energy;
  private long seconds;
  private double alertPower = Double.NaN;
  private double share;
  private double baseline;
  private double floorBaseline;

  ResidualTrend(SignalRules rules) {
    this.rules = rules;
    blockSeconds = rules.get(SignalConstant.BLOCK_HOURS) * SampleClock.HOUR;
    clearShare = rules.get(SignalConstant.CLEAR_SHARE);
    medianBlocks = (int) rules.get(SignalConstant.MEDIAN_BLOCKS);
    floorBlocks = (int) rules.get(SignalConstant.FLOOR_BLOCKS);
    newestFirst = new double[Math.max(medianBlocks, floorBlocks)];
    powers = new double[medianBlocks];
    sorted = new double[medianBlocks];
  }

  /** Takes a residual, and tells the alarm whenever that completes a block. */
  void add(long time, long covered, double residual, double power, double spread, Alarm alarm) {
    sum += covered * residual;
    energy += covered * power;
    seconds += covered;
    if (seconds >= blockSeconds) {
      endBlock(time, spread, alarm);
    }
  }

  private void endBlock(long time, double spread, Alarm alarm) {
    keepSorted(sum / seconds);
    System.arraycopy(newestFirst, 0, newestFirst, 1, newestFirst.length - 1);
    newestFirst[0] = sum / seconds;
    System.arraycopy(powers, 0, powers, 1, powers.length - 1);
    powers[0] = energy / seconds;
    sum = 0;
    energy = 0;
    seconds = 0;
    if (++blocks >= medianBlocks) {
      decide(time, spread, alarm);
    }
  }

  /** Puts a new block in the place of the oldest, and moves it to its rank. */
  private void keepSorted(double block) {
    int last = (int) Math.min(blocks, medianBlocks - 1);
    int at = blocks < medianBlocks ? last : Arrays.binarySearch(sorted, newestFirst[last]);
    for (; at > 0 && Double.compare(sorted[at - 1], block) > 0; at--) {
      sorted[at] = sorted[at - 1];
    }
    for (; at < last && Double.compare(sorted[at + 1], block) < 0; at++) {
      sorted[at] = sorted[at + 1];
    }
    sorted[at] = block;
  }

  private void decide(long time, double spread, Alarm alarm) {
    double median = median();
    double threshold =
        Math.min(
            rules.get(SignalConstant.MAX_DRIFT),
            rules.get(SignalConstant.MIN_DRIFT) + rules.get(SignalConstant.DRIFT_SIGMAS) * spread);
    share = (median - baseline) / threshold;
    // The least of many blocks lies below their mean, the more so the noisier the signal.
    double allowance = rules.get(SignalConstant.FLOOR_SIGMAS) * spread;
    double floor = blocks < floorBlocks ? floorBaseline : coolestBlock() + allowance;
    share =
        Math.max(
            share, (floor - floorBaseline) / (rules.get(SignalConstant.FLOOR_DRIFT) + allowance));
    boolean high = alarm.on() ? warm() || coolForWantOfLoad(median) : share > 1;
    if (high && !alarm.on()) {
      alertPower = meanPower(median, Double.POSITIVE_INFINITY);
    }
    alarm.take(time, median, high, 1, 1);
    if (!alarm.on()) {
      baseline =
          follow(baseline, median, SignalConstant.BASELINE_BLOCKS, SignalConstant.BASELINE_FALL);
      floorBaseline =
          follow(
              floorBaseline,
              floor,
              SignalConstant.FLOOR_BASELINE_BLOCKS,
              SignalConstant.FLOOR_BASELINE_FALL);
    }
  }

  private double coolestBlock() {
    double coolest = newestFirst[0];
    for (int i = 1; i < floorBlocks; i++) {
      coolest = newestFirst[i] < coolest ? newestFirst[i] : coolest;
    }
    return coolest;
  }

  // False where a power is NaN, as in a state of the first version, which did not keep them.
  private boolean coolForWantOfLoad(double median) {
    return meanPower(Double.NEGATIVE_INFINITY, median)
        < rules.get(SignalConstant.CLEAR_LOAD) * alertPower;
  }

  private double meanPower(double leastResidual, double greatestResidual) {
    double total = 0;
    int count = 0;
    for (int i = 0; i < powers.length; i++) {
      if (newestFirst[i] >= leastResidual
          && newestFirst[i] <= greatestResidual
          && !Double.isNaN(powers[i])) {
        total += powers[i];
        count++;
      }
    }
    return total / count;
  }

  private double follow(double from, double to, SignalConstant slowness, SignalConstant fall) {
    double moved = from + (to - from) / rules.get(slowness);
    return Math.max(-rules.get(fall), Math.min(rules.get(SignalConstant.BASELINE_RISE), moved));
  }

  /** Returns whether the excess, when last judged, was too high to end an alert. */
  boolean warm() {
    return share > clearShare;
  }

  void forgetResiduals() {
    blocks = 0;
    sum = 0;
    energy = 0;
    seconds = 0;
  }

  void reset() {
    forgetResiduals();
    share = 0;
    resetBaselines();
  }

  void resetBaselines() {
    baseline = 0;
    floorBaseline = 0;
  }

  /** Returns the upper median of the latest blocks, or NaN before the first. */
  double median() {
    return blocks == 0 ? Double.NaN : sorted[(int) Math.min(blocks, medianBlocks) / 2];
  }

  void transfer(StateFields state) throws IOException {
    state.fill(newestFirst);
    blocks = state.of(blocks);
    System.arraycopy(newestFirst, 0, sorted, 0, medianBlocks);
    Arrays.sort(sorted, 0, (int) Math.max(0, Math.min(blocks, medianBlocks)));
    sum = state.of(sum);
    seconds = state.of(seconds);
    baseline = state.of(baseline);
    floorBaseline = state.of(floorBaseline);
    if (state.isFirstVersion()) {
      Arrays.fill(powers, Double.NaN);
      energy = Double.NaN;
    } else {
      state.fill(powers);
      energy = state.of(energy);
      share = state.of(share);
      alertPower = state.of(alertPower);
    }
  }
}
