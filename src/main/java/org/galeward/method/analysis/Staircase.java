package org.galeward.method.analysis;

import java.util.ArrayList;
import java.util.List;

/**
 * Points of a plane, kept only to tell whether one lies at or below a corner on both axes.
 *
 * <p>It holds the minimal points, whose y falls as x rises, in a linked list. A tree of 64-bit
 * words finds the step before any x in four reads for up to 16 million places.
 */
final class Staircase {
  private final List<long[]> levels = new ArrayList<>();
  private final double[] heights;

  /** Step 0 stands before all others and is infinitely high. As a successor, 0 is the end. */
  private final int[] next;

  /** Makes room for x from 1 up to and including the width. */
  Staircase(int width) {
    heights = new double[width + 1];
    next = new int[width + 1];
    int words = width + 1;
    do {
      words = (words + 63) >> 6;
      levels.add(new long[words]);
    } while (words > 1);
    heights[0] = Double.POSITIVE_INFINITY;
    mark(0);
  }

  boolean reaches(int x, double y) {
    return heights[floor(0, x)] <= y;
  }

  void add(int x, double y) {
    int before = floor(0, x);
    if (heights[before] <= y) {
      return;
    }
    int after = next[before];
    for (; after != 0 && heights[after] >= y; after = next[after]) {
      unmark(after);
    }
    next[before] = x;
    next[x] = after;
    heights[x] = y;
    mark(x);
  }

  void clear() {
    for (int step = next[0]; step != 0; step = next[step]) {
      unmark(step);
    }
    next[0] = 0;
  }

  private int floor(int level, int x) {
    long[] words = levels.get(level);
    int word = x >> 6;
    long bits = words[word] & (-1L >>> (63 - (x & 63)));
    if (bits == 0) {
      word = floor(level + 1, word - 1);
      bits = words[word];
    }
    return (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
  }

  private void mark(int x) {
    for (int level = 0, at = x; level < levels.size(); level++, at >>= 6) {
      levels.get(level)[at >> 6] |= 1L << (at & 63);
    }
  }

  private void unmark(int x) {
    for (int level = 0, at = x; level < levels.size(); level++, at >>= 6) {
      long[] words = levels.get(level);
      words[at >> 6] &= ~(1L << (at & 63));
      if (words[at >> 6] != 0) {
        return;
      }
    }
  }
}
