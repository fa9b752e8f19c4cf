package org.galeward.method.rulebase;

import java.util.Arrays;
import org.galeward.fmea.Grade;

/** Cuts the cells, ranked by risk index, into the three grades. */
final class Partition {
  private final long highestLow;
  private final long highestMedium;

  Partition(double[] indices, Shares shares) {
    long[] ranked = new long[indices.length];
    Arrays.setAll(ranked, i -> hundredths(indices[i]));
    Arrays.sort(ranked);
    int low = shares.count(shares.low(), ranked.length);
    highestLow = lastBeforeCut(ranked, low);
    highestMedium = lastBeforeCut(ranked, low + shares.count(shares.medium(), ranked.length));
  }

  Grade grade(double index) {
    long group = hundredths(index);
    if (group <= highestLow) {
      return Grade.LOW;
    }
    return group <= highestMedium ? Grade.MEDIUM : Grade.HIGH;
  }

  // Without the nudge, binary fractions would send true ties at a half to different sides.
  private static long hundredths(double index) {
    return Math.round((index + 1e-9) * 100);
  }

  // Tied cells stay together, or factors of equal weight would be graded differently.
  private static long lastBeforeCut(long[] ranked, int target) {
    int cut = 0;
    for (int count = 1; count <= ranked.length; count++) {
      boolean endsGroup = count == ranked.length || ranked[count] != ranked[count - 1];
      if (endsGroup && Math.abs(count - target) <= Math.abs(cut - target)) {
        cut = count;
      }
    }
    return cut == 0 ? Long.MIN_VALUE : ranked[cut - 1];
  }
}
