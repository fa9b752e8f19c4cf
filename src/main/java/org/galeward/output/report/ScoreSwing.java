package org.galeward.output.report;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.galeward.fmea.Grade;
import org.galeward.method.analysis.Sensitivity;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.plumbing.LazyLists;
import org.galeward.study.Study;

/**
 * How far other weights move one mode.
 *
 * @param score its score under the weights as given
 * @param others the other grades that it takes, least risky first
 */
record ScoreSwing(double score, double low, double high, List<Grade> others) {
  static ScoreSwing of(Study study, Sensitivity result, int row) {
    double score = study.score(result.baseline().riskiness(row));
    double low = score;
    double high = score;
    Set<Grade> others = new TreeSet<>(Comparator.comparingInt(Grade::level));
    for (Sensitivity.Scenario scenario : result.scenarios()) {
      double moved = study.score(scenario.ranking().riskiness(row));
      low = Math.min(low, moved);
      high = Math.max(high, moved);
      Grade grade = scenario.ranking().grade(row);
      if (grade != null && !grade.equals(result.baseline().grade(row))) {
        others.add(grade);
      }
    }
    return new ScoreSwing(score, low, high, List.copyOf(others));
  }

  String othersInWords() {
    return others.stream().map(Grade::name).collect(joining(" or "));
  }

  /** Returns every mode's swing, riskiest first. */
  static Listing listing(Study study, Sensitivity result) {
    record Row(int row, ScoreSwing swing) {}
    Sensitivity.Ranking baseline = result.baseline();
    List<Integer> order = LazyLists.of(result.matrix().size(), baseline.ranks()::at);
    List<Row> rows = LazyLists.map(order, row -> new Row(row, of(study, result, row)));
    return new ModeNames(study)
        .addTo(Columns.of(rows), Row::row)
        .add(MethodSummary.measure(study), r -> Decimal.brief(r.swing().score()))
        .add("From", r -> Decimal.brief(r.swing().low()))
        .add("To", r -> Decimal.brief(r.swing().high()))
        .addIf(result.isGraded(), "Grade", r -> baseline.grade(r.row()))
        .addIf(result.isGraded(), "Can become", r -> r.swing().othersInWords())
        .listing();
  }
}
