package org.galeward.service;

import java.time.Instant;
import java.util.List;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A turbine's whole state, as the stream reported it.
 *
 * @param dataAt the time of its latest SCADA data; null if it has only scores
 * @param modes one that people and data both score may come twice, and the riskier view counts
 */
public record StreamReport(
    String farm, String turbine, @Nullable Instant dataAt, List<FailureMode> modes) {
  public StreamReport {
    Scope.requireName(farm);
    if (turbine.isBlank()) {
      throw new InputException("turbine", "the name is blank.", "Key the record by its turbine.");
    }
    Regrading.requireName(turbine);
    dataAt = dataAt == null ? null : Instant.ofEpochMilli(dataAt.toEpochMilli());
    modes = TurbineInputs.renamed(modes, turbine);
  }
}
