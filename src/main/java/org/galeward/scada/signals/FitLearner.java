package org.galeward.scada.signals;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decides what one signal's fit is learnt from, and when it comes into use. */
final class FitLearner {
  private final SignalRules rules;
  private final TrainingPlan plan;
  private final CurrentSample inputs;
  private final SampleClock clock;
  private final int[] signals;
  private final SharedDay shared;
  private final RefitSchedule refits;
  private @Nullable RidgeRegression training;
  private @Nullable Fit fit;
  private boolean awaitingFit;
  private long restarted = SampleClock.NEVER;
  private long restartEnd;
  private long lastLearnt;

  FitLearner(SignalRules rules, TrainingPlan plan, CurrentSample inputs, WatchedSignal watch) {
    this.rules = rules;
    this.plan = plan;
    this.inputs = inputs;
    clock = inputs.clock();
    signals = watch.columnsIn(rules.layout().names());
    shared = inputs.sharedDayOf(signals);
    refits = new RefitSchedule(rules);
    NormalModel saved = plan.saved();
    awaitingFit = saved == null;
    training = saved == null ? new RidgeRegression(rules, shared, signals) : null;
    fit = saved == null ? null : saved.fits().get(watch.signal());
  }

  /** Returns when the training is, or was, due to end. */
  long end() {
    return restarted == SampleClock.NEVER ? plan.end(clock.first()) : restartEnd;
  }

  /** Ends the training if that is due, and returns whether it gave a fit. */
  boolean fitIfDue(long time, boolean trustworthy) {
    return awaitingFit
        && training != null
        && time >= end()
        && endTraining(training, time, trustworthy);
  }

  private boolean endTraining(RidgeRegression learnt, long time, boolean trustworthy) {
    boolean ready = trustworthy && learnt.enough();
    boolean openEnded = plan.isAutomatic() || restarted != SampleClock.NEVER;
    if (ready || !openEnded) {
      fit = ready ? learnt.fit() : null;
      awaitingFit = false;
      refits.startAt(time);
      if (!openEnded || !refits.enabled() || refits.sawEverySeason()) {
        training = null;
      }
    }
    return ready;
  }

  /** Renews the fit from all that was learnt if that is due, and returns whether it was. */
  boolean refitIfDue(long time) {
    if (awaitingFit || training == null || !refits.due(time) || !training.enough()) {
      return false;
    }
    fit = training.fit();
    refits.fitted(time);
    if (refits.sawEverySeason()) {
      training = null;
    }
    return true;
  }

  void countOutsideRange(long seconds) {
    refits.countOutside(seconds);
  }

  /** Learns from a sample, whose row is null if it cannot be used. */
  void learn(long time, long covered, @Nullable TermRow row) {
    if (training != null) {
      if (training.advance(clock.day())) {
        refits.learntDayAt(lastLearnt);
      }
      if (row != null) {
        training.add(covered, row);
        lastLearnt = time;
      } else if (inputs.settled()) {
        training.passOver();
      }
    }
  }

  /** Starts again for a part that is new since this time, and returns whether there was need. */
  boolean restart(long time) {
    boolean inPlan = time <= plan.end(clock.first());
    if (clock.first() == SampleClock.NEVER
        || time <= Math.max(clock.first(), restarted)
        || (inPlan && plan.saved() != null)) {
      return false;
    }
    long planned = plan.end(clock.first());
    boolean keepsDate = plan.trainTo() != null && inPlan && clock.last() < planned;
    restarted = time;
    restartEnd = keepsDate ? planned : time + plan.trainSeconds();
    discardTraining();
    return true;
  }

  /** Drops what was learnt from watts that passed for kilowatts, and returns whether there was. */
  boolean dropIfLearntFromWatts() {
    // No turbine gives half of the highest possible power, but its watts fill the whole range.
    double plausible = rules.get(SignalConstant.MAX_POWER) / 2;
    boolean tainted =
        fit == null ? awaitingFit : plan.saved() == null && fit.highestPower() > plausible;
    if (tainted) {
      fit = null;
      discardTraining();
    }
    return tainted;
  }

  private void discardTraining() {
    training = new RidgeRegression(rules, shared, signals);
    awaitingFit = true;
    refits.forgetSeasons();
  }

  void dropFit() {
    fit = null;
  }

  /** Returns the fit in use. */
  @Nullable Fit fit() {
    return fit;
  }

  /** Returns the fit in use, or the one that an unfinished training gives so far. */
  @Nullable Fit latestFit() {
    if (!awaitingFit) {
      return fit;
    }
    return training != null && training.enough() ? training.fit() : null;
  }

  boolean awaitingFit() {
    return awaitingFit;
  }

  long restarted() {
    return restarted;
  }

  boolean needs(int term) {
    return fit != null ? fit.uses(term) : training != null && training.uses(term);
  }

  void transfer(StateFields state) throws IOException {
    if (!state.of(training != null)) {
      training = null;
    } else {
      training = training != null ? training : new RidgeRegression(rules, shared, signals);
      training.transfer(state);
    }
    fit =
        state.of(fit != null)
            ? Fit.transfer(state, fit, ThermalLoad.TERMS + signals.length - 1)
            : null;
    if (state.isFirstVersion()) {
      awaitingFit = training != null;
      lastLearnt = clock.last();
    } else {
      awaitingFit = state.of(awaitingFit);
      restarted = state.of(restarted);
      restartEnd = state.of(restartEnd);
      lastLearnt = state.of(lastLearnt);
      refits.transfer(state);
    }
  }
}
