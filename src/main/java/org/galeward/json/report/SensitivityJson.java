package org.galeward.json.report;

import java.util.List;
import java.util.Map;
import org.galeward.json.ImpactJson;
import org.jspecify.annotations.Nullable;

/** What other weights do to the rules, grades and ranks. */
public record SensitivityJson(
    String method,
    String variant,
    Map<String, Double> weights,
    List<Mode> baseline,
    List<Scenario> scenarios,
    @Nullable Double resolution,
    @Nullable List<Ranges> ranges) {
  public record Mode(String id, double score, @Nullable String grade, int rank, int shift) {}

  public record Scenario(
      String change,
      Map<String, Double> weights,
      double largestMove,
      String movedMost,
      int ranksChanged,
      @Nullable List<ImpactJson.ChangedRule> rules,
      @Nullable List<String> regraded,
      List<Mode> modes) {}

  /** The span of each weight over which a mode keeps its grade. */
  public record Ranges(String id, String grade, Span severity, Span occurrence, Span detection) {}

  public record Span(double from, double to, @Nullable String below, @Nullable String above) {}
}
