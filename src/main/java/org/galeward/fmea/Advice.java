package org.galeward.fmea;

import java.util.List;

/**
 * What the strategy rules recommend for one failure mode.
 *
 * @param strategy the one maintenance strategy
 * @param actions further things to do
 * @param joinsVisit whether the job can be done on a visit that its turbine gets anyway
 */
public record Advice(Recommendation strategy, List<Recommendation> actions, boolean joinsVisit) {
  public Advice {
    actions = List.copyOf(actions);
  }
}
