package org.galeward.method.analysis;

import java.util.Arrays;

/** The 5 % and 95 % points of a stream of numbers, exactly, from only a tenth of them. */
final class TailPercentiles {
  private static final int PARTS = 20;

  // Heaps of the smallest values and of the negated largest, with the first to be dropped on top.
  private final double[] lowest;
  private final double[] highest;
  private int count;

  /** Makes room for at most this many values. */
  TailPercentiles(int most) {
    lowest = new double[inTail(most)];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    highest = lowest.clone();
  }

  private static int inTail(int values) {
    return (values + PARTS - 1) / PARTS;
  }

  void add(double value) {
    count++;
    offer(lowest, value);
    offer(highest, -value);
  }

  private static void offer(double[] heap, double value) {
    if (value >= heap[0]) {
      return;
    }
    int at = 0;
    for (int child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1] > heap[child]) {
        child++;
      }
      if (heap[child] <= value) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = value;
  }

  /** Returns the ⌈n / 20⌉th smallest and largest of the n values; NaN if there are none. */
  Uncertainty.Range range() {
    return new Uncertainty.Range(edge(lowest), -edge(highest));
  }

  private double edge(double[] heap) {
    double[] sorted = heap.clone();
    Arrays.sort(sorted);
    return count == 0 ? Double.NaN : sorted[inTail(count) - 1];
  }
}
