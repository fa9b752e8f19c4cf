package org.galeward.scada.signals;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One way of telling from one signal that a part is failing. */
interface Detector {
  /**
   * What a detector has to say, beside its alarm.
   *
   * @param excess over the limit or the prediction; NaN if there is none
   */
  record Finding(Sight sight, double excess, @Nullable Caveat caveat) {}

  /** Whether a fault would show now. */
  enum Sight {
    WATCHING,
    /** Not yet, as planned, so another detector may vouch for the signal meanwhile. */
    TRAINING,
    BLIND
  }

  /** Looks at the latest sample of the turbine's {@link CurrentSample}. */
  void take();

  /** Answers for a signal that has a recent sound value. */
  Finding finding(long now);

  Alarm alarm();

  /** Forgets the evidence from before a repair, and ends an alert that began before it. */
  void repair(long time);

  void transfer(StateFields state) throws IOException;
}
