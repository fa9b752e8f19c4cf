package org.galeward.scada.signals;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Counts the missing, impossible and frozen values of each sample, and leaves them out. */
final class Screen {
  static final int POWER = 0;
  static final int SPEED = 1;
  static final int AMBIENT = 2;

  private final Watch.Range[] possible;
  private final double frozenSeconds;
  private final double frozenRowSeconds;
  private final double[] previous;
  private final long[] changed;
  private final double[] sound;
  private long rowChanged;
  private boolean ambientVaries;
  private long missing;
  private long frozen;
  private long impossible;

  Screen(SignalRules rules, List<String> names) {
    possible = names.stream().map(rules::possible).toArray(Watch.Range[]::new);
    frozenSeconds = rules.get(Setting.FROZEN_HOURS) * Clock.HOUR;
    frozenRowSeconds = rules.get(Setting.FROZEN_ROW_MINUTES) * 60;
    previous = new double[names.size()];
    Arrays.fill(previous, Double.NaN);
    changed = new long[names.size()];
    sound = new double[names.size()];
  }

  /**
   * Returns the values with NaN for each that is unsound, in an array that the next call reuses.
   */
  double[] pass(long time, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i]) && values[i] != previous[i]) {
        ambientVaries |= i == AMBIENT && !Double.isNaN(previous[i]);
        previous[i] = values[i];
        changed[i] = time;
        rowChanged = time;
      }
    }
    boolean rowFrozen = time - rowChanged >= frozenRowSeconds;
    for (int i = 0; i < values.length; i++) {
      sound[i] = Double.NaN;
      if (Double.isNaN(values[i])) {
        missing++;
      } else if (!possible[i].contains(values[i])) {
        impossible++;
      } else if (rowFrozen || stuck(i, time - changed[i])) {
        frozen++;
      } else {
        sound[i] = values[i];
      }
    }
    return sound;
  }

  // Power and speed rightly stay at zero or at their rating for days. The air at sea changes
  // slowly,
  // and an ambient value that never changed has no weight in a model.
  private boolean stuck(int column, long seconds) {
    return column > AMBIENT
        ? seconds >= frozenSeconds
        : column == AMBIENT && ambientVaries && seconds >= 3 * frozenSeconds;
  }

  /** Returns whether the column has ever had a value, sound or not. */
  boolean reported(int column) {
    return !Double.isNaN(previous[column]);
  }

  void report(Map<String, Long> counts) {
    counts.put("missing", missing);
    counts.put("frozen", frozen);
    counts.put("impossible", impossible);
  }

  void transfer(State state) throws IOException {
    state.fill(previous);
    state.fill(changed);
    rowChanged = state.of(rowChanged);
    ambientVaries = state.of(ambientVaries);
    missing = state.of(missing);
    frozen = state.of(frozen);
    impossible = state.of(impossible);
  }
}
