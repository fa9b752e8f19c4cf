package org.galeward.scada.signals;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/**
 * What a catalogue says of signals.
 *
 * @param turbine the heading of the turbine's column; the next four are headings too
 * @param settings the constants that differ from their standard values
 */
public record SignalRules(
    String turbine,
    String time,
    String power,
    String speed,
    String ambient,
    List<WatchedSignal> watches,
    Map<SignalConstant, Double> settings) {
  /** The most watches in a catalogue. */
  public static final int MAX_WATCHES = 500;

  /** Watches nothing, and has the plain headings. */
  public static final SignalRules NONE =
      new SignalRules(
          "turbine", "time", "power_kw", "rotor_rpm", "ambient_temp", List.of(), Map.of());

  public SignalRules {
    watches = List.copyOf(watches);
    settings = Map.copyOf(settings);
    if (watches.size() > MAX_WATCHES) {
      throw new InputException(
          "signals",
          "There are " + watches.size() + " watched signals, but the limit is " + MAX_WATCHES + ".",
          "Watch fewer.");
    }
    if (Stream.of(turbine, time, power, speed, ambient).distinct().count() < 5) {
      throw new InputException(
          "signals",
          "Two of turbine, time, power, speed and ambient name the same column.",
          "Give each its own.");
    }
    settings.forEach(
        (setting, value) -> {
          if (!setting.allows(value)) {
            throw new InputException(
                "signals",
                setting.key() + " is " + value + ", but must be " + setting.demand() + ".",
                "Correct the value.");
          }
        });
    requireOrder(settings, SignalConstant.MIN_TEMPERATURE, SignalConstant.MAX_TEMPERATURE);
    requireOrder(settings, SignalConstant.MIN_DRIFT, SignalConstant.MAX_DRIFT);
    requireOrder(settings, SignalConstant.MIN_TRAIN_DAYS, SignalConstant.TRAIN_DAYS);
    Map<String, List<String>> references = new HashMap<>();
    for (WatchedSignal watch : watches) {
      if (watch.drift()
          && !references
              .computeIfAbsent(watch.signal(), signal -> watch.references())
              .equals(watch.references())) {
        throw new InputException(
            "signals",
            Text.quote(watch.signal()) + " has different references in two modes.",
            "Give it the same in each, since it has one model.");
      }
      Double limit = watch.limit();
      if (limit != null
          && limit >= possible(watch.signal(), power, speed, watches, settings).max()) {
        throw new InputException(
            "signals",
            "The limit of "
                + Text.quote(watch.signal())
                + " is "
                + Text.number(limit)
                + ", but every value above that would be left out as impossible.",
            "Give the signal possible: [min, max].");
      }
    }
  }

  /** Returns the columns to read: power, speed and ambient, then the watched and the references. */
  public SignalLayout layout() {
    Set<String> names = new LinkedHashSet<>();
    if (!watches.isEmpty()) {
      names.addAll(List.of(power, speed, ambient));
    }
    watches.forEach(watch -> names.add(watch.signal()));
    watches.forEach(watch -> names.addAll(watch.references()));
    return new SignalLayout(turbine, time, List.copyOf(names));
  }

  public double get(SignalConstant setting) {
    return value(settings, setting);
  }

  /** Returns whether any signal watches the mode. */
  public boolean covers(String mode) {
    return watches.stream().anyMatch(watch -> watch.mode().equals(mode));
  }

  boolean isTemperature(String signal) {
    return watches.stream()
        .noneMatch(
            watch -> watch.signal().equals(signal) && !watch.unit().equals(WatchedSignal.CELSIUS));
  }

  WatchedSignal.Range possible(String signal) {
    return possible(signal, power, speed, watches, settings);
  }

  private static WatchedSignal.Range possible(
      String signal,
      String power,
      String speed,
      List<WatchedSignal> watches,
      Map<SignalConstant, Double> settings) {
    for (WatchedSignal watch : watches) {
      if (watch.signal().equals(signal) && watch.possible() != null) {
        return watch.possible();
      }
    }
    if (signal.equals(power)) {
      return new WatchedSignal.Range(
          -value(settings, SignalConstant.MAX_POWER) / 10,
          value(settings, SignalConstant.MAX_POWER));
    }
    if (signal.equals(speed)) {
      return new WatchedSignal.Range(
          -value(settings, SignalConstant.MAX_SPEED) / 100,
          value(settings, SignalConstant.MAX_SPEED));
    }
    return new WatchedSignal.Range(
        value(settings, SignalConstant.MIN_TEMPERATURE),
        value(settings, SignalConstant.MAX_TEMPERATURE));
  }

  private static double value(Map<SignalConstant, Double> settings, SignalConstant setting) {
    Double given = settings.isEmpty() ? null : settings.get(setting);
    return given == null ? setting.standard() : given;
  }

  private static void requireOrder(
      Map<SignalConstant, Double> settings, SignalConstant low, SignalConstant high) {
    double from = value(settings, low);
    double to = value(settings, high);
    if (from > to) {
      throw new InputException(
          "signals",
          low.key() + " is " + from + ", which is above " + high.key() + ", " + to + ".",
          "Change one of them.");
    }
  }
}
