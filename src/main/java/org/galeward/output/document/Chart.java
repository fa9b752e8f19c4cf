package org.galeward.output.document;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Text;
import org.galeward.method.analysis.Sensitivity;
import org.galeward.method.analysis.Uncertainty;
import org.galeward.method.ranking.ScoreSense;
import org.galeward.output.format.Html;
import org.galeward.output.format.Json;
import org.galeward.output.report.RankSwing;
import org.galeward.plumbing.LazyLists;
import org.galeward.study.MethodAgreement;
import org.galeward.study.Ranking;
import org.galeward.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * A chart of the riskiest modes. Its figures also stand in a table of the same report.
 *
 * @param kind the name under which {@code reports.js} draws it
 * @param rows how many modes it stacks, which sets its height; 0 for the usual height
 */
public record Chart(
    String kind, String title, String caption, Map<String, Object> values, int rows) {
  private static final int MODES = 20;

  /** Returns the style class that gives the height. */
  public String size() {
    return rows > 12 ? "tall" : rows > 0 && rows < 5 ? "short" : "";
  }

  public static Chart pareto(Ranking ranking, @Nullable Double threshold) {
    Study study = ranking.study();
    List<Pareto.Bar> bars =
        ranking.entries().stream()
            .limit(Pareto.BARS)
            .map(
                e ->
                    new Pareto.Bar(
                        study.matrix().ids().get(e.row()),
                        study.name(e.row()),
                        e.score(),
                        e.cumulativeShare(),
                        study.isFuzzy() ? study.grading().grader().grade(e.score()) : null))
            .toList();
    Pareto pareto = new Pareto(measure(study), bars, study.matrix().size(), threshold);
    return new Chart(
        "pareto", "Where the risk lies", pareto.caption() + sense(study), pareto.values(), 0);
  }

  public static Chart shifts(MethodAgreement agreement) {
    List<Ranking> all = agreement.rankings();
    Study study = all.get(0).study();
    List<Map<String, Object>> modes =
        first(
            all.get(0).entries(),
            e -> mode(study, e.row(), null, "ranks", LazyLists.map(all, r -> r.rank(e.row()))));
    return new Chart(
        "shifts",
        "Rank shifts between methods",
        "Each line follows one mode. A level line is a rank on which the methods agree."
            + cut(study),
        Json.object("methods", LazyLists.map(all, r -> r.study().method()), "modes", modes),
        Math.max(5, modes.size()));
  }

  /** Shows the modes whose grade changes before the others, so that the cut hides them last. */
  public static Chart sensitivity(Study study, Sensitivity result) {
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

  private static Map<String, Object> swing(Study study, Sensitivity result, int row) {
    RankSwing swing = RankSwing.of(study, result, row);
    return mode(
        study,
        row,
        result.baseline().grade(row),
        "value",
        swing.score(),
        "range",
        List.of(swing.low(), swing.high()),
        "note",
        swing.others().isEmpty() ? null : "can become " + swing.othersInWords());
  }

  public static Chart spread(Study study, Uncertainty result) {
    return ranges(
        "The range of each " + measure(study).toLowerCase(Locale.ROOT),
        "The mark is the result as given, and the bar runs from 5 % to 95 % of the draws."
            + sense(study)
            + cut(study),
        study,
        first(
            result.modes(),
            m ->
                mode(
                    study,
                    m.row(),
                    m.grade(),
                    "value",
                    m.score(),
                    "range",
                    Double.isNaN(m.scores().low())
                        ? null
                        : List.of(m.scores().low(), m.scores().high()))));
  }

  public static Chart chances(Study study, Uncertainty result) {
    List<Map<String, Object>> modes =
        first(
            result.modes(),
            m -> mode(study, m.row(), m.grade(), "chances", m.grades(), "ungraded", m.ungraded()));
    List<Map<String, Object>> grades =
        LazyLists.map(
            result.grades(), grade -> Json.object("grade", grade, "tone", Html.tone(grade)));
    return new Chart(
        "chances",
        "Probability of each grade",
        "The share of "
            + Text.count(result.draws(), "draw")
            + " that give each grade."
            + cut(study),
        Json.object("grades", grades, "modes", modes),
        modes.size());
  }

  private static Chart ranges(
      String title, String caption, Study study, List<Map<String, Object>> modes) {
    return new Chart(
        "ranges",
        title,
        caption,
        Json.object("measure", measure(study), "modes", modes),
        modes.size());
  }

  private static Map<String, Object> mode(
      Study study, int row, @Nullable Grade grade, @Nullable Object... more) {
    Map<String, Object> mode =
        Json.object(
            "label",
            study.matrix().ids().get(row),
            "name",
            study.name(row),
            "grade",
            grade,
            "tone",
            grade == null ? null : Html.tone(grade));
    mode.putAll(Json.object(more));
    return mode;
  }

  private static <T> List<Map<String, Object>> first(
      List<T> items, Function<T, Map<String, Object>> values) {
    return items.stream().limit(MODES).map(values).toList();
  }

  public static String measure(Study study) {
    return study.isFuzzy() ? "Risk" : "Score";
  }

  private static String sense(Study study) {
    return study.sense() == ScoreSense.FALLING ? " Under this method a low score is risky." : "";
  }

  private static String cut(Study study) {
    int size = study.matrix().size();
    return size > MODES ? " Shown: the " + MODES + " riskiest of " + size + " modes." : "";
  }
}
