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
public final class TurbineMonitor implements SampleSink {
  private final SignalRules rules;
  private final TrainingPlan plan;
  private final int width;
  private final boolean watchesDrift;
  private final CurrentSample inputs;
  private final SampleClock clock;
  private final CaveatWording caveats;
  private final List<SignalDetectors> watchers;
  private final WaitingRepairs repairs = new WaitingRepairs();
  private final MonitoredTime coverage;

  /**
   * Starts with no data. Limits hold from the first sample.
   *
   * @param trainTo drift is learnt before this time and judged from it on. If it is null, the
   *     turbine's first {@code train_days} are learnt from, or none if a model is given.
   * @param saved a model to use instead of learning one
   * @param alerts takes each alert when it ends
   * @throws InputException if the model does not fit the rules
   */
  public TurbineMonitor(
      SignalRules rules,
      @Nullable Instant trainTo,
      @Nullable NormalModel saved,
      Consumer<AlertEpisode> alerts) {
    this.rules = rules;
    plan = TrainingPlan.of(rules, trainTo, saved);
    width = rules.layout().names().size();
    watchesDrift = rules.watches().stream().anyMatch(WatchedSignal::drift);
    inputs = new CurrentSample(rules);
    clock = inputs.clock();
    caveats = new CaveatWording(rules, inputs);
    coverage = new MonitoredTime(rules);
    watchers =
        rules.watches().stream()
            .map(watch -> new SignalDetectors(rules, watch, plan, inputs, caveats, alerts))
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
      SignalDetectors watcher = watchers.get(i);
      watcher.take();
      monitoring = monitoring || watcher.monitoring(watchesDrift);
    }
    inputs.finish();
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
        repairs.add(new WaitingRepairs.Repair(time.getEpochSecond(), i, replaced));
        applyRepairsUpTo(clock.last());
        return;
      }
    }
  }

  /** Drops the repairs that no sample has reached, so that they can be given afresh. */
  public void forgetWaitingRepairs() {
    repairs.clear();
  }

  private void applyRepairsUpTo(long time) {
    for (WaitingRepairs.Repair due = repairs.takeDue(time);
        due != null;
        due = repairs.takeDue(time)) {
      apply(due);
    }
  }

  private void apply(WaitingRepairs.Repair repair) {
    List<SignalDetectors> ofMode = watchersOf(watchers.get(repair.watch()).watch().mode());
    List<String> signals = ofMode.stream().map(watcher -> watcher.watch().signal()).toList();
    for (SignalDetectors watcher : watchers) {
      if (ofMode.contains(watcher)) {
        watcher.repair(repair.time(), repair.replaced());
      } else if (repair.replaced() && signals.contains(watcher.watch().signal())) {
        watcher.shareReplacement(repair.time());
      }
    }
  }

  private List<SignalDetectors> watchersOf(String modeId) {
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
    List<SignalDetectors> ofMode = afterEveryRepair(alert -> {}).watchersOf(modeId);
    List<SignalDetectors> reported = ofMode.stream().filter(SignalDetectors::reported).toList();
    return ModeHealth.of(
        (reported.isEmpty() ? ofMode : reported)
            .stream().map(watcher -> watcher.health(now.getEpochSecond())).toList());
  }

  private TurbineMonitor afterEveryRepair(Consumer<AlertEpisode> ended) {
    if (repairs.isEmpty()) {
      return this;
    }
    TurbineMonitor copy = new TurbineMonitor(rules, plan.trainTo(), plan.saved(), ended);
    StateFields.copy(this::transfer, copy::transfer);
    copy.applyRepairsUpTo(Long.MAX_VALUE);
    return copy;
  }

  /** Returns what stood in the way of the signals that the turbine sends, at its last sample. */
  public List<Caveat> caveats() {
    Stream<Caveat> ofSignals =
        watchers.stream()
            .filter(SignalDetectors::reported)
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
    return clock.first() == SampleClock.NEVER ? null : Instant.ofEpochSecond(clock.first());
  }

  public @Nullable Instant last() {
    return clock.first() == SampleClock.NEVER ? null : Instant.ofEpochSecond(clock.last());
  }

  /**
   * Returns the model in use, or the one that the data so far gives; null if no signal has a fit.
   */
  public @Nullable NormalModel model() {
    Map<String, Fit> fits = new TreeMap<>();
    Map<String, Long> newestPart = new TreeMap<>();
    for (SignalDetectors watcher : watchers) {
      DriftDetector drift = watcher.drift();
      String signal = watcher.watch().signal();
      if (drift != null
          && drift.retrainedFrom() >= newestPart.getOrDefault(signal, SampleClock.NEVER)) {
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
  public List<AlertEpisode> open() {
    return watchers.stream().flatMap(SignalDetectors::open).toList();
  }

  /** Returns the alerts that no sample has ended. One that a later repair ends has that end. */
  public List<AlertEpisode> unsettled() {
    List<AlertEpisode> episodes = new ArrayList<>();
    List<AlertEpisode> inForce = afterEveryRepair(episodes::add).open();
    episodes.addAll(inForce);
    return episodes;
  }

  /** Returns a watch's value in the sample just taken, or NaN if it is not sound. */
  public double measured(int watch) {
    return watchers.get(watch).measured();
  }

  /** Returns what its model predicted for that sample, or NaN if it did not judge it. */
  public double expected(int watch) {
    return watchers.get(watch).expected();
  }

  /** Writes the state, from which {@link #read} goes on as if nothing had happened. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(StateFields.VERSION);
    out.writeLong(fingerprint());
    transfer(StateFields.writing(out));
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws IOException if the state is cut short, has a newer version, or was written under other
   *     watches, lags, windows, training end or model. Thresholds and limits may differ.
   */
  public static TurbineMonitor read(
      SignalRules rules,
      @Nullable Instant trainTo,
      @Nullable NormalModel saved,
      Consumer<AlertEpisode> alerts,
      DataInput in)
      throws IOException {
    int version = in.readInt();
    if (version < StateFields.FIRST_VERSION || version > StateFields.VERSION) {
      throw new IOException(
          "The signal state has version "
              + version
              + ", but this Galeward reads up to version "
              + StateFields.VERSION
              + ". Use the Galeward that wrote it, or replay the data.");
    }
    TurbineMonitor monitor = new TurbineMonitor(rules, trainTo, saved, alerts);
    if (in.readLong() != monitor.fingerprint()) {
      throw new IOException(
          "The signal state was written with other signals, lags, windows, training end or model. Restore those, or replay the data.");
    }
    monitor.transfer(StateFields.reading(version, in));
    return monitor;
  }

  // Made only of hash codes that the JDK specifies, so that it is the same in every run.
  private long fingerprint() {
    List<Object> parts = new ArrayList<>(rules.layout().names());
    Stream.of(
            SignalConstant.FAST_LAG_HOURS,
            SignalConstant.SLOW_LAG_HOURS,
            SignalConstant.MEDIAN_BLOCKS,
            SignalConstant.FLOOR_BLOCKS)
        .forEach(setting -> parts.add(rules.get(setting)));
    Instant trainTo = plan.trainTo();
    NormalModel saved = plan.saved();
    parts.add(trainTo == null ? SampleClock.NEVER : trainTo.getEpochSecond());
    for (WatchedSignal watch : rules.watches()) {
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

  private void transfer(StateFields state) throws IOException {
    inputs.transfer(state);
    for (SignalDetectors watcher : watchers) {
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
