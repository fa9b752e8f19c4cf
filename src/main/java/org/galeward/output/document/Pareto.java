package org.galeward.output.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Text;
import org.galeward.output.format.Html;
import org.galeward.output.format.Json;
import org.galeward.plumbing.LazyLists;
import org.jspecify.annotations.Nullable;

/**
 * The riskiest modes as bars, with their running share of the total.
 *
 * @param measure what the bars show, such as {@code Risk}
 * @param bars the first {@link #BARS} modes
 * @param total how many modes there are
 */
public record Pareto(String measure, List<Bar> bars, int total, @Nullable Double threshold) {
  static final int BARS = 40;

  record Bar(String label, String name, double value, double share, @Nullable Grade grade) {}

  /** Takes assessments in any order. */
  public static Pareto of(List<Assessment> assessments) {
    double floor = Math.min(0, assessments.stream().mapToDouble(Assessment::risk).min().orElse(0));
    double sum = assessments.stream().mapToDouble(a -> a.risk() - floor).sum();
    List<Assessment> riskiest =
        assessments.stream()
            .sorted(Comparator.comparingDouble(Assessment::risk).reversed())
            .limit(BARS)
            .toList();
    List<Bar> bars = new ArrayList<>();
    double running = 0;
    for (Assessment a : riskiest) {
      running += a.risk() - floor;
      String name = Objects.requireNonNullElse(a.mode().name(), "");
      bars.add(new Bar(a.mode().label(), name, a.risk(), sum == 0 ? 0 : running / sum, a.grade()));
    }
    return new Pareto("Risk", bars, assessments.size(), null);
  }

  public String caption() {
    return measure
        + (bars.size() < total ? " of the " + bars.size() + " riskiest of " : " of ")
        + Text.count(total, "failure mode")
        + ". The line is their running share of the total.";
  }

  /** Returns what the chart draws. */
  public Map<String, Object> values() {
    return Json.object(
        "measure", measure, "threshold", threshold, "bars", LazyLists.map(bars, Pareto::values));
  }

  private static Map<String, Object> values(Bar bar) {
    return Json.object(
        "label", bar.label(),
        "name", bar.name(),
        "value", bar.value(),
        "share", bar.share(),
        "grade", bar.grade(),
        "tone", bar.grade() == null ? null : Html.tone(bar.grade()));
  }
}
