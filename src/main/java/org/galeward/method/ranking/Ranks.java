package org.galeward.method.ranking;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Competition ranks, as in 1, 2, 2, 4: the highest value is first, and values within {@value #TIE}
 * of the highest of their group share its rank.
 */
public final class Ranks {
  public static final double TIE = 1e-9;

  private final int[] order;
  private final int[] ranks;

  private Ranks(int[] order, int[] ranks) {
    this.order = order;
    this.ranks = ranks;
  }

  /** Ranks the values, with those at some indexes after all the others. */
  public static Ranks of(double[] values, IntToDoubleFunction tieBreak, IntPredicate last) {
    if (IntStream.range(0, values.length).noneMatch(last)) {
      return of(values, tieBreak);
    }
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    double drop = all.getMax() - all.getMin() + 1;
    return of(
        IntStream.range(0, values.length)
            .mapToDouble(i -> last.test(i) ? values[i] - drop : values[i])
            .toArray(),
        tieBreak);
  }

  /** Ranks the values. Those that share a rank are listed by falling tie-break, then by index. */
  public static Ranks of(double[] values, IntToDoubleFunction tieBreak) {
    int n = values.length;
    int[] order = IntStream.range(0, n).toArray();
    int[] spare = new int[n];
    double[] keys = values.clone();
    double[] spareKeys = new double[n];
    sort(order, keys, spare, spareKeys, 0, n);
    int[] ranks = new int[n];
    for (int start = 0, end = 0; start < n; start = end) {
      double leader = keys[start];
      do {
        ranks[order[end++]] = start + 1;
      } while (end < n && leader - keys[end] <= TIE);
      if (end - start > 1) {
        Arrays.sort(order, start, end);
        for (int i = start; i < end; i++) {
          // Rounded, so that sums which differ only by their order of addition are equal.
          keys[i] = Math.rint(tieBreak.applyAsDouble(order[i]) / TIE);
        }
        sort(order, keys, spare, spareKeys, start, end);
      }
    }
    return new Ranks(order, ranks);
  }

  /** Returns the rank of the value at this index, from 1. */
  public int rank(int index) {
    return ranks[index];
  }

  /** Returns the index of the value that is listed at this position, from 0. */
  public int at(int position) {
    return order[position];
  }

  /** A stable merge sort by falling key. The JDK's would box a million indexes. */
  private static void sort(
      int[] order, double[] keys, int[] spare, double[] spareKeys, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(order, keys, spare, spareKeys, from, middle);
    sort(order, keys, spare, spareKeys, middle, to);
    System.arraycopy(order, from, spare, from, middle - from);
    System.arraycopy(keys, from, spareKeys, from, middle - from);
    for (int left = from, right = middle, out = from; left < middle; out++) {
      if (right < to && keys[right] > spareKeys[left]) {
        keys[out] = keys[right];
        order[out] = order[right++];
      } else {
        keys[out] = spareKeys[left];
        order[out] = spare[left++];
      }
    }
  }
}
