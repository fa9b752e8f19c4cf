package org.galeward.fmea;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the signals that watch a failure mode say.
 *
 * @param alert the gravest alert in force; it stays while data is missing
 * @param known whether there is recent, sound data. Missing data never counts as healthy.
 * @param signal the signal in alert, or else the one with the largest residual; null if none
 *     watches
 * @param residual its smoothed excess over the prediction, or over its limit in a limit alert; NaN
 *     if there is none
 * @param since when the alert began
 * @param unit of the residual, such as °C; empty if it is not known
 * @param reason a sentence that says why the condition is unknown, or what is not being watched
 * @param loss the mode's signals that give no sound data, whether or not another is in alert
 */
public record Health(
    Alert alert,
    boolean known,
    @Nullable String signal,
    double residual,
    @Nullable Instant since,
    String unit,
    @Nullable String reason,
    @Nullable SignalLoss loss) {
  /** Makes the health of a mode with no unit, no reason and no lost signal. */
  public Health(
      Alert alert,
      boolean known,
      @Nullable String signal,
      double residual,
      @Nullable Instant since) {
    this(alert, known, signal, residual, since, "", null, null);
  }

  /** The health of a mode that no signal watches. */
  public static final Health UNWATCHED = new Health(Alert.NONE, false, null, Double.NaN, null);

  /** The kinds of alert, the gravest last. */
  public enum Alert {
    NONE,
    DRIFT,
    LIMIT;

    private final String key = name().toLowerCase(Locale.ROOT);

    @Override
    public String toString() {
      return key;
    }
  }

  /** Returns {@code unwatched}, {@code unknown}, {@code normal}, {@code drift} or {@code limit}. */
  public String condition() {
    if (signal == null) {
      return "unwatched";
    }
    return !known ? "unknown" : alert == Alert.NONE ? "normal" : alert.toString();
  }
}
