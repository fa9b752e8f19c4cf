package org.galeward.method.inference;

/** What the rules of one output concluded in one evaluation. Each thread reuses its own. */
final class Firings {
  private static final ThreadLocal<Firings> OWN = ThreadLocal.withInitial(() -> new Firings(0));

  /** Three inputs, for a caller that has no array. */
  final double[] scores = new double[3];

  /** For each output term, the highest of its rules' strengths under MAX, and else their sum. */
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
