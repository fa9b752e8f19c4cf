package org.galeward.scada.signals;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/**
 * One turbine's normal behaviour.
 *
 * @param basis what the terms of the fits mean
 * @param fits by signal; a signal that had too little data has none
 */
public record NormalModel(Basis basis, Map<String, Fit> fits) {
  /**
   * The part of a catalogue that a model depends on. Thresholds and limits are no part of it.
   *
   * @param references those of each signal that is watched for drift
   */
  public record Basis(
      String power,
      String speed,
      String ambient,
      double fastLagHours,
      double slowLagHours,
      Map<String, List<String>> references) {
    public Basis {
      references = Collections.unmodifiableMap(new TreeMap<>(references));
    }

    public static Basis of(SignalRules rules) {
      Map<String, List<String>> references = new TreeMap<>();
      rules.watches().stream()
          .filter(WatchedSignal::drift)
          .forEach(watch -> references.put(watch.signal(), watch.references()));
      return new Basis(
          rules.power(),
          rules.speed(),
          rules.ambient(),
          rules.get(SignalConstant.FAST_LAG_HOURS),
          rules.get(SignalConstant.SLOW_LAG_HOURS),
          references);
    }

    /** Refuses rules under which a model with this basis would mean something else. */
    public void require(SignalRules rules) {
      Basis wanted = of(rules);
      same("power column", power, wanted.power);
      same("speed column", speed, wanted.speed);
      same("ambient column", ambient, wanted.ambient);
      same("fast_lag_hours", fastLagHours, wanted.fastLagHours);
      same("slow_lag_hours", slowLagHours, wanted.slowLagHours);
      same("list of drift signals", references.keySet(), wanted.references.keySet());
      wanted.references.forEach(
          (signal, names) ->
              same(
                  "list of references for " + Text.quote(signal),
                  references.getOrDefault(signal, List.of()),
                  names));
    }

    private static void same(String what, Object saved, Object wanted) {
      if (!saved.equals(wanted)) {
        throw new InputException(
            "",
            Text.printable(
                "The model's "
                    + what
                    + " is "
                    + saved
                    + ", but the catalogue's is "
                    + wanted
                    + "."),
            "Use the catalogue that it was fitted with, or fit it again.");
      }
    }
  }

  public NormalModel {
    fits = Collections.unmodifiableMap(new TreeMap<>(fits));
    fits.forEach(
        (signal, fit) -> {
          List<String> references = basis.references().get(signal);
          if (references == null || fit.terms().size() != ThermalLoad.TERMS + references.size()) {
            throw new InputException(
                "",
                "The fit of "
                    + Text.quote(signal)
                    + " does not match the model's signals and references.",
                "Fit the model again.");
          }
        });
  }
}
