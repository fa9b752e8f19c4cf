package org.galeward.json;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The signals that watch one failure mode of a turbine. Every list is oldest first. */
public record ModeSignalsJson(
    String turbine,
    String mode,
    List<Signal> signals,
    List<AlertSpan> alerts,
    List<Renewal> repairs) {
  public record Signal(String name, String unit, @Nullable Double limit, List<Reading> points) {}

  /**
   * The mean of the samples from this time to the next point's.
   *
   * @param expected absent in training, at rest, and for a signal that has only a limit
   * @param highest the largest of the samples, for a signal that has a limit
   */
  public record Reading(
      Instant time, double measured, @Nullable Double expected, @Nullable Double highest) {}

  /**
   * An alert, past or present.
   *
   * @param kind drift or limit
   * @param end absent while it is in force
   * @param peak the largest excess over the prediction or the limit
   */
  public record AlertSpan(
      String signal, String kind, Instant start, @Nullable Instant end, double peak) {}

  /**
   * A repair.
   *
   * @param kind repaired or replaced
   */
  public record Renewal(Instant time, String kind) {}
}
