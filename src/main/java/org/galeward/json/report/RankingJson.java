package org.galeward.json.report;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The modes in the order of one method. */
public record RankingJson(
    @JsonUnwrapped MethodJson method,
    @Nullable Double threshold,
    List<Entry> ranking,
    @Nullable Compromise compromise,
    @Nullable Steps steps) {
  /** A mode, with its score and the method's other figures under their own names. */
  @JsonPropertyOrder({"rank", "id", "turbine", "failureMode", "figures"})
  public record Entry(
      int rank,
      String id,
      @Nullable String turbine,
      @Nullable String failureMode,
      @JsonAnyGetter Map<String, Double> figures,
      @Nullable String grade,
      @Nullable String priority,
      @Nullable Double cumulativeShare,
      @Nullable Boolean significant) {}

  public record Compromise(List<String> ids, boolean advantage, boolean stability) {}

  /** The intermediate tables, with a row for each id and a column for each criterion. */
  public record Steps(
      List<String> ids,
      List<String> criteria,
      Map<String, List<Double>> references,
      Map<String, List<List<Double>>> tables) {}
}
