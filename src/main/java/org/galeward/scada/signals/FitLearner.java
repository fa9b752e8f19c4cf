package org.galeward.scada.signals;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decides what one signal's fit is learnt from, and when it comes into use. */
final class FitLearner {
  private final SignalRules rules;
  private final TrainingPlan plan;
  private final SampleClock clock;
  private final int terms;
  private final RefitSchedule refits;
  private @Nullable RidgeRegression training;
  private @Nullable Fit fit;
  private boolean awaitingFit;
  private long restarted = SampleClock.NEVER;
  private long restartEnd;
  private long lastLearnt;

  FitLearner(SignalRules rules, TrainingPlan plan, SampleClock clock, String signal, int terms) {
    this.rules = rules;
    this.plan = plan;
    this.clock = clock;
    this.terms = terms;
    refits = new RefitSchedule(rules);
    NormalModel saved = plan.saved();
    awaitingFit = saved == null;
    training = saved == null ? new RidgeRegression(rules, terms) : null;
    fit = saved == null ? null : saved.fits().get(signal);
  }

  /** Returns when the training is, or was, due to end. */
  long end() {
    return restarted == SampleClock.NEVER ? plan.end(clock.first()) : restartEnd;
  }

  /** Ends the training if that is due, and returns whether it gave a fit. */
  boolean fitIfDue(long time, boolean trustworthy) {
    if (!awaitingFit || training == null || time < end()) {
      return false;
    }
    boolean ready = trustworthy && training.enough();
    boolean openEnded = plan.isAutomatic() || restarted != SampleClock.NEVER;
    if (ready || !openEnded) {
      fit = ready ? training.fit() : null;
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
  void learn(long time, long covered, double @Nullable [] row) {
    if (training != null) {
      if (training.advance(time)) {
        refits.learntDayAt(lastLearnt);
      }
      if (row != null) {
        training.add(time, covered, row);
        lastLearnt = time;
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
    training = new RidgeRegression(rules, terms);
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
      training = training != null ? training : new RidgeRegression(rules, terms);
      training.transfer(state);
    }
    fit = state.of(fit != null) ? Fit.transfer(state, fit, terms) : null;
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
