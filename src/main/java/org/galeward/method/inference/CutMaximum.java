package org.galeward.method.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The maximum of terms of any shape, each cut off at its level.
 *
 * <p>As in {@link ClippedGaussians}, a maximum is the signed sum of the minima of all subsets. Only
 * subsets whose terms overlap count, which for triangles are the terms and their neighbouring
 * pairs.
 */
final class CutMaximum implements Centroid {
  static final int MAX_SUBSETS = 127;

  /** An earlier subset and one more term. The first subsets are the terms, each its own parent. */
  private record Subset(int parent, int term, double sign, CutTable table) {}

  private final Subset[] subsets;
  private final int terms;
  private final Grid grid;

  private CutMaximum(List<Subset> subsets, int terms, Grid grid) {
    this.terms = terms;
    this.subsets = subsets.toArray(Subset[]::new);
    this.grid = grid;
  }

  /** Returns null if too many terms overlap. */
  static @Nullable CutMaximum of(double[][] samples, Grid grid) {
    List<Subset> subsets = new ArrayList<>();
    List<double[]> envelopes = new ArrayList<>(List.of(samples));
    for (int term = 0; term < samples.length; term++) {
      subsets.add(new Subset(term, term, 1, new CutTable(samples[term], grid)));
    }
    for (int parent = 0; parent < subsets.size(); parent++) {
      for (int term = subsets.get(parent).term() + 1; term < samples.length; term++) {
        double[] envelope = envelopes.get(parent).clone();
        double[] added = samples[term];
        Arrays.setAll(envelope, i -> Math.min(envelope[i], added[i]));
        if (Arrays.stream(envelope).anyMatch(sample -> sample > 0)) {
          if (subsets.size() == MAX_SUBSETS) {
            return null;
          }
          envelopes.add(envelope);
          subsets.add(
              new Subset(parent, term, -subsets.get(parent).sign(), new CutTable(envelope, grid)));
        }
      }
    }
    return new CutMaximum(subsets, samples.length, grid);
  }

  /** Returns the minimum of two terms in rising order, or null if there is none or it is empty. */
  @Nullable CutTable table(int first, int second) {
    return first >= terms
        ? null
        : Arrays.stream(subsets)
            .filter(subset -> subset.parent() == first && subset.term() == second)
            .map(Subset::table)
            .findFirst()
            .orElse(null);
  }

  @Override
  public double of(Firings firings) {
    double[] levels = firings.levels;
    double mass = 0;
    double moment = 0;
    for (int i = 0; i < subsets.length; i++) {
      Subset subset = subsets[i];
      double level = Math.min(levels[subset.parent()], levels[subset.term()]);
      levels[i] = level;
      if (level > 0) {
        int row = subset.table().row(level);
        mass += subset.sign() * subset.table().mass(row, level);
        moment += subset.sign() * subset.table().moment(row, level);
      }
    }
    return grid.balance(mass, moment);
  }
}
