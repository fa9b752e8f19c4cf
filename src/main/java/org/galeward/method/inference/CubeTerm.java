package org.galeward.method.inference;

import static java.util.Objects.requireNonNull;
import static org.galeward.method.inference.DegreeBits.max;
import static org.galeward.method.inference.DegreeBits.min;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An output term that some of a cube's eight rules conclude, and the later such terms.
 *
 * <p>A cube is a pair of terms of each input. Knowing its few output terms beforehand, an
 * evaluation needs no array, and reads only their tables and those of their overlaps.
 *
 * @param rules a bit for each rule that concludes this term
 * @param overlap the minimum of this term and the one before, unless that is empty
 */
record CubeTerm(long rules, CutTable table, @Nullable CutTable overlap, @Nullable CubeTerm next) {
  static final int RULES = 8;

  /**
   * Takes what each rule concludes, or a number past the last term. Returns null if none concludes
   * anything, or a term overlaps more than its neighbours among them.
   */
  static @Nullable CubeTerm of(List<Integer> concluded, CutMaximum output) {
    int[] terms =
        concluded.stream()
            .mapToInt(term -> term)
            .filter(term -> output.table(term, term) != null)
            .sorted()
            .distinct()
            .toArray();
    CubeTerm chain = null;
    for (int i = terms.length - 1; i >= 0; i--) {
      int term = terms[i];
      if (Arrays.stream(terms).skip(i + 2).anyMatch(later -> output.table(term, later) != null)) {
        return null;
      }
      long rules =
          IntStream.range(0, RULES)
              .mapToLong(rule -> concluded.get(rule) == term ? 1L << rule : 0)
              .sum();
      chain =
          new CubeTerm(
              rules,
              requireNonNull(output.table(term, term)),
              i == 0 ? null : output.table(terms[i - 1], term),
              chain);
    }
    return chain;
  }

  /** Takes the bits of the inputs' degrees. Rules are numbered with x in the highest place. */
  double centroid(long x0, long x1, long y0, long y1, long z0, long z1, Grid grid) {
    double mass = 0;
    double moment = 0;
    long before = 0;
    for (CubeTerm term = this; term != null; term = term.next) {
      long level =
          max(min(x0, term.face(0, y0, y1, z0, z1)), min(x1, term.face(4, y0, y1, z0, z1)));
      double height = Double.longBitsToDouble(level);
      int row = term.table.row(height);
      mass += term.table.mass(row, height);
      moment += term.table.moment(row, height);
      CutTable shared = term.overlap;
      if (shared != null) {
        height = Double.longBitsToDouble(min(level, before));
        row = shared.row(height);
        mass -= shared.mass(row, height);
        moment -= shared.moment(row, height);
      }
      before = level;
    }
    return grid.balance(mass, moment);
  }

  private long face(int rule, long y0, long y1, long z0, long z1) {
    return max(min(y0, edge(rule, z0, z1)), min(y1, edge(rule + 2, z0, z1)));
  }

  private long edge(int rule, long z0, long z1) {
    return max(z0 & (rules << (63 - rule) >> 63), z1 & (rules << (62 - rule) >> 63));
  }
}
