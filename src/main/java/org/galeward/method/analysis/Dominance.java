package org.galeward.method.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.galeward.fmea.Scores;
import org.galeward.method.ranking.Ranks;
import org.jspecify.annotations.Nullable;

/**
 * Watches a stream of graded modes for one with a lower risk than a mode that it dominates.
 *
 * <p>Only distinct triples of scores are kept, and they are searched each time their count has
 * grown fourfold, so a sheet with a pair near its top costs next to nothing. A search takes n log n
 * time. In the order of S, then O, then D, a triple comes after all that it dominates. A merge sort
 * by risk then brings each triple together with the earlier, riskier ones, and a {@link Staircase}
 * of their O and D tells whether it dominates one of them.
 */
public final class Dominance {
  /** Triples past this many distinct ones are left out, which bounds the memory. */
  public static final int MAX_TRIPLES = 1 << 20;

  private static final int FIRST_SEARCH = 256;
  private static final int FIELDS = 4;
  private static final int RISK = 3;

  /** Two rows: the worse scores at least as high on every factor, yet has the lower risk. */
  public record Pair(int worse, int better) {}

  private double[] points = new double[FIELDS * FIRST_SEARCH];
  private int[] rows = new int[FIRST_SEARCH];

  /** Open addressing, at most half full: each slot holds a triple's index plus one, or 0. */
  private int[] slots = new int[2 * FIRST_SEARCH];

  private int size;
  private int searched;
  private @Nullable Pair found;

  /** Takes note of a row. Equal scores must come with equal risks. */
  public void add(int row, Scores scores, double risk) {
    if (found != null || size == MAX_TRIPLES) {
      return;
    }
    int slot = slot(scores.severity(), scores.occurrence(), scores.detection());
    if (slots[slot] != 0) {
      return;
    }
    points[FIELDS * size] = scores.severity();
    points[FIELDS * size + 1] = scores.occurrence();
    points[FIELDS * size + 2] = scores.detection();
    points[FIELDS * size + RISK] = risk;
    rows[size] = row;
    slots[slot] = ++size;
    if (size == rows.length && pair().isEmpty() && size < MAX_TRIPLES) {
      points = Arrays.copyOf(points, 4 * points.length);
      rows = Arrays.copyOf(rows, 4 * rows.length);
      slots = new int[4 * slots.length];
      for (int i = 0; i < size; i++) {
        slots[slot(get(i, 0), get(i, 1), get(i, 2))] = i + 1;
      }
    }
  }

  /**
   * Returns a pair among the rows so far whose risks differ by more than a tie, if there is one.
   */
  public Optional<Pair> pair() {
    if (found == null && searched < size) {
      searched = size;
      found = new Search().within(0, size);
    }
    return Optional.ofNullable(found);
  }

  private int slot(double s, double o, double d) {
    long hash = mix(mix(mix(0, s), o), d);
    for (int slot = (int) hash; ; slot++) {
      slot &= slots.length - 1;
      int held = slots[slot] - 1;
      if (held < 0 || (get(held, 0) == s && get(held, 1) == o && get(held, 2) == d)) {
        return slot;
      }
    }
  }

  private static long mix(long hash, double value) {
    long bits = hash ^ Double.doubleToLongBits(value);
    bits = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
    return bits ^ (bits >>> 32);
  }

  private double get(int point, int field) {
    return points[FIELDS * point + field];
  }

  private final class Search {
    private final int[] order = IntStream.range(0, size).toArray();
    private final int[] spare = new int[size];
    private final int[] occurrences;
    private final Staircase stairs = new Staircase(size);

    Search() {
      sortBy(2);
      occurrences = sortBy(1);
      sortBy(0);
    }

    /** Sorts stably, and returns each point's place, from 1, which equal values share. */
    private int[] sortBy(int field) {
      double[] values = new double[size];
      Arrays.setAll(values, i -> get(i, field));
      Arrays.sort(values);
      int[] places = new int[size];
      Arrays.setAll(places, i -> Arrays.binarySearch(values, get(i, field)) + 1);
      long[] keys = new long[size];
      Arrays.setAll(keys, i -> (long) places[order[i]] << 32 | i);
      Arrays.sort(keys);
      Arrays.setAll(spare, i -> order[(int) keys[i]]);
      System.arraycopy(spare, 0, order, 0, size);
      return places;
    }

    /** Finds a pair in this stretch, or else leaves it sorted by falling risk. */
    @Nullable Pair within(int from, int to) {
      if (to - from < 2) {
        return null;
      }
      int middle = (from + to) >>> 1;
      Pair pair = within(from, middle);
      pair = pair != null ? pair : within(middle, to);
      return pair != null ? pair : merge(from, middle, to);
    }

    private @Nullable Pair merge(int from, int middle, int to) {
      System.arraycopy(order, from, spare, from, middle - from);
      stairs.clear();
      int riskier = from;
      int left = from;
      int out = from;
      for (int right = middle; right < to; right++) {
        int point = order[right];
        double risk = get(point, RISK);
        for (; riskier < middle && get(spare[riskier], RISK) - risk > Ranks.TIE; riskier++) {
          stairs.add(occurrences[spare[riskier]], get(spare[riskier], 2));
        }
        if (stairs.reaches(occurrences[point], get(point, 2))) {
          return Arrays.stream(spare, from, riskier)
              .filter(other -> get(other, 1) <= get(point, 1) && get(other, 2) <= get(point, 2))
              .mapToObj(other -> new Pair(rows[point], rows[other]))
              .findFirst()
              .orElseThrow();
        }
        while (left < middle && get(spare[left], RISK) >= risk) {
          order[out++] = spare[left++];
        }
        order[out++] = point;
      }
      System.arraycopy(spare, left, order, out, middle - left);
      return null;
    }
  }
}
