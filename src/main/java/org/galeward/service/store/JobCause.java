package org.galeward.service.store;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the evidence said of a job at one time. It is stored as JSON, so it may gain optional
 * fields, and must lose none.
 *
 * @param at the data's time; null for a cause from posted scores, which goes by the server's clock
 * @param part what the job is on, within a sentence; empty for the whole turbine
 * @param symptom what is wrong, in a few words; null if only the reason says
 * @param alert drift or limit, with the residual; null if there is none
 * @param gravity orders jobs by grade, and then by the weighted sum of the scores
 */
public record JobCause(
    @Nullable Integer withinDays,
    @Nullable Instant since,
    @Nullable Instant at,
    @Nullable String grade,
    @Nullable Double risk,
    String reason,
    String rule,
    String part,
    @Nullable String symptom,
    @Nullable String alert,
    @Nullable Double residual,
    long recentStoppages,
    int gravity) {
  private static final double WORSE_RESIDUAL = 3;

  public boolean isWorseThan(JobCause before) {
    boolean sooner =
        withinDays != null && (before.withinDays == null || withinDays < before.withinDays);
    // An excess over a limit and one over a prediction cannot be compared.
    boolean hotter =
        Objects.equals(alert, before.alert)
            && residual != null
            && before.residual != null
            && residual >= before.residual + WORSE_RESIDUAL;
    return sooner
        || hotter
        || (before.recentStoppages > 0 && recentStoppages >= 2 * before.recentStoppages);
  }
}
