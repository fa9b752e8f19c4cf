package org.galeward.method.weights;

import java.util.LinkedHashMap;
import java.util.Map;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/**
 * Criteria in groups, which may hold groups in turn.
 *
 * @param weights each member's share of this group; they sum to 1
 * @param judgements those behind the shares; null where they were given directly
 * @param groups the members that are groups themselves
 */
public record Hierarchy(
    Map<String, Double> weights, @Nullable Comparisons judgements, Map<String, Hierarchy> groups) {

  /** Returns each leaf's weight, the product of the shares along its path. */
  public Map<String, Double> leaves() {
    Map<String, Double> leaves = new LinkedHashMap<>();
    collect(1, leaves);
    return leaves;
  }

  private void collect(double share, Map<String, Double> leaves) {
    weights.forEach(
        (name, weight) -> {
          Hierarchy group = groups.get(name);
          if (group != null) {
            group.collect(share * weight, leaves);
          } else if (leaves.put(name, share * weight) != null) {
            throw new InputException(
                "", "the criterion " + Text.quote(name) + " is in two groups.", "Keep it in one.");
          }
        });
  }
}
