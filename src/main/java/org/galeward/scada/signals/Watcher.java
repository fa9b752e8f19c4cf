package org.galeward.scada.signals;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.galeward.fmea.Health;
import org.jspecify.annotations.Nullable;

/** The limit and the drift of one watch on one turbine. */
final class Watcher {
  private final Watch watch;
  private final int column;
  private final double limitSeconds;
  private final double staleSeconds;
  private final double unjudgedSeconds;
  private final Alarm overLimit;
  private final Alarm drifting;
  private final @Nullable Drift drift;
  private long lastSound = Clock.NEVER;
  private double excess = Double.NaN;

  Watcher(
      SignalRules rules,
      Watch watch,
      List<String> names,
      @Nullable NormalModel saved,
      Consumer<Episode> alerts) {
    this.watch = watch;
    column = names.indexOf(watch.signal());
    limitSeconds = rules.get(Setting.LIMIT_MINUTES) * 60;
    staleSeconds = rules.get(Setting.STALE_HOURS) * Clock.HOUR;
    unjudgedSeconds = rules.get(Setting.UNJUDGED_DAYS) * Clock.DAY;
    overLimit = new Alarm(watch, Health.Alert.LIMIT, alerts);
    drifting = new Alarm(watch, Health.Alert.DRIFT, alerts);
    drift = watch.drift() ? new Drift(rules, watch, names, saved) : null;
  }

  Watch watch() {
    return watch;
  }

  int column() {
    return column;
  }

  @Nullable Drift drift() {
    return drift;
  }

  void checkLimit(Clock clock, double[] values) {
    double value = values[column];
    if (Double.isNaN(value) || clock.afterGap()) {
      overLimit.interrupt();
    }
    if (!Double.isNaN(value)) {
      lastSound = clock.last();
      Double limit = watch.limit();
      if (limit != null) {
        excess = value - limit;
        overLimit.take(lastSound, excess, excess > 0, (double) clock.covered(), limitSeconds);
      }
    }
  }

  /** Takes a sample from after the training period; the load is null if it cannot be used. */
  void checkDrift(Clock clock, double[] values, @Nullable Load load) {
    if (drift != null && load != null) {
      drift.judge(clock.last(), clock.covered(), values, load, drifting);
    }
  }

  Health health(long now) {
    boolean known = within(lastSound, now, staleSeconds);
    if (drift != null && drift.trained()) {
      known &= within(drift.judged(), now, unjudgedSeconds);
    } else {
      known &= watch.limit() != null;
    }
    if (overLimit.on()) {
      return new Health(
          Health.Alert.LIMIT,
          within(lastSound, now, staleSeconds),
          watch.signal(),
          excess,
          overLimit.start());
    }
    double residual = drift == null ? Double.NaN : drift.smoothed();
    return drifting.on()
        ? new Health(Health.Alert.DRIFT, known, watch.signal(), residual, drifting.start())
        : new Health(Health.Alert.NONE, known, watch.signal(), residual, null);
  }

  private static boolean within(long time, long now, double seconds) {
    return time != Clock.NEVER && now - time <= seconds;
  }

  Stream<Episode> open() {
    return Stream.of(overLimit, drifting).filter(Alarm::on).map(alarm -> alarm.episode(null));
  }

  void transfer(State state) throws IOException {
    lastSound = state.of(lastSound);
    excess = state.of(excess);
    overLimit.transfer(state);
    drifting.transfer(state);
    if (drift != null) {
      drift.transfer(state);
    }
  }
}
