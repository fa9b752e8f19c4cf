package org.galeward.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.Advice;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Progress;
import org.galeward.strategy.Strategies;

/** The advice for every mode of a sheet, got in batches that never split a turbine. */
final class AdviceColumn implements AutoCloseable {
  private static final int BATCH = 2_000;
  private static final int SHARED = 4_096;

  /** Most sheets get a few dozen different pieces of advice, and only the rest is spooled. */
  private final List<Advice> common = new ArrayList<>();

  private final Map<Advice, Integer> commonIndex = new HashMap<>();
  private final SpooledList<Advice> rare = Codecs.advice();
  private int[] indexes = new int[0];

  void fill(List<GradedMode> modes, Strategies strategies, Progress progress) {
    int n = modes.size();
    // Sorting by a hash of the turbine brings its rows together with no table of names. Turbines
    // that collide merely share a batch.
    long[] keys = new long[n];
    for (int i = 0; i < n; i++) {
      String turbine = modes.get(i).mode().turbine();
      keys[i] = (long) (turbine == null ? i : turbine.hashCode() | Integer.MIN_VALUE) << 32 | i;
    }
    Arrays.sort(keys);
    indexes = new int[n];
    Problems problems = new Problems();
    for (int start = 0, end; start < n; start = end) {
      end = Math.min(n, start + BATCH);
      while (end < n && keys[end] >> 32 == keys[end - 1] >> 32) {
        end++;
      }
      // Twice the limit leaves room for a collision, and is still enough for the refusal.
      int taken = Math.min(end - start, BATCH + 2 * Strategies.MAX_MODES_PER_TURBINE);
      List<GradedMode> batch =
          Arrays.stream(keys, start, start + taken).mapToObj(key -> modes.get((int) key)).toList();
      List<Advice> advice = strategies.advise(batch);
      if (taken < end - start) {
        problems.add("", "too many rows share a turbine.", "Split the file.");
      }
      problems.throwIfAny();
      for (int i = 0; i < taken; i++) {
        indexes[(int) keys[start + i]] = keep(advice.get(i));
      }
      progress.report("Choosing strategies", end, n);
    }
  }

  private int keep(Advice advice) {
    Integer known = commonIndex.get(advice);
    if (known != null) {
      return known;
    }
    if (common.size() < SHARED) {
      commonIndex.put(advice, common.size());
      common.add(advice);
      return common.size() - 1;
    }
    rare.add(advice);
    return SHARED + rare.size() - 1;
  }

  Advice get(int mode) {
    int index = indexes[mode];
    return index < SHARED ? common.get(index) : rare.get(index - SHARED);
  }

  @Override
  public void close() {
    rare.close();
  }
}
