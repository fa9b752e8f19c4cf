package org.galeward.json.report;

import java.util.List;
import java.util.Map;
import org.galeward.json.ProblemJson;
import org.jspecify.annotations.Nullable;

/** The check of an FCL file. One with faults has no points and no outputs. */
public record CheckJson(
    boolean passed,
    List<ProblemJson> faults,
    List<ProblemJson> warnings,
    @Nullable Long points,
    @Nullable List<Output> outputs) {
  public record Output(
      String name,
      @Nullable Double min,
      @Nullable Double max,
      long uncovered,
      List<Map<String, Double>> uncoveredExamples,
      boolean monotone,
      Map<String, String> trends) {}
}
