package org.galeward.input.feeds.samples;

import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.scada.signals.SampleSink;

/**
 * Makes one sample of all of a turbine's rows at an instant, whatever their order.
 *
 * <p>A row in the repeated autumn hour arrives at its first possible instant. Such rows are taken
 * in the order of their values: each stays unless it contradicts what is there, and otherwise moves
 * to its second instant.
 */
public final class SampleMerger implements RowSink {
  static final int MAX_ROWS_AT_ONCE = 10_000;

  private final String turbine;
  private final SampleSink sink;
  private final double[] sample;
  private final NavigableMap<Long, Set<double[]>> placed = new TreeMap<>();
  private final Set<double[]> unplaced = new TreeSet<>(Arrays::compare);
  // The usual case, one plain row at an instant, waits in the sample and touches no collection.
  private boolean waiting;
  private long time = Long.MIN_VALUE;
  private int shift;
  private long repeats;
  private long conflicts;

  public SampleMerger(String turbine, int width, SampleSink sink) {
    this.turbine = turbine;
    this.sink = sink;
    sample = new double[width];
  }

  @Override
  public void accept(long rowTime, int rowShift, double[] values) {
    if (rowTime != time) {
      giveBefore(rowTime);
      time = rowTime;
    }
    if (!waiting && rowShift == 0 && placed.isEmpty() && unplaced.isEmpty()) {
      System.arraycopy(values, 0, sample, 0, sample.length);
      waiting = true;
      return;
    }
    if (waiting) {
      add(at(time), sample.clone());
      waiting = false;
    }
    shift = Math.max(shift, rowShift);
    add(rowShift == 0 ? at(time) : unplaced, values.clone());
  }

  /** Gives the samples that still wait. */
  public void finish() {
    giveBefore(Long.MAX_VALUE);
  }

  public long repeats() {
    return repeats;
  }

  public long conflicts() {
    return conflicts;
  }

  private Set<double[]> at(long instant) {
    return placed.computeIfAbsent(instant, key -> new TreeSet<>(Arrays::compare));
  }

  private void add(Set<double[]> rows, double[] row) {
    repeats += rows.add(row) ? 0 : 1;
    if (rows.size() > MAX_ROWS_AT_ONCE) {
      throw new InputException(
          "turbine " + Text.quote(turbine),
          "over %s different rows have the time %s, which is the limit."
              .formatted(MAX_ROWS_AT_ONCE, Instant.ofEpochSecond(time)),
          "Check that the time column holds the time of day.");
    }
  }

  private void giveBefore(long limit) {
    if (waiting) {
      waiting = false;
      sink.accept(time, sample);
      return;
    }
    for (double[] row : unplaced) {
      boolean fits = at(time).stream().allMatch(other -> agree(row, other));
      add(at(fits ? time : time + shift), row);
    }
    unplaced.clear();
    shift = 0;
    while (!placed.isEmpty() && placed.firstKey() < limit) {
      Map.Entry<Long, Set<double[]>> first = placed.pollFirstEntry();
      for (int i = 0; i < sample.length; i++) {
        sample[i] = merged(first.getValue(), i);
      }
      sink.accept(first.getKey(), sample);
    }
  }

  private static boolean agree(double[] a, double[] b) {
    return IntStream.range(0, a.length).noneMatch(i -> a[i] < b[i] || a[i] > b[i]);
  }

  private double merged(Set<double[]> rows, int signal) {
    double value = Double.NaN;
    for (double[] row : rows) {
      if (row[signal] < value || row[signal] > value) {
        conflicts++;
        return Double.NaN;
      }
      value = Double.isNaN(value) ? row[signal] : value;
    }
    return value;
  }
}
