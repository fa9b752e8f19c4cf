package org.galeward.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;

/** A fleet's saved normal-behaviour models, by turbine. */
public record SignalModelJson(String format, int version, Map<String, Turbine> turbines) {
  /** One turbine's model. Its references and fits are by signal. */
  public record Turbine(
      String power,
      String speed,
      String ambient,
      @JsonProperty("fast_lag_hours") double fastLagHours,
      @JsonProperty("slow_lag_hours") double slowLagHours,
      Map<String, List<String>> references,
      Map<String, Signal> fits) {}

  /** One signal's fit. Each term is [weight, low, high]. */
  public record Signal(long days, double spread, double intercept, List<double[]> terms) {}
}
