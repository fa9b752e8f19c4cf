package org.galeward.scada.signals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.galeward.fmea.Health;
import org.galeward.scada.signals.Detector.Finding;
import org.galeward.scada.signals.Detector.Sight;
import org.jspecify.annotations.Nullable;

/** The detectors of one watch on one turbine, and what they say together. */
final class SignalDetectors {
  private static final int LIMIT_FIELDS_OF_FIRST_VERSION = 5;
  private static final int DRIFT_FIELDS_OF_FIRST_VERSION = 4;

  private final WatchedSignal watch;
  private final int column;
  private final QualityScreen screen;
  private final CaveatWording caveats;
  private final Detector[] gravestFirst;
  private final @Nullable DriftDetector drift;
  private long repaired = SampleClock.NEVER;
  private long neighbourReplaced = SampleClock.NEVER;

  SignalDetectors(
      SignalRules rules,
      WatchedSignal watch,
      TrainingPlan plan,
      CurrentSample inputs,
      CaveatWording caveats,
      Consumer<AlertEpisode> alerts) {
    this.watch = watch;
    this.caveats = caveats;
    column = rules.layout().names().indexOf(watch.signal());
    screen = inputs.screen();
    List<Detector> detectors = new ArrayList<>();
    Double limit = watch.limit();
    if (limit != null) {
      Alarm alarm = new Alarm(watch, Health.Alert.LIMIT, alerts);
      detectors.add(new LimitDetector(rules, inputs, column, limit, alarm));
    }
    if (watch.drift()) {
      Alarm alarm = new Alarm(watch, Health.Alert.DRIFT, alerts);
      drift = new DriftDetector(rules, watch, plan, inputs, caveats, alarm);
      detectors.add(drift);
    } else {
      drift = null;
    }
    gravestFirst = detectors.toArray(Detector[]::new);
  }

  WatchedSignal watch() {
    return watch;
  }

  boolean reported() {
    return screen.reported(column);
  }

  @Nullable DriftDetector drift() {
    return drift;
  }

  double measured() {
    return screen.sound(column);
  }

  double expected() {
    return drift == null ? Double.NaN : drift.expected();
  }

  void take() {
    for (Detector detector : gravestFirst) {
      detector.take();
    }
  }

  /** Returns whether the latest sample could have shown a fault, by drift if that is asked. */
  boolean monitoring(boolean byDrift) {
    return byDrift ? drift != null && drift.monitoring() : !Double.isNaN(screen.sound(column));
  }

  void repair(long time, boolean replaced) {
    if (time > repaired) {
      repaired = time;
      Stream.of(gravestFirst).forEach(detector -> detector.repair(time));
    }
    if (replaced && drift != null) {
      drift.retrain(time);
    }
  }

  /** Hears that a part of another mode, which this signal also watches, was replaced. */
  void shareReplacement(long time) {
    // This mode's part may be the hot one, and training on it would make its fault normal.
    if (drift != null && !drift.alarm().on() && time > neighbourReplaced) {
      drift.retrain(time);
    }
    neighbourReplaced = Math.max(neighbourReplaced, time);
  }

  @Nullable Caveat caveat(long now) {
    Caveat own = ownCaveat(now);
    return own != null
        ? own
        : findings(now).stream()
            .map(Finding::caveat)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  private @Nullable Caveat ownCaveat(long now) {
    return reported() ? caveats.ofLoss(List.of(column), now) : caveats.neverSent(watch.signal());
  }

  private List<Finding> findings(long now) {
    if (!reported()) {
      return List.of(new Finding(Sight.BLIND, Double.NaN, null));
    }
    return Stream.of(gravestFirst).map(detector -> detector.finding(now)).toList();
  }

  Health health(long now) {
    Detector alerting =
        Stream.of(gravestFirst).filter(detector -> detector.alarm().on()).findFirst().orElse(null);
    List<Finding> findings = alerting == null ? findings(now) : List.of(alerting.finding(now));
    boolean known =
        ownCaveat(now) == null
            && findings.stream().anyMatch(finding -> finding.sight() == Sight.WATCHING)
            && findings.stream().noneMatch(finding -> finding.sight() == Sight.BLIND);
    Caveat caveat = caveat(now);
    return new Health(
        alerting == null ? Health.Alert.NONE : alerting.alarm().kind(),
        known,
        watch.signal(),
        findings.get(findings.size() - 1).excess(),
        alerting == null ? null : alerting.alarm().start(),
        watch.unit(),
        caveat == null ? null : caveat.sentence(),
        known || caveat == null ? null : caveat.loss());
  }

  Stream<AlertEpisode> open() {
    return Stream.of(gravestFirst)
        .map(Detector::alarm)
        .filter(Alarm::on)
        .map(alarm -> alarm.episode(null));
  }

  void transfer(StateFields state) throws IOException {
    if (state.isFirstVersion()) {
      screen.restoreLastSound(column, state.of(SampleClock.NEVER));
      state.skip(watch.limit() == null ? LIMIT_FIELDS_OF_FIRST_VERSION : 0);
    } else {
      repaired = state.of(repaired);
      neighbourReplaced = state.of(neighbourReplaced);
    }
    for (Detector detector : gravestFirst) {
      detector.transfer(state);
    }
    state.skip(state.isFirstVersion() && drift == null ? DRIFT_FIELDS_OF_FIRST_VERSION : 0);
  }
}
