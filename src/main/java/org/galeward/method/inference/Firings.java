package org.galeward.method.inference;

import java.util.Arrays;

/** What the rules of one output concluded in one evaluation. Each thread reuses its own. */
final class Firings {
  private static final ThreadLocal<Firings> OWN = ThreadLocal.withInitial(() -> new Firings(0));

  /** Three inputs, for a caller that has no array. */
  final double[] scores = new double[3];

  /** For each output term, the highest of its rules' strengths or their sum, unless it has cuts. */
  final double[] levels;

  // The cuts: so many copies of a term, each cut off at a height. A term's lie together, up to its
  // end.
  final double[] heights;
  final double[] copies;
  final int[] ends;

  // Room for the steps before and after.
  final double[] degrees;
  final long[] keys;
  final int[] indexes;
  final int[] order;

  final ExcessSearch search = new ExcessSearch();
  CutGroup[] groups = {};

  private Firings(int room) {
    levels = new double[room];
    heights = new double[room];
    copies = new double[room];
    ends = new int[room];
    degrees = new double[room];
    keys = new long[room];
    indexes = new int[room];
    order = new int[room];
  }

  /** Orders a few cuts by rising height. */
  void sortCuts(int from, int to) {
    for (int next = from + 1; next < to; next++) {
      double height = heights[next];
      double count = copies[next];
      int at = next;
      for (; at > from && heights[at - 1] > height; at--) {
        heights[at] = heights[at - 1];
        copies[at] = copies[at - 1];
      }
      heights[at] = height;
      copies[at] = count;
    }
  }

  /** Returns one of the groups, which are asked for in turn from the first. */
  CutGroup group(int index, SummedTerm term) {
    if (index == groups.length) {
      groups = Arrays.copyOf(groups, index + 1);
      groups[index] = new CutGroup(term);
    }
    return groups[index];
  }

  /** Returns this thread's, with arrays of at least this length and of any content. */
  static Firings of(int room) {
    Firings own = OWN.get();
    if (own.levels.length < room) {
      own = new Firings(room);
      OWN.set(own);
    }
    return own;
  }
}
