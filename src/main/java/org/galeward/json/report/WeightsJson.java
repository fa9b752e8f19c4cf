package org.galeward.json.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Weights, with the consistency index and ratio of the judgements behind them. */
public record WeightsJson(
    Map<String, Double> weights,
    double lambdaMax,
    double ci,
    double cr,
    @Nullable List<Expert> experts) {
  public record Expert(String name, double weight, double cr, double distance) {}
}
