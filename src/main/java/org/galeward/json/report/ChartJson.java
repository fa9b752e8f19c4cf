package org.galeward.json.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the script of a report draws. A tone is the style class of a grade. */
public sealed interface ChartJson {
  record Pareto(String measure, @Nullable Double threshold, List<Bar> bars) implements ChartJson {}

  /** A mode, with the running share of the total. */
  record Bar(
      String label,
      String name,
      double value,
      double share,
      @Nullable String grade,
      @Nullable String tone) {}

  record Shifts(List<String> methods, List<RankedMode> modes) implements ChartJson {}

  record RankedMode(String label, String name, List<Integer> ranks) {}

  record Ranges(String measure, List<RangedMode> modes) implements ChartJson {}

  record RangedMode(
      @JsonUnwrapped Mode mode,
      double value,
      @Nullable List<Double> range,
      @Nullable String note) {}

  record Chances(List<TonedGrade> grades, List<ChancedMode> modes) implements ChartJson {}

  record TonedGrade(String grade, String tone) {}

  record ChancedMode(@JsonUnwrapped Mode mode, List<Double> chances, double ungraded) {}

  record Mode(String label, String name, @Nullable String grade, @Nullable String tone) {}
}
