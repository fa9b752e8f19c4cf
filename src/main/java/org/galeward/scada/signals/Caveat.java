package org.galeward.scada.signals;

import org.galeward.fmea.SignalLoss;
import org.jspecify.annotations.Nullable;

/**
 * Why a signal is not watched in full, or why its alerts deserve doubt.
 *
 * @param loss the columns at fault, if the cause is {@link Cause#NO_SOUND_DATA}
 */
public record Caveat(Cause cause, String sentence, @Nullable SignalLoss loss) {
  /** The kinds of caveat. */
  public enum Cause {
    NEVER_SENT,
    NO_SOUND_DATA,
    TRAINING,
    NEW_PART,
    TOO_LITTLE_TRAINING,
    NOT_IN_SAVED_MODEL,
    LONG_INTERVAL,
    NO_PRODUCTION,
    CALM,
    OUTSIDE_TRAINING,
    NO_AMBIENT,
    FAHRENHEIT,
    WATTS
  }

  Caveat(Cause cause, String sentence) {
    this(cause, sentence, null);
  }
}
