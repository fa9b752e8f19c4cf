package org.galeward.scada;

import java.time.Instant;
import java.util.Map;
import org.galeward.scada.events.Period;
import org.galeward.scada.signals.NormalModel;
import org.jspecify.annotations.Nullable;

/**
 * How turbine data is scored.
 *
 * @param trainTo where the training of drift models ends; null for each turbine's first days
 * @param models saved drift models by turbine, which are then not trained
 */
public record ScoringSettings(
    Catalogue catalogue,
    Period period,
    @Nullable Instant trainTo,
    Map<String, NormalModel> models) {
  public ScoringSettings {
    models = Map.copyOf(models);
  }

  public static ScoringSettings of(Catalogue catalogue) {
    return new ScoringSettings(catalogue, Period.ALL, null, Map.of());
  }
}
