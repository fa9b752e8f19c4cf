package org.galeward.scada.signals;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decides what one signal's fit is learnt from, and when it comes into use. */
final class Learner {
  private final SignalRules rules;
  private final TrainingPlan plan;
  private final Clock clock;
  private final int terms;
  private @Nullable Training training;
  private @Nullable Fit fit;
  private boolean awaitingFit;
  private long restarted = Clock.NEVER;
  private long restartEnd;

  Learner(SignalRules rules, TrainingPlan plan, Clock clock, String signal, int terms) {
    this.rules = rules;
    this.plan = plan;
    this.clock = clock;
    this.terms = terms;
    NormalModel saved = plan.saved();
    awaitingFit = saved == null;
    training = saved == null ? new Training(rules, terms) : null;
    fit = saved == null ? null : saved.fits().get(signal);
  }

  /** Returns when the training is, or was, due to end. */
  long end() {
    return restarted == Clock.NEVER ? plan.end(clock.first()) : restartEnd;
  }

  /** Brings a fit into use if one is due, and returns whether it is the training's first. */
  boolean fitIfDue(long time, boolean trustworthy) {
    if (training == null || time < end()) {
      return false;
    }
    boolean ready = trustworthy && training.enough();
    if (ready || !(plan.isAutomatic() || restarted != Clock.NEVER)) {
      fit = ready ? training.fit() : null;
      training = null;
      awaitingFit = false;
    }
    return ready;
  }

  /** Learns from a sample, whose row is null if it cannot be used. */
  void learn(long time, long covered, double @Nullable [] row) {
    if (training != null) {
      training.advance(time);
      if (row != null) {
        training.add(time, covered, row);
      }
    }
  }

  /** Starts again for a part that is new since this time, and returns whether there was need. */
  boolean restart(long time) {
    boolean inPlan = time <= plan.end(clock.first());
    if (clock.first() == Clock.NEVER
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
    double plausible = rules.get(Setting.MAX_POWER) / 2;
    boolean tainted =
        fit == null ? awaitingFit : plan.saved() == null && fit.highestPower() > plausible;
    if (tainted) {
      fit = null;
      discardTraining();
    }
    return tainted;
  }

  private void discardTraining() {
    training = new Training(rules, terms);
    awaitingFit = true;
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

  boolean hasEnoughDays() {
    return training != null && training.enough();
  }

  long restarted() {
    return restarted;
  }

  boolean needs(int term) {
    return fit != null ? fit.uses(term) : training != null && training.uses(term);
  }

  void transfer(State state) throws IOException {
    if (!state.of(training != null)) {
      training = null;
    } else {
      training = training != null ? training : new Training(rules, terms);
      training.transfer(state);
    }
    fit = state.of(fit != null) ? Fit.transfer(state, fit, terms) : null;
    if (state.isFirstVersion()) {
      awaitingFit = training != null;
    } else {
      awaitingFit = state.of(awaitingFit);
      restarted = state.of(restarted);
      restartEnd = state.of(restartEnd);
    }
  }
}
