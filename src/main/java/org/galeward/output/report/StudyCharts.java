package org.galeward.output.report;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Text;
import org.galeward.json.report.ChartJson;
import org.galeward.method.analysis.Sensitivity;
import org.galeward.method.analysis.Uncertainty;
import org.galeward.method.ranking.ScoreSense;
import org.galeward.output.document.Chart;
import org.galeward.output.document.Tone;
import org.galeward.plumbing.LazyLists;
import org.galeward.study.MethodAgreement;
import org.galeward.study.Ranking;
import org.galeward.study.Study;
import org.jspecify.annotations.Nullable;

/** The charts of the studies of agreement, sensitivity and uncertainty. */
final class StudyCharts {
  private static final int MODES = 20;

  private StudyCharts() {}

  static Chart shifts(MethodAgreement agreement) {
    List<Ranking> all = agreement.rankings();
    Study study = all.get(0).study();
    List<ChartJson.RankedMode> modes =
        first(
            LazyLists.map(all.get(0).entries(), Ranking.Entry::row),
            row ->
                new ChartJson.RankedMode(
                    study.matrix().ids().get(row),
                    study.name(row),
                    LazyLists.map(all, ranking -> ranking.rank(row))));
    return new Chart(
        "shifts",
        "Rank shifts between methods",
        "Each line follows one mode. A level line is a rank on which the methods agree."
            + cut(study),
        new ChartJson.Shifts(LazyLists.map(all, r -> r.study().method()), modes),
        Math.max(5, modes.size()));
  }

  /** Shows the modes whose grade changes before the others, so that the cut hides them last. */
  static Chart sensitivity(Study study, Sensitivity result) {
    Sensitivity.Ranking baseline = result.baseline();
    Set<Integer> regraded = new HashSet<>();
    result.scenarios().forEach(scenario -> regraded.addAll(scenario.regraded()));
    List<Integer> rows =
        LazyLists.of(result.matrix().size(), baseline.ranks()::at).stream()
            .sorted(Comparator.comparing(row -> !regraded.contains(row)))
            .limit(MODES)
            .sorted(Comparator.comparingInt(baseline.ranks()::rank))
            .toList();
    String grades =
        result.isGraded()
            ? " Grades change for " + Text.count(regraded.size(), "mode") + "."
            : sense(study);
    String cut =
        rows.size() < result.matrix().size()
            ? " Shown: " + MODES + " modes, those whose grade changes and then the riskiest."
            : "";
    return ranges(
        "How far the weights move each mode",
        "The mark is the result as given, and the bar spans "
            + Text.count(result.scenarios().size(), "other set")
            + " of weights."
            + grades
            + (regraded.isEmpty() ? cut(study) : cut),
        study,
        first(rows, row -> swing(study, result, row)));
  }

  private static ChartJson.RangedMode swing(Study study, Sensitivity result, int row) {
    ScoreSwing swing = ScoreSwing.of(study, result, row);
    return new ChartJson.RangedMode(
        mode(study, row, result.baseline().grade(row)),
        swing.score(),
        List.of(swing.low(), swing.high()),
        swing.others().isEmpty() ? null : "can become " + swing.othersInWords());
  }

  static Chart spread(Study study, Uncertainty result) {
    return ranges(
        "The range of each " + MethodSummary.measure(study).toLowerCase(Locale.ROOT),
        "The mark is the result as given, and the bar runs from 5 % to 95 % of the draws."
            + sense(study)
            + cut(study),
        study,
        first(result.modes(), mode -> spread(study, mode)));
  }

  private static ChartJson.RangedMode spread(Study study, Uncertainty.Mode mode) {
    Uncertainty.Range scores = mode.scores();
    List<Double> range = Double.isNaN(scores.low()) ? null : List.of(scores.low(), scores.high());
    return new ChartJson.RangedMode(
        mode(study, mode.row(), mode.grade()), mode.score(), range, null);
  }

  static Chart chances(Study study, Uncertainty result) {
    List<ChartJson.ChancedMode> modes =
        first(
            result.modes(),
            m ->
                new ChartJson.ChancedMode(
                    mode(study, m.row(), m.grade()), m.grades(), m.ungraded()));
    List<ChartJson.TonedGrade> grades =
        LazyLists.map(
            result.grades(), g -> new ChartJson.TonedGrade(g.name(), Tone.of(g).toString()));
    return new Chart(
        "chances",
        "Probability of each grade",
        "The share of "
            + Text.count(result.draws(), "draw")
            + " that give each grade."
            + cut(study),
        new ChartJson.Chances(grades, modes),
        modes.size());
  }

  private static Chart ranges(
      String title, String caption, Study study, List<ChartJson.RangedMode> modes) {
    ChartJson values = new ChartJson.Ranges(MethodSummary.measure(study), modes);
    return new Chart("ranges", title, caption, values, modes.size());
  }

  private static ChartJson.Mode mode(Study study, int row, @Nullable Grade grade) {
    return new ChartJson.Mode(
        study.matrix().ids().get(row), study.name(row), Wording.name(grade), tone(grade));
  }

  static @Nullable String tone(@Nullable Grade grade) {
    return grade == null ? null : Tone.of(grade).toString();
  }

  private static <T, R> List<R> first(List<T> items, Function<T, R> values) {
    return items.stream().limit(MODES).map(values).toList();
  }

  static String sense(Study study) {
    return study.sense() == ScoreSense.FALLING ? " Under this method a low score is risky." : "";
  }

  private static String cut(Study study) {
    int size = study.matrix().size();
    return size > MODES ? " Shown: the " + MODES + " riskiest of " + size + " modes." : "";
  }
}
