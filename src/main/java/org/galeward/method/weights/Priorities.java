package org.galeward.method.weights;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/**
 * Weights, with the consistency of the judgements behind them.
 *
 * @param weights by criterion, in the criteria's order; they sum to 1
 * @param lambdaMax the principal eigenvalue of the crisp matrix
 * @param ci the consistency index, (λmax − n) / (n − 1)
 * @param cr the consistency ratio, CI / RI; 0 for one or two criteria
 * @param revision what to change, if the judgements are inconsistent
 */
public record Priorities(
    Map<String, Double> weights,
    double lambdaMax,
    double ci,
    double cr,
    @Nullable Revision revision) {
  /** The consistency ratio from which judgements are inconsistent. */
  public static final double CR_LIMIT = 0.1;

  public Priorities {
    weights = Collections.unmodifiableMap(new LinkedHashMap<>(weights));
  }

  public boolean consistent() {
    return cr < CR_LIMIT;
  }

  /** Returns the judgement to change and to what, with no place; null if they are consistent. */
  public @Nullable Problem inconsistency() {
    return revision == null
        ? null
        : new Problem(
            "",
            "The judgements are inconsistent: CR is "
                + Text.fixed(cr, 3)
                + ", but must be below "
                + CR_LIMIT
                + ".",
            revision.advice());
  }
}
