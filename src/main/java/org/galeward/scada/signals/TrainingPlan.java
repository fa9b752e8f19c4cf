package org.galeward.scada.signals;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Where a turbine's first fits come from: its first days, the time before a date, or a file. */
record TrainingPlan(@Nullable Instant trainTo, @Nullable NormalModel saved, long trainSeconds) {
  static TrainingPlan of(
      SignalRules rules, @Nullable Instant trainTo, @Nullable NormalModel saved) {
    if (saved != null) {
      saved.basis().require(rules);
    }
    return new TrainingPlan(
        trainTo, saved, Math.round(rules.get(SignalConstant.TRAIN_DAYS) * SampleClock.DAY));
  }

  long end(long firstSample) {
    if (trainTo != null) {
      return trainTo.getEpochSecond();
    }
    return saved != null ? firstSample : firstSample + trainSeconds;
  }

  boolean isAutomatic() {
    return trainTo == null && saved == null;
  }
}
