package org.galeward.json;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.galeward.fmea.EvidenceFields;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Scores;
import org.jspecify.annotations.Nullable;

/**
 * A failure mode as the service's store and the stream keep it, with its result if it has one.
 * Stores outlive releases, so this shape may gain optional fields, and must lose none.
 *
 * @param evidence the fields of {@link EvidenceFields}
 */
public record StoredModeJson(
    String id,
    @Nullable String turbine,
    @Nullable String assembly,
    @Nullable String failureMode,
    double severity,
    double occurrence,
    double detection,
    @Decimals(Decimals.FULL) @Nullable Double risk,
    @Nullable String grade,
    @Nullable Integer rank,
    @Nullable Map<String, Double> membership,
    @Nullable String strategy,
    @Nullable List<String> actions,
    @Nullable Boolean joinsVisit,
    @Nullable Boolean noEvidence,
    @Nullable Double rpn,
    @Nullable Map<String, Object> evidence) {
  public StoredModeJson {
    requireNonNull(id, "a mode needs an id");
  }

  /** Returns a mode without a result. */
  public static StoredModeJson of(FailureMode mode) {
    Scores scores = mode.scores();
    return new StoredModeJson(
        mode.id(),
        mode.turbine(),
        mode.assembly(),
        mode.name(),
        scores.severity(),
        scores.occurrence(),
        scores.detection(),
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        mode.evidence() == null ? null : EvidenceFields.of(mode.evidence()));
  }

  public FailureMode toMode() {
    Map<String, Object> fields = evidence;
    return new FailureMode(
        id,
        unlessEmpty(turbine),
        unlessEmpty(assembly),
        unlessEmpty(failureMode),
        new Scores(severity, occurrence, detection),
        fields == null
            ? null
            : EvidenceFields.parse(name -> Objects.toString(fields.get(name), "")));
  }

  private static @Nullable String unlessEmpty(@Nullable String text) {
    return "".equals(text) ? null : text;
  }
}
