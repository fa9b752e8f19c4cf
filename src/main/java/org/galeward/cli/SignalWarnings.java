package org.galeward.cli;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.scada.FleetScores;
import org.galeward.scada.signals.Caveat;
import org.galeward.scada.signals.Caveat.Cause;
import org.galeward.scada.signals.TurbineMonitor;

/** One warning for each kind of thing that keeps a fleet's signals from being watched in full. */
final class SignalWarnings {
  private SignalWarnings() {}

  static List<Problem> of(FleetScores fleet, List<String> measured) {
    Map<Cause, Map<String, Caveat>> turbinesByCause = new EnumMap<>(Cause.class);
    for (String name : measured) {
      TurbineMonitor monitor = Objects.requireNonNull(fleet.turbines().get(name)).monitor();
      for (Caveat caveat : monitor.caveats()) {
        if (deservesWarning(caveat.cause(), monitor)) {
          turbinesByCause
              .computeIfAbsent(caveat.cause(), cause -> new LinkedHashMap<>())
              .putIfAbsent(name, caveat);
        }
      }
    }
    return turbinesByCause.values().stream().map(SignalWarnings::warning).toList();
  }

  private static boolean deservesWarning(Cause cause, TurbineMonitor monitor) {
    return switch (cause) {
      case CALM, NEW_PART, NEVER_SENT -> false;
      // A run that only learns a model is meant to end in training.
      case TRAINING -> monitor.model() == null;
      default -> true;
    };
  }

  private static Problem warning(Map<String, Caveat> byTurbine) {
    Map.Entry<String, Caveat> first = byTurbine.entrySet().iterator().next();
    int others = byTurbine.size() - 1;
    return new Problem(
        "turbine " + Text.quote(first.getKey()),
        Text.printable(first.getValue().sentence())
            + (others == 0
                ? ""
                : " The like holds for " + Text.count(others, "other turbine") + "."),
        fix(first.getValue().cause()));
  }

  private static String fix(Cause cause) {
    return switch (cause) {
      case NO_SOUND_DATA -> "Check the sensor, the column's name and its unit.";
      case TRAINING -> "Pass more data, or --signal-model.";
      case TOO_LITTLE_TRAINING -> "Pass more data, a later --train-to, or --signal-model.";
      case NOT_IN_SAVED_MODEL -> "Save the model again, from data that has this signal.";
      case LONG_INTERVAL -> "Export 10-minute or hourly means.";
      case NO_PRODUCTION -> "Check the power column, and idle_power in the catalogue.";
      case OUTSIDE_TRAINING -> "Check the units, or train on a period with such conditions.";
      case NO_AMBIENT -> "Export the ambient temperature in °C, and name it in the catalogue.";
      case FAHRENHEIT -> "Export the temperatures in °C.";
      case WATTS -> "If that is wrong, set max_power in the catalogue.";
      case CALM, NEW_PART, NEVER_SENT -> "";
    };
  }
}
