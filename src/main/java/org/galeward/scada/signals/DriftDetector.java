package org.galeward.scada.signals;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Alerts while a temperature runs above what its normal behaviour predicts. */
final class DriftDetector implements Detector {
  private final String signal;
  private final TrainingPlan plan;
  private final CurrentSample inputs;
  private final SampleClock clock;
  private final QualityScreen screen;
  private final CaveatWording caveats;
  private final int[] referencesThenSignal;
  private final double reach;
  private final double unjudgedSeconds;
  private final TermRow row;
  private final int terms;
  private final FitLearner learner;
  private final ResidualTrend trend;
  private final Alarm alarm;
  private @Nullable Predictor predictor;
  private double expected = Double.NaN;
  private boolean lastTryFailed;
  private long judged = SampleClock.NEVER;
  private long outsideTraining = SampleClock.NEVER;

  DriftDetector(
      SignalRules rules,
      WatchedSignal watch,
      TrainingPlan plan,
      CurrentSample inputs,
      CaveatWording caveats,
      Alarm alarm) {
    this.plan = plan;
    this.inputs = inputs;
    clock = inputs.clock();
    screen = inputs.screen();
    this.caveats = caveats;
    this.alarm = alarm;
    signal = watch.signal();
    referencesThenSignal = watch.columnsIn(rules.layout().names());
    reach = rules.get(SignalConstant.EXTRAPOLATION);
    unjudgedSeconds = rules.get(SignalConstant.UNJUDGED_DAYS) * SampleClock.DAY;
    row = inputs.row();
    terms = ThermalLoad.TERMS + watch.references().size();
    learner = new FitLearner(rules, plan, inputs, watch);
    trend = new ResidualTrend(rules);
  }

  @Override
  public void take() {
    long time = clock.last();
    long covered = clock.covered();
    expected = Double.NaN;
    if (screen.powerUnit().justChanged() && learner.dropIfLearntFromWatts()) {
      trend.reset();
    }
    if (learner.fitIfDue(time, !screen.powerUnit().negativeOnAverage())) {
      trend.reset();
    }
    boolean usable = inputs.settled() && fillRow();
    if (usable && !alarm.on() && learner.refitIfDue(time)) {
      // The new fit has absorbed what the baselines held.
      trend.resetBaselines();
    }
    Fit fit = learner.fit();
    if (usable && fit != null && time >= plan.end(clock.first())) {
      judge(fit, time, covered);
    }
    // Learning while half-way to an alert would make a slow fault normal.
    boolean healthy = learner.awaitingFit() || !(alarm.on() || trend.warm());
    learner.learn(time, covered, usable && healthy ? row : null);
  }

  private boolean fillRow() {
    row.setSignals(screen, referencesThenSignal);
    return row.has(terms);
  }

  private void judge(Fit fit, long time, long covered) {
    if (predictor == null || !predictor.isOf(fit)) {
      predictor = new Predictor(fit, reach);
    }
    expected = predictor.predict(row);
    double residual = row.get(terms) - expected;
    lastTryFailed = !Double.isFinite(residual);
    if (!lastTryFailed) {
      trend.add(
          time,
          covered,
          residual,
          row.get(ThermalLoad.termOf(QualityScreen.POWER)),
          fit.spread(),
          alarm);
      judged = time;
      dropFitOfOldPart();
    } else if (predictor.hasItsTerms(row)) {
      outsideTraining = time;
      learner.countOutsideRange(covered);
    }
  }

  // The old part's fit outlives a replacement only so that data can end an alert that did.
  private void dropFitOfOldPart() {
    if (learner.awaitingFit() && !alarm.on()) {
      learner.dropFit();
      trend.reset();
    }
  }

  /** Returns whether the latest sample had a fit and the values to be judged by it. */
  boolean monitoring() {
    return learner.fit() != null
        && !lastTryFailed
        && !clock.tooSparse()
        && !Double.isNaN(screen.sound(QualityScreen.POWER))
        && !Double.isNaN(screen.sound(referencesThenSignal[referencesThenSignal.length - 1]));
  }

  @Override
  public Finding finding(long now) {
    Fit fit = learner.fit();
    if (fit != null && SampleClock.within(judged, now, unjudgedSeconds)) {
      return new Finding(Sight.WATCHING, trend.median(), caveats.ofFit(signal, fit));
    }
    // By the turbine's own clock: a training that its data never saw the end of has not failed.
    boolean training = clock.last() < learner.end();
    Caveat lost = caveats.ofLoss(neededColumns(), now);
    return new Finding(
        training ? Sight.TRAINING : Sight.BLIND,
        trend.median(),
        lost != null ? lost : whyUnjudged(training, now));
  }

  private Caveat whyUnjudged(boolean training, long now) {
    if (clock.tooSparse()) {
      return caveats.longInterval();
    }
    if (training) {
      return caveats.training(signal, learner.restarted(), learner.end());
    }
    if (learner.fit() == null) {
      if (!learner.awaitingFit() && plan.saved() != null) {
        return caveats.notInSavedModel(signal);
      }
      return inputs.load().lastProduction() == SampleClock.NEVER
              || screen.powerUnit().negativeOnAverage()
          ? caveats.noProduction()
          : caveats.tooLittleTraining(signal, learner.end(), learner.awaitingFit());
    }
    long since = Math.max(judged, learner.end());
    return SampleClock.within(outsideTraining, now, unjudgedSeconds)
        ? caveats.outsideTraining(signal, since)
        : caveats.calm(signal, since);
  }

  private List<Integer> neededColumns() {
    IntStream drive =
        IntStream.of(QualityScreen.POWER, QualityScreen.SPEED, QualityScreen.AMBIENT)
            .filter(
                column ->
                    column == QualityScreen.POWER || learner.needs(ThermalLoad.termOf(column)));
    IntStream references =
        IntStream.range(0, referencesThenSignal.length - 1)
            .filter(i -> learner.needs(ThermalLoad.TERMS + i))
            .map(i -> referencesThenSignal[i]);
    return IntStream.concat(drive, references).boxed().toList();
  }

  @Override
  public Alarm alarm() {
    return alarm;
  }

  @Override
  public void repair(long time) {
    alarm.endIfOlderThan(time);
    if (!alarm.on()) {
      trend.forgetResiduals();
      dropFitOfOldPart();
    }
  }

  /** Learns afresh, for a part that is new since this time. */
  void retrain(long time) {
    if (learner.restart(time)) {
      dropFitOfOldPart();
    }
  }

  /** Returns the prediction for the sample just taken, or NaN if it was not judged. */
  double expected() {
    return expected;
  }

  long retrainedFrom() {
    return learner.restarted();
  }

  @Nullable Fit latestFit() {
    return learner.latestFit();
  }

  @Override
  public void transfer(StateFields state) throws IOException {
    alarm.transfer(state);
    learner.transfer(state);
    trend.transfer(state);
    judged = state.of(judged);
    if (!state.isFirstVersion()) {
      outsideTraining = state.of(outsideTraining);
      lastTryFailed = state.of(lastTryFailed);
    }
  }
}
