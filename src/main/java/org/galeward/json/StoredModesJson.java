package org.galeward.json;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.galeward.fmea.FailureMode;
import org.jspecify.annotations.Nullable;

/**
 * What is read back from a stored answer, or from the stream's report of a turbine.
 *
 * @param dataAt the time of the turbine's latest SCADA data
 * @param outranked what the data says of the modes whose posted scores are riskier
 * @param farm null in a record of the first release
 */
public record StoredModesJson(
    @Nullable Instant dataAt,
    List<StoredModeJson> assessments,
    @Nullable List<StoredModeJson> outranked,
    @Nullable String farm) {
  public StoredModesJson {
    requireNonNull(assessments, "there are no assessments");
  }

  public List<FailureMode> toModes() {
    return assessments.stream().map(StoredModeJson::toMode).toList();
  }
}
