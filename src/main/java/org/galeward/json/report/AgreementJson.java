package org.galeward.json.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Several methods' ranks side by side. */
public record AgreementJson(
    List<MethodJson> methods,
    String baseline,
    List<Mode> modes,
    List<Correlation> correlations,
    List<Dispute> disputed,
    @Nullable List<Mismatch> priorityMismatches) {
  /** A mode on which Action Priority and the fuzzy grade disagree. */
  public record Mismatch(
      String id,
      @Nullable String turbine,
      @Nullable String failureMode,
      String grade,
      String priority) {}

  /** A mode's results, each by the name of the method. */
  public record Mode(
      String id,
      @Nullable String turbine,
      @Nullable String failureMode,
      Map<String, Double> scores,
      Map<String, Integer> ranks,
      Map<String, Integer> shifts,
      int spread) {}

  /** An undefined correlation is written as null. */
  @JsonInclude(JsonInclude.Include.ALWAYS)
  public record Correlation(
      String first, String second, @Nullable Double spearman, @Nullable Double kendall) {}

  public record Dispute(
      String id,
      @Nullable String turbine,
      @Nullable String failureMode,
      int spread,
      int highest,
      String highestBy,
      int lowest,
      String lowestBy) {}
}
