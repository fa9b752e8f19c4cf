package org.galeward.scada.signals;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.galeward.fmea.Health;
import org.jspecify.annotations.Nullable;

/**
 * Watches one turbine's signals, in time order, with a state whose size does not grow. What it says
 * at a time depends on no later sample and on no other turbine. It is not thread-safe.
 */
public final class Monitor implements SampleSink {
  private static final int STATE_VERSION = 1;
  private static final Comparator<Health> GRAVITY =
      Comparator.comparing(Health::alert)
          .thenComparing(
              health -> health.alert() == Health.Alert.NONE ? !health.known() : health.known())
          .thenComparingDouble(
              health ->
                  Double.isNaN(health.residual()) ? Double.NEGATIVE_INFINITY : health.residual());

  private final SignalRules rules;
  private final @Nullable Instant trainTo;
  private final @Nullable NormalModel saved;
  private final long trainSeconds;
  private final int width;
  private final Clock clock;
  private final Screen screen;
  private final Load load;
  private final List<Watcher> watchers;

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
    if (saved != null) {
      saved.basis().require(rules);
    }
    this.rules = rules;
    this.trainTo = trainTo;
    this.saved = saved;
    trainSeconds = saved != null ? 0 : Math.round(rules.get(Setting.TRAIN_DAYS) * Clock.DAY);
    List<String> names = rules.layout().names();
    width = names.size();
    clock = new Clock(rules);
    screen = new Screen(rules, names);
    load = new Load(rules);
    watchers =
        rules.watches().stream()
            .map(watch -> new Watcher(rules, watch, names, saved, alerts))
            .toList();
  }

  /** Takes a sample. One at or before the last time is only counted, as a duplicate. */
  @Override
  public void accept(long epochSecond, double[] values) {
    if (values.length != width) {
      throw new IllegalArgumentException(
          "The sample has " + values.length + " values, but the layout has " + width + ".");
    }
    if (!clock.advance(epochSecond) || watchers.isEmpty()) {
      return;
    }
    double[] sound = screen.pass(epochSecond, values);
    Load usable = load.advance(epochSecond, clock.covered(), sound) ? load : null;
    boolean monitoring = epochSecond >= trainingEnd();
    for (Watcher watcher : watchers) {
      watcher.checkLimit(clock, sound);
      Drift drift = watcher.drift();
      if (drift != null) {
        if (monitoring) {
          drift.endTraining(trainTo == null);
          watcher.checkDrift(clock, sound, usable);
        }
        drift.learn(epochSecond, clock.covered(), sound, usable);
      }
    }
  }

  private long trainingEnd() {
    return trainTo != null ? trainTo.getEpochSecond() : clock.first() + trainSeconds;
  }

  /**
   * Returns the gravest alert of a mode's signals. Without one, the mode is known only if every
   * signal that this turbine has ever reported is, and there is at least one.
   */
  public Health health(String modeId, Instant now) {
    List<Watcher> ofMode =
        watchers.stream().filter(watcher -> watcher.watch().mode().equals(modeId)).toList();
    List<Watcher> reported =
        ofMode.stream().filter(watcher -> screen.reported(watcher.column())).toList();
    return (reported.isEmpty() ? ofMode : reported)
        .stream()
            .map(watcher -> watcher.health(now.getEpochSecond()))
            .max(GRAVITY)
            .orElse(Health.UNWATCHED);
  }

  /** Counts rows as samples, duplicates and gaps, and values as missing, frozen and impossible. */
  public Map<String, Long> quality() {
    Map<String, Long> counts = new LinkedHashMap<>();
    clock.report(counts);
    screen.report(counts);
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
    if (saved != null) {
      return saved;
    }
    Map<String, Fit> fits = new TreeMap<>();
    for (Watcher watcher : watchers) {
      Drift drift = watcher.drift();
      Fit fit = drift == null ? null : drift.fit();
      if (fit != null) {
        fits.put(watcher.watch().signal(), fit);
      }
    }
    return fits.isEmpty() ? null : new NormalModel(NormalModel.Basis.of(rules), fits);
  }

  /** Returns the time from the end of training to the last sample, or null if there is none. */
  public Backtest.@Nullable Span monitored() {
    long from = Math.max(clock.first(), trainingEnd());
    return clock.first() == Clock.NEVER || clock.last() <= from
        ? null
        : new Backtest.Span(Instant.ofEpochSecond(from), Instant.ofEpochSecond(clock.last()));
  }

  /** Returns the length of {@link #monitored}. */
  public double monitoredDays() {
    Backtest.Span span = monitored();
    return span == null ? 0 : span.days();
  }

  /** Returns the alerts in force. */
  public List<Episode> open() {
    return watchers.stream().flatMap(Watcher::open).toList();
  }

  /** Writes the state, from which {@link #read} goes on as if nothing had happened. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(STATE_VERSION);
    out.writeLong(fingerprint());
    transfer(
        value -> {
          out.writeLong(value);
          return value;
        });
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws IOException if the state is cut short, has another version, or was written under other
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
    if (version != STATE_VERSION) {
      throw new IOException(
          "The signal state has version "
              + version
              + ", but this Galeward reads version "
              + STATE_VERSION
              + ". Use the Galeward that wrote it, or replay the data.");
    }
    Monitor monitor = new Monitor(rules, trainTo, saved, alerts);
    if (in.readLong() != monitor.fingerprint()) {
      throw new IOException(
          "The signal state was written with other signals, lags, windows, training end or model. Restore those, or replay the data.");
    }
    monitor.transfer(value -> in.readLong());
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
    clock.transfer(state);
    screen.transfer(state);
    load.transfer(state);
    for (Watcher watcher : watchers) {
      watcher.transfer(state);
    }
  }
}
