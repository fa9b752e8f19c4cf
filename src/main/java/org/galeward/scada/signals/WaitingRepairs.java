package org.galeward.scada.signals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The repairs that wait for the signals to reach their time. */
final class WaitingRepairs {
  /** A repair of the mode of the watch at this index, which is that mode's first. */
  record Repair(long time, int watch, boolean replaced) {}

  private final NavigableSet<Repair> waiting =
      new TreeSet<>(
          Comparator.comparingLong(Repair::time)
              .thenComparingInt(Repair::watch)
              .thenComparing(Repair::replaced));

  void add(Repair repair) {
    waiting.add(repair);
  }

  void clear() {
    waiting.clear();
  }

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  /** Removes the earliest repair, if it is no later than this time. */
  @Nullable Repair takeDue(long time) {
    return waiting.isEmpty() || waiting.first().time() > time ? null : waiting.pollFirst();
  }

  void transfer(StateFields state) throws IOException {
    List<Repair> own = new ArrayList<>(waiting);
    long count = state.of((long) own.size());
    for (int i = 0; i < count; i++) {
      Repair from = i < own.size() ? own.get(i) : new Repair(0, 0, false);
      waiting.add(
          new Repair(
              state.of(from.time()),
              (int) state.of((long) from.watch()),
              state.of(from.replaced())));
    }
  }
}
