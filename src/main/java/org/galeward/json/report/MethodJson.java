package org.galeward.json.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a method ranks.
 *
 * @param riskiest {@code highest} or {@code lowest}
 */
public record MethodJson(
    String method,
    String variant,
    String riskiest,
    String weightsFrom,
    Map<String, Double> weights,
    @Nullable List<String> saferWhenHigh) {}
