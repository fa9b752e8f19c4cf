package org.galeward.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Text;
import org.galeward.json.report.ChartJson;
import org.galeward.output.document.Chart;
import org.galeward.study.Ranking;
import org.galeward.study.Study;
import org.jspecify.annotations.Nullable;

/** The riskiest modes as bars, with their running share of the total. */
public final class ParetoChart {
  private static final int BARS = 40;

  private ParetoChart() {}

  /** Takes assessments in any order. */
  public static Chart of(List<Assessment> assessments) {
    double floor = Math.min(0, assessments.stream().mapToDouble(Assessment::risk).min().orElse(0));
    double sum = assessments.stream().mapToDouble(a -> a.risk() - floor).sum();
    List<Assessment> riskiest =
        assessments.stream()
            .sorted(Comparator.comparingDouble(Assessment::risk).reversed())
            .limit(BARS)
            .toList();
    List<ChartJson.Bar> bars = new ArrayList<>();
    double running = 0;
    for (Assessment a : riskiest) {
      running += a.risk() - floor;
      String name = Objects.requireNonNullElse(a.mode().name(), "");
      bars.add(bar(a.mode().label(), name, a.risk(), sum == 0 ? 0 : running / sum, a.grade()));
    }
    return chart(new ChartJson.Pareto("Risk", null, bars), assessments.size(), "");
  }

  static Chart of(Ranking ranking, @Nullable Double threshold) {
    Study study = ranking.study();
    List<String> ids = study.matrix().ids();
    List<ChartJson.Bar> bars = new ArrayList<>();
    for (Ranking.Entry e : ranking.entries().subList(0, Math.min(BARS, ids.size()))) {
      Grade grade = study.isFuzzy() ? study.ruleBase().grader().grade(e.score()) : null;
      bars.add(bar(ids.get(e.row()), study.name(e.row()), e.score(), e.cumulativeShare(), grade));
    }
    return chart(
        new ChartJson.Pareto(MethodSummary.measure(study), threshold, bars),
        ids.size(),
        StudyCharts.sense(study));
  }

  private static ChartJson.Bar bar(
      String label, String name, double value, double share, @Nullable Grade grade) {
    return new ChartJson.Bar(
        label, name, value, share, Wording.name(grade), StudyCharts.tone(grade));
  }

  private static Chart chart(ChartJson.Pareto values, int total, String remark) {
    int shown = values.bars().size();
    String caption =
        values.measure()
            + (shown < total ? " of the " + shown + " riskiest of " : " of ")
            + Text.count(total, "failure mode")
            + ". The line is their running share of the total.";
    return new Chart("pareto", "Where the risk lies", caption + remark, values, 0);
  }
}
