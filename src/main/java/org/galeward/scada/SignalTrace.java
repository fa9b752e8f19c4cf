package org.galeward.scada;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * One signal against its prediction, thinned to a bounded number of points. Each point is the mean
 * of an equal stretch of time. Where some of its samples were judged, it is the mean of those
 * alone, so that the two lines can be compared.
 */
public final class SignalTrace {
  public static final int MAX_POINTS = 2_000;

  /**
   * The samples from one time on.
   *
   * @param expected NaN in training, at rest, and where no model watches the signal
   * @param highest the largest of all its samples, which is what a limit judges
   */
  public record Point(Instant time, double measured, double expected, double highest) {}

  private final long from;
  private final long width;
  private final List<Point> points = new ArrayList<>();
  private long first;
  private int samples;
  private int judged;
  private double sum;
  private double judgedSum;
  private double expectedSum;
  private double highest;

  /** Takes the times of the first and the last sample that it is to show. */
  public SignalTrace(Instant from, Instant last) {
    this.from = from.getEpochSecond();
    width = Math.max(0, last.getEpochSecond() - this.from) / MAX_POINTS + 1;
  }

  /** Takes samples in time order, and ignores those that are early or have no value. */
  public void add(long time, double measured, double expected) {
    if (time < from || Double.isNaN(measured)) {
      return;
    }
    if (samples > 0 && (time - from) / width != (first - from) / width) {
      close();
    }
    first = samples == 0 ? time : first;
    highest = samples == 0 ? measured : Math.max(highest, measured);
    samples++;
    sum += measured;
    if (!Double.isNaN(expected)) {
      judged++;
      judgedSum += measured;
      expectedSum += expected;
    }
  }

  private void close() {
    points.add(
        new Point(
            Instant.ofEpochSecond(first),
            judged > 0 ? judgedSum / judged : sum / samples,
            judged > 0 ? expectedSum / judged : Double.NaN,
            highest));
    samples = 0;
    judged = 0;
    sum = 0;
    judgedSum = 0;
    expectedSum = 0;
  }

  public List<Point> finish() {
    if (samples > 0) {
      close();
    }
    return List.copyOf(points);
  }
}
