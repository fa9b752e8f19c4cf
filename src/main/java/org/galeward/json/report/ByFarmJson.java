package org.galeward.json.report;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The results of several farms, in which each item names its own. */
public final class ByFarmJson {
  public record Item(String farm, @JsonUnwrapped Object item) {}

  /**
   * What needs a crew. Each farm's days count from its own present, and {@code at} is the latest.
   */
  public record Jobs(@Nullable Instant at, List<Item> jobs, List<Item> visits) {}

  public record Totals(
      String farm, @JsonUnwrapped @JsonIgnoreProperties("scores") ScoresJson totals) {}

  public record Scores(List<Item> scores, List<Totals> farms) {}

  private ByFarmJson() {}
}
