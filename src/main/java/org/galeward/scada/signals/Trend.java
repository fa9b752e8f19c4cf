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
 */
final class Trend {
  private final SignalRules rules;
  private final double blockSeconds;
  private final int medianBlocks;
  private final int floorBlocks;
  private final double[] newestFirst;
  private long blocks;
  private double sum;
  private long seconds;
  private double baseline;
  private double floorBaseline;

  Trend(SignalRules rules) {
    this.rules = rules;
    blockSeconds = rules.get(Setting.BLOCK_HOURS) * Clock.HOUR;
    medianBlocks = (int) rules.get(Setting.MEDIAN_BLOCKS);
    floorBlocks = (int) rules.get(Setting.FLOOR_BLOCKS);
    newestFirst = new double[Math.max(medianBlocks, floorBlocks)];
  }

  /** Takes a residual, and tells the alarm whenever that completes a block. */
  void add(long time, long covered, double residual, double spread, Alarm alarm) {
    sum += covered * residual;
    seconds += covered;
    if (seconds < blockSeconds) {
      return;
    }
    System.arraycopy(newestFirst, 0, newestFirst, 1, newestFirst.length - 1);
    newestFirst[0] = sum / seconds;
    sum = 0;
    seconds = 0;
    if (++blocks >= medianBlocks) {
      decide(time, spread, alarm);
    }
  }

  private void decide(long time, double spread, Alarm alarm) {
    double median = median();
    double threshold =
        Math.min(
            rules.get(Setting.MAX_DRIFT),
            rules.get(Setting.MIN_DRIFT) + rules.get(Setting.DRIFT_SIGMAS) * spread);
    double share = (median - baseline) / threshold;
    // The least of many blocks lies below their mean, the more so the noisier the signal.
    double allowance = rules.get(Setting.FLOOR_SIGMAS) * spread;
    double floor =
        blocks < floorBlocks
            ? floorBaseline
            : Arrays.stream(newestFirst, 0, floorBlocks).min().orElseThrow() + allowance;
    share = Math.max(share, (floor - floorBaseline) / (rules.get(Setting.FLOOR_DRIFT) + allowance));
    alarm.take(time, median, share > (alarm.on() ? rules.get(Setting.CLEAR_SHARE) : 1), 1, 1);
    if (!alarm.on()) {
      baseline = follow(baseline, median, Setting.BASELINE_BLOCKS, Setting.BASELINE_FALL);
      floorBaseline =
          follow(floorBaseline, floor, Setting.FLOOR_BASELINE_BLOCKS, Setting.FLOOR_BASELINE_FALL);
    }
  }

  private double follow(double from, double to, Setting slowness, Setting fall) {
    double moved = from + (to - from) / rules.get(slowness);
    return Math.max(-rules.get(fall), Math.min(rules.get(Setting.BASELINE_RISE), moved));
  }

  void forgetResiduals() {
    blocks = 0;
    sum = 0;
    seconds = 0;
  }

  void reset() {
    forgetResiduals();
    baseline = 0;
    floorBaseline = 0;
  }

  /** Returns the upper median of the latest blocks, or NaN before the first. */
  double median() {
    double[] sorted = Arrays.copyOf(newestFirst, (int) Math.min(blocks, medianBlocks));
    Arrays.sort(sorted);
    return blocks == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  void transfer(State state) throws IOException {
    state.fill(newestFirst);
    blocks = state.of(blocks);
    sum = state.of(sum);
    seconds = state.of(seconds);
    baseline = state.of(baseline);
    floorBaseline = state.of(floorBaseline);
  }
}
