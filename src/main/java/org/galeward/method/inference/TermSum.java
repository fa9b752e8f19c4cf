package org.galeward.method.inference;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sum of activated terms, which may be bounded at 1. A scaled term counts as so many copies,
 * cut above its top.
 *
 * <p>The whole sum is read from each cut's table. For a bound, {@link ExcessSearch} finds the runs
 * that exceed 1, and each is replaced by ones.
 */
final class TermSum implements Centroid {
  private final Grid grid;
  private final boolean isCut;
  private final SummedTerm[] terms;
  private final RunningSums ones;

  /** The first point, the peaks and the last point; empty if there is no bound. */
  private final int[] turns;

  private TermSum(double[][] samples, Grid grid, boolean isCut, boolean isBounded) {
    this.grid = grid;
    this.isCut = isCut;
    terms =
        Arrays.stream(samples).map(term -> new SummedTerm(term, grid)).toArray(SummedTerm[]::new);
    ones = new RunningSums(DoubleStream.generate(() -> 1).limit(grid.size()).toArray(), grid);
    IntStream peaks = Arrays.stream(terms).mapToInt(term -> term.peak);
    turns =
        isBounded
            ? IntStream.concat(IntStream.of(0, grid.size() - 1), peaks)
                .sorted()
                .distinct()
                .toArray()
            : new int[0];
  }

  static TermSum unbounded(double[][] samples, Grid grid, boolean isCut) {
    return new TermSum(samples, grid, isCut, false);
  }

  /** Returns null if a term has several peaks. */
  static @Nullable TermSum bounded(double[][] samples, Grid grid, boolean isCut) {
    TermSum sum = new TermSum(samples, grid, isCut, true);
    return sum.turns[0] < 0 ? null : sum;
  }

  @Override
  public double of(Firings firings) {
    int count = 0;
    double height = 0;
    for (int term = 0, cut = 0; term < terms.length; term++) {
      if (!isCut) {
        firings.heights[term] = 1;
        firings.copies[term] = firings.levels[term];
        firings.ends[term] = term + 1;
      }
      while (cut < firings.ends[term]) {
        int end = Math.min(cut + CutGroup.MAX_CUTS, firings.ends[term]);
        CutGroup group = firings.group(count++, terms[term]);
        group.take(terms[term], firings, cut, end);
        height += group.level;
        cut = end;
      }
    }
    int edges = turns.length == 0 || height <= 1 ? 0 : search(firings, count);
    double mass = 0;
    double moment = 0;
    for (int edge = 0; edge < edges; edge += 2) {
      int from = firings.search.edge(edge);
      int to = firings.search.edge(edge + 1);
      mass += ones.mass(from, to);
      moment += ones.moment(from, to);
      for (int i = 0; i < count; i++) {
        firings.groups[i].takeOff(from, to, ones, firings);
      }
    }
    for (int i = 0; i < count; i++) {
      mass += firings.groups[i].mass;
      moment += firings.groups[i].moment;
    }
    return grid.balance(mass, moment);
  }

  private int search(Firings firings, int count) {
    for (int i = 0; i < count; i++) {
      firings.groups[i].order(firings);
      firings.groups[i].next = i + 1 < count ? firings.groups[i + 1] : null;
    }
    return firings.search.search(firings.groups[0], turns);
  }
}
