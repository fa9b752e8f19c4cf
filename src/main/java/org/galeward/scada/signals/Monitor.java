package org.galeward.scada.signals;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.galeward.fmea.Health;
import org.jspecify.annotations.Nullable;

/**
 * Watches one turbine's signals, in time order, with a small state. What it says at a time depends
 * on no later sample and on no other turbine. It is not thread-safe.
 */
public final class Monitor implements SampleSink {
  private final SignalRules rules;
  private final TrainingPlan plan;
  private final int width;
  private final boolean watchesDrift;
  private final Inputs inputs;
  private final Clock clock;
  private final Caveats caveats;
  private final List<Watcher> watchers;
  private final Repairs repairs = new Repairs();
  private final Coverage coverage;

  /**
   * Starts with no data. Limits hold from the first sample.
   *
   * @param trainTo drift is learnt before this time and judged from it on. If it is null, the
   *     turbine's first {@code train_days} are learnt from, or none if a model is given.
   * @param saved a model to use instead of learning one
   * @param alerts takes each alert when it ends
   * @throws InputException if the model does not fit the rules
   */
  public Monitor(
      SignalRules rules,
      @Nullable Instant trainTo,
      @Nullable NormalModel saved,
      Consumer<Episode> alerts) {
    this.rules = rules;
    plan = TrainingPlan.of(rules, trainTo, saved);
    width = rules.layout().names().size();
    watchesDrift = rules.watches().stream().anyMatch(Watch::drift);
    inputs = new Inputs(rules);
    clock = inputs.clock();
    caveats = new Caveats(rules, inputs);
    coverage = new Coverage(rules);
    watchers =
        rules.watches().stream()
            .map(watch -> new Watcher(rules, watch, plan, inputs, caveats, alerts))
            .toList();
  }

  /** Takes a sample. One at or before the last time is only counted, as a duplicate. */
  @Override
  public void accept(long epochSecond, double[] values) {
    if (values.length != width) {
      throw new IllegalArgumentException(
          "The sample has " + values.length + " values, but the layout has " + width + ".");
    }
    applyRepairsUpTo(epochSecond);
    if (!inputs.advance(epochSecond, values)) {
      return;
    }
    boolean monitoring = false;
    for (int i = 0; i < watchers.size(); i++) {
      Watcher watcher = watchers.get(i);
      watcher.take();
      monitoring = monitoring || watcher.monitoring(watchesDrift);
    }
    if (monitoring && epochSecond >= firstMonitorable()) {
      coverage.take(epochSecond, firstMonitorable());
    }
  }

  private long firstMonitorable() {
    return Math.max(clock.first(), plan.end(clock.first()));
  }

  /**
   * Ends the mode's alerts just before the first sample at or after this time, and if a part was
   * replaced, trains its signals afresh. Repairs may be repeated, and come in any order. One that
   * the samples have passed acts at once, and spares an alert that began after it.
   */
  public void repair(String modeId, Instant time, boolean replaced) {
    for (int i = 0; i < watchers.size(); i++) {
      if (watchers.get(i).watch().mode().equals(modeId)) {
        repairs.add(new Repairs.Repair(time.getEpochSecond(), i, replaced));
        applyRepairsUpTo(clock.last());
        return;
      }
    }
  }

  private void applyRepairsUpTo(long time) {
    for (Repairs.Repair due = repairs.takeDue(time); due != null; due = repairs.takeDue(time)) {
      apply(due);
    }
  }

  private void apply(Repairs.Repair repair) {
    List<Watcher> ofMode = watchersOf(watchers.get(repair.watch()).watch().mode());
    List<String> signals = ofMode.stream().map(watcher -> watcher.watch().signal()).toList();
    for (Watcher watcher : watchers) {
      if (ofMode.contains(watcher)) {
        watcher.repair(repair.time(), repair.replaced());
      } else if (repair.replaced() && signals.contains(watcher.watch().signal())) {
        watcher.shareReplacement(repair.time());
      }
    }
  }

  private List<Watcher> watchersOf(String modeId) {
    return watchers.stream().filter(watcher -> watcher.watch().mode().equals(modeId)).toList();
  }

  /** Returns whether a sound sample that lies wholly after this time shows power above idle. */
  public boolean producedAfter(Instant time) {
    return inputs.producedAfter(time.getEpochSecond());
  }

  /**
   * Returns the gravest alert of a mode's signals. Without one, the mode is known only if every
   * signal that this turbine has ever reported is, and there is at least one. Every repair counts,
   * even if no sample has reached it.
   */
  public Health health(String modeId, Instant now) {
    if (!rules.covers(modeId)) {
      return Health.UNWATCHED;
    }
    List<Watcher> ofMode = afterEveryRepair().watchersOf(modeId);
    List<Watcher> reported = ofMode.stream().filter(Watcher::reported).toList();
    return ModeHealth.of(
        (reported.isEmpty() ? ofMode : reported)
            .stream().map(watcher -> watcher.health(now.getEpochSecond())).toList());
  }

  private Monitor afterEveryRepair() {
    if (repairs.isEmpty()) {
      return this;
    }
    Monitor copy = new Monitor(rules, plan.trainTo(), plan.saved(), alert -> {});
    State.copy(this::transfer, copy::transfer);
    copy.applyRepairsUpTo(Long.MAX_VALUE);
    return copy;
  }

  /** Returns what stood in the way of the signals that the turbine sends, at its last sample. */
  public List<Caveat> caveats() {
    Stream<Caveat> ofSignals =
        watchers.stream()
            .filter(Watcher::reported)
            .flatMap(watcher -> Stream.ofNullable(watcher.caveat(clock.last())));
    boolean watts = inputs.screen().powerUnit().watts();
    return Stream.concat(watts ? Stream.of(caveats.watts()) : Stream.empty(), ofSignals)
        .distinct()
        .toList();
  }

  /** Counts rows as samples, duplicates and gaps, and values as missing, frozen and impossible. */
  public Map<String, Long> quality() {
    Map<String, Long> counts = new LinkedHashMap<>();
    clock.report(counts);
    inputs.screen().report(counts);
    return Collections.unmodifiableMap(counts);
  }

  public @Nullable Instant first() {
    return clock.first() == Clock.NEVER ? null : Instant.ofEpochSecond(clock.first());
  }

  public @Nullable Instant last() {
    return clock.first() == Clock.NEVER ? null : Instant.ofEpochSecond(clock.last());
  }

  /**
   * Returns the model in use, or the one that the data so far gives; null if no signal has a fit.
   */
  public @Nullable NormalModel model() {
    Map<String, Fit> fits = new TreeMap<>();
    Map<String, Long> newestPart = new TreeMap<>();
    for (Watcher watcher : watchers) {
      DriftDetector drift = watcher.drift();
      String signal = watcher.watch().signal();
      if (drift != null && drift.retrainedFrom() >= newestPart.getOrDefault(signal, Clock.NEVER)) {
        newestPart.put(signal, drift.retrainedFrom());
        fits.compute(signal, (name, older) -> drift.latestFit());
      }
    }
    return fits.isEmpty() ? null : new NormalModel(NormalModel.Basis.of(rules), fits);
  }

  /** Returns the stretches after training that had a model and sound data, oldest first. */
  public List<Backtest.Span> monitoredSpans() {
    return coverage.spans();
  }

  /** Returns the time from the first monitored moment to the last, or null if there is none. */
  public Backtest.@Nullable Span monitored() {
    return Backtest.Span.around(monitoredSpans());
  }

  /** Returns the length of the {@link #monitoredSpans}. */
  public double monitoredDays() {
    return monitoredSpans().stream().mapToDouble(Backtest.Span::days).sum();
  }

  /** Returns the alerts in force. */
  public List<Episode> open() {
    return watchers.stream().flatMap(Watcher::open).toList();
  }

  /** Writes the state, from which {@link #read} goes on as if nothing had happened. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(State.VERSION);
    out.writeLong(fingerprint());
    transfer(State.writing(out));
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws IOException if the state is cut short, has a newer version, or was written under other
   *     watches, lags, windows, training end or model. Thresholds and limits may differ.
   */
  public static Monitor read(
      SignalRules rules,
      @Nullable Instant trainTo,
      @Nullable NormalModel saved,
      Consumer<Episode> alerts,
      DataInput in)
      throws IOException {
    int version = in.readInt();
    if (version < State.FIRST_VERSION || version > State.VERSION) {
      throw new IOException(
          "The signal state has version "
              + version
              + ", but this Galeward reads up to version "
              + State.VERSION
              + ". Use the Galeward that wrote it, or replay the data.");
    }
    Monitor monitor = new Monitor(rules, trainTo, saved, alerts);
    if (in.readLong() != monitor.fingerprint()) {
      throw new IOException(
          "The signal state was written with other signals, lags, windows, training end or model. Restore those, or replay the data.");
    }
    monitor.transfer(State.reading(version, in));
    return monitor;
  }

  // Made only of hash codes that the JDK specifies, so that it is the same in every run.
  private long fingerprint() {
    List<Object> parts = new ArrayList<>(rules.layout().names());
    Stream.of(
            Setting.FAST_LAG_HOURS,
            Setting.SLOW_LAG_HOURS,
            Setting.MEDIAN_BLOCKS,
            Setting.FLOOR_BLOCKS)
        .forEach(setting -> parts.add(rules.get(setting)));
    Instant trainTo = plan.trainTo();
    NormalModel saved = plan.saved();
    parts.add(trainTo == null ? Clock.NEVER : trainTo.getEpochSecond());
    for (Watch watch : rules.watches()) {
      parts.addAll(
          List.of(
              watch.mode(),
              watch.signal(),
              watch.limit() != null,
              watch.drift(),
              watch.references()));
    }
    if (saved != null) {
      parts.add(saved.fits().values().stream().map(Fit::intercept).toList());
    }
    return parts.stream()
        .mapToLong(Object::hashCode)
        .reduce(1, (sum, part) -> sum * 1_000_003 + part);
  }

  private void transfer(State state) throws IOException {
    inputs.transfer(state);
    for (Watcher watcher : watchers) {
      watcher.transfer(state);
    }
    if (!state.isFirstVersion()) {
      repairs.transfer(state);
      coverage.transfer(state);
    } else if (clock.last() > firstMonitorable() && (!watchesDrift || model() != null)) {
      coverage.assume(firstMonitorable(), clock.last());
    }
  }
}
