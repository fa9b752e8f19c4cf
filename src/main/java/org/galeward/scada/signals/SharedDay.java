package org.galeward.scada.signals;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sums of a day's rows, kept once for several signals of a turbine.
 *
 * <p>On most days every signal learns from the same samples, and most of its products are of the
 * load terms, which all share. So a regression follows this table while it takes each settled
 * sample. It takes its part of the sums when the day ends, or when it must pass a sample over, and
 * then adds its own rows until it can follow from a first row again.
 */
final class SharedDay {
  private final CurrentSample inputs;
  private final int[] signals;
  private @Nullable TrainingSums sums;
  private long day;
  private boolean followed;

  private SharedDay(CurrentSample inputs, Collection<Integer> signals) {
    this.inputs = inputs;
    this.signals = signals.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns tables that between them hold every watch for drift, each with its references. */
  static List<SharedDay> of(SignalRules rules, CurrentSample inputs) {
    List<String> names = rules.layout().names();
    List<SharedDay> tables = new ArrayList<>();
    Set<Integer> signals = new TreeSet<>();
    for (WatchedSignal watch : rules.watches()) {
      List<Integer> own =
          watch.drift() ? IntStream.of(watch.columnsIn(names)).boxed().toList() : List.of();
      if (signals.size() + own.stream().filter(column -> !signals.contains(column)).count()
          > TermRow.MAX_SIGNALS) {
        tables.add(new SharedDay(inputs, signals));
        signals.clear();
      }
      signals.addAll(own);
    }
    if (!signals.isEmpty()) {
      tables.add(new SharedDay(inputs, signals));
    }
    return tables;
  }

  boolean holds(int[] wanted) {
    return IntStream.of(wanted).allMatch(signal -> Arrays.binarySearch(signals, signal) >= 0);
  }

  /** Returns where the load terms, and then these signals, are in the table. */
  int[] columnsOf(int[] wanted) {
    return IntStream.concat(
            IntStream.range(0, ThermalLoad.TERMS),
            IntStream.of(wanted)
                .map(signal -> ThermalLoad.TERMS + Arrays.binarySearch(signals, signal)))
        .toArray();
  }

  /** Returns whether the current sample would be the table's first row. */
  boolean isStarting() {
    return sums == null || day != inputs.clock().day();
  }

  /** Asks for the current sample to be added. */
  void follow() {
    followed = true;
  }

  /** Adds the rows before the current sample to the sums of one that followed on that day. */
  void addTo(TrainingSums own, int[] columns, long followedOn) {
    if (sums != null && day == followedOn) {
      own.addAll(sums, columns);
    }
  }

  /** Takes the current sample, which is settled, once every signal has. */
  void take() {
    if (!followed) {
      sums = null;
      return;
    }
    followed = false;
    if (isStarting()) {
      sums = empty();
      day = inputs.clock().day();
    }
    inputs.row().setSignals(inputs.screen(), signals);
    requireNonNull(sums).add(inputs.clock().covered(), inputs.row());
  }

  private TrainingSums empty() {
    return new TrainingSums(ThermalLoad.TERMS + signals.length, ThermalLoad.TERMS + signals.length);
  }

  void transfer(StateFields state) throws IOException {
    if (state.of(sums != null)) {
      sums = sums != null ? sums : empty();
      sums.transfer(state, fields -> day = fields.of(day));
    }
  }
}
