package org.galeward.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.Advice;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Progress;
import org.galeward.fmea.RaisedJob;
import org.galeward.input.spool.SpoolCodecs;
import org.galeward.method.drools.Strategies;
import org.galeward.plumbing.LazyLists;
import org.galeward.plumbing.ParallelBatches;
import org.galeward.plumbing.SpooledList;

/**
 * The advice for every mode of a sheet, and the jobs, got in batches that never split a turbine.
 */
final class AdviceColumn implements AutoCloseable {
  private static final int BATCH = 2_000;
  private static final int SHARED = 4_096;

  /** Most sheets get a few dozen different pieces of advice, and only the rest is spooled. */
  private final List<Advice> common = new ArrayList<>();

  private final Map<Advice, Integer> commonIndex = new HashMap<>();
  private final SpooledList<Advice> rare = SpoolCodecs.advice();

  private final List<RaisedJob> jobs = new ArrayList<>();

  /** For each mode, first its turbine's hash, and in the end the index of its advice. */
  private int[] indexes = new int[0];

  private int size;

  /** Notes the turbine of the next mode. */
  void expect(FailureMode mode) {
    if (size == indexes.length) {
      indexes = Arrays.copyOf(indexes, size + size / 2 + 64);
    }
    String turbine = mode.turbine();
    indexes[size] = turbine == null ? size : turbine.hashCode() | Integer.MIN_VALUE;
    size++;
  }

  void fill(List<GradedMode> modes, Assessor assessor, Progress progress) {
    // Sorting by a hash of the turbine brings its rows together with no table of names. Turbines
    // that collide merely share a batch.
    long[] keys = new long[size];
    Arrays.setAll(keys, i -> (long) indexes[i] << 32 | i);
    Arrays.sort(keys);
    List<Integer> cuts = new ArrayList<>(List.of(0));
    for (int end = 0; end < size; ) {
      end = Math.min(size, end + BATCH);
      while (end < size && keys[end] >> 32 == keys[end - 1] >> 32) {
        end++;
      }
      cuts.add(end);
    }
    int[] done = {0};
    ParallelBatches.inOrder(
        cuts.size() - 1,
        batch ->
            advise(
                LazyLists.of(
                    cuts.get(batch + 1) - cuts.get(batch),
                    i -> modes.get((int) keys[cuts.get(batch) + i])),
                assessor),
        advised -> {
          jobs.addAll(advised.jobs());
          advised.advice().forEach(one -> indexes[(int) keys[done[0]++]] = keep(one));
          progress.report("Choosing strategies", done[0], size);
        });
  }

  private Assessor.Advised advise(List<GradedMode> batch, Assessor assessor) {
    if (batch.size() < 4 * BATCH) {
      return assessor.advise(List.copyOf(batch));
    }
    // Twice the limit leaves room for a collision, and is still enough for the refusal.
    int taken = Math.min(batch.size(), BATCH + 2 * Strategies.MAX_MODES_PER_TURBINE);
    // The heap need hold only one huge turbine at a time.
    synchronized (this) {
      Assessor.Advised advised = assessor.advise(List.copyOf(batch.subList(0, taken)));
      if (taken < batch.size()) {
        throw new InputException("", "too many rows share a turbine.", "Split the file.");
      }
      return advised;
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

  List<RaisedJob> jobs() {
    return jobs;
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
