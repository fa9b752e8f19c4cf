package org.galeward.scada.signals;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One signal that watches one failure mode.
 *
 * @param limit the value that it must not exceed, if any
 * @param drift whether it is a temperature to compare with a model of its normal behaviour
 * @param references other temperatures that help to predict it, and that its fault leaves alone
 * @param possible the values that it can have; null for those of a temperature
 * @param unit empty if it is not known
 */
public record WatchedSignal(
    String mode,
    String signal,
    @Nullable Double limit,
    boolean drift,
    List<String> references,
    @Nullable Range possible,
    String unit) {
  static final String CELSIUS = "°C";

  /** The most references of one signal. */
  public static final int MAX_REFERENCES = 8;

  /** The values from one number to another, with both. */
  public record Range(double min, double max) {
    public Range {
      if (!(min <= max) || !Double.isFinite(max - min)) {
        throw new InputException(
            "possible",
            "The range from " + min + " to " + max + " is reversed or endless.",
            "Write [min, max].");
      }
    }

    boolean contains(double value) {
      return value >= min && value <= max;
    }
  }

  /** Watches a temperature. */
  public WatchedSignal(
      String mode, String signal, @Nullable Double limit, boolean drift, List<String> references) {
    this(mode, signal, limit, drift, references, null);
  }

  /** Watches a signal that is a temperature if it has drift, or no range of its own. */
  public WatchedSignal(
      String mode,
      String signal,
      @Nullable Double limit,
      boolean drift,
      List<String> references,
      @Nullable Range possible) {
    this(
        mode, signal, limit, drift, references, possible, drift || possible == null ? CELSIUS : "");
  }

  /** Returns where its references, and then the signal itself, are among these names. */
  int[] columnsIn(List<String> names) {
    return Stream.concat(references.stream(), Stream.of(signal)).mapToInt(names::indexOf).toArray();
  }

  public WatchedSignal withUnit(String other) {
    return new WatchedSignal(mode, signal, limit, drift, references, possible, other);
  }

  public WatchedSignal {
    references = List.copyOf(references);
    if (limit == null ? !drift : !Double.isFinite(limit)) {
      throw new InputException(
          signal,
          "It has neither a limit nor drift to be judged by.",
          "Give a limit, or drift: true.");
    }
    if (references.contains(signal) || Set.copyOf(references).size() < references.size()) {
      throw new InputException(
          signal,
          "Its references repeat a signal, or name the signal itself.",
          "Name each other signal once.");
    }
    if (references.size() > MAX_REFERENCES) {
      throw new InputException(
          signal,
          "It has " + references.size() + " references, but the limit is " + MAX_REFERENCES + ".",
          "Keep those nearest to it.");
    }
  }
}
