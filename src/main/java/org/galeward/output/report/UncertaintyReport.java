package org.galeward.output.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Text;
import org.galeward.json.report.UncertaintyJson;
import org.galeward.method.analysis.Uncertainty;
import org.galeward.output.document.Audience;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Outline;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.plumbing.LazyLists;
import org.galeward.study.Study;

/** Each mode's range of score and rank, and its probabilities. */
public record UncertaintyReport(Study study, Uncertainty result) implements Report {
  @Override
  public void print(Page page) {
    page.line(
        study.isFuzzy()
            ? RuleBaseSummary.line(study.ruleBase())
            : "Method " + study.method() + ": " + study.variant());
    page.line(Text.count(result.draws(), "draw") + " with seed " + result.seed() + ".");
    int others = result.modes().size() - result.panels();
    if (result.panels() > 0) {
      page.line(
          "Scores of "
              + Text.count(result.panels(), "mode")
              + ": those of one expert, drawn by weight.");
    }
    if (others > 0) {
      page.line(
          "Scores of "
              + Text.count(others, "mode")
              + ": each varies by up to "
              + result.spread()
              + " either way.");
    }
    Double inconsistent = result.inconsistent();
    page.line(
        inconsistent == null
            ? "No judgements were drawn."
            : "Judgements: drawn from their triangles. "
                + Text.rounded(100 * inconsistent, 1)
                + "% of the draws are inconsistent, and are kept.");
    page.gap();
    page.table(table(Audience.PEOPLE));
    if (hasUngraded()) {
      page.gap();
      page.line(
          "Draws in which no rule fires have no grade, and are left out of that mode's ranges.");
    }
  }

  @Override
  public Listing listing() {
    return table(Audience.PROGRAMS);
  }

  private Listing table(Audience audience) {
    String score = study.isFuzzy() ? "risk" : "score";
    Columns<Uncertainty.Mode> columns =
        Columns.of(audience, result.modes())
            .add("Id", "id", Uncertainty.Mode::label)
            .add("Failure mode", "failureMode", mode -> study.name(mode.row()))
            .add(MethodSummary.measure(study), score, mode -> audience.number(mode.score()));
    addRange(columns, score, Uncertainty.Mode::scores, value -> Decimal.brief(value).toString());
    columns.add("Rank", "rank", Uncertainty.Mode::rank);
    addRange(columns, "rank", Uncertainty.Mode::ranks, Text::number);
    if (study.isFuzzy()) {
      columns.add("Grade", "grade", Uncertainty.Mode::grade);
    }
    for (Grade grade : result.grades()) {
      columns.add(
          "P(" + grade + ")",
          "p_" + grade,
          mode -> audience.number(mode.grades().get(grade.level() - 1)));
    }
    if (hasUngraded()) {
      columns.add("P(no rule)", "pUngraded", mode -> audience.number(mode.ungraded()));
    }
    columns.add("P(first)", "pFirst", mode -> audience.number(mode.first()));
    Double threshold = result.threshold();
    if (threshold != null) {
      columns.add(
          "P(riskier than " + Text.number(threshold) + ")",
          "pSignificant",
          mode -> audience.number(mode.significant()));
    }
    return columns.listing();
  }

  /** Adds one column for people, and one for each end for programs. */
  private static void addRange(
      Columns<Uncertainty.Mode> columns,
      String field,
      Function<Uncertainty.Mode, Uncertainty.Range> range,
      DoubleFunction<String> number) {
    if (columns.audience() == Audience.PEOPLE) {
      columns.add("5% to 95%", mode -> span(range.apply(mode), number));
    } else {
      columns
          .add(field + "P5", mode -> cell(range.apply(mode).low()))
          .add(field + "P95", mode -> cell(range.apply(mode).high()));
    }
  }

  private boolean hasUngraded() {
    return result.modes().stream().anyMatch(mode -> mode.ungraded() > 0);
  }

  @Override
  public Outline outline() {
    Outline outline = new Outline("Uncertainty", "Failure modes");
    print(outline);
    if (study.isFuzzy()) {
      outline.with(StudyCharts.chances(study, result));
    } else {
      outline.fact("Weights: " + MethodSummary.weights(study));
    }
    return outline.with(StudyCharts.spread(study, result));
  }

  @Override
  public UncertaintyJson document() {
    return new UncertaintyJson(
        study.method(),
        study.variant(),
        study.isFuzzy() ? RuleBaseSummary.json(study.ruleBase()) : null,
        result.draws(),
        result.seed(),
        result.panels() < result.modes().size() ? result.spread().toString() : null,
        result.panels(),
        result.inconsistent(),
        result.threshold(),
        records());
  }

  @Override
  public List<UncertaintyJson.Mode> records() {
    return LazyLists.map(result.modes(), this::json);
  }

  private UncertaintyJson.Mode json(Uncertainty.Mode mode) {
    Map<String, Double> grades = new LinkedHashMap<>();
    result.grades().forEach(g -> grades.put(g.name(), mode.grades().get(g.level() - 1)));
    String name = study.name(mode.row());
    List<Double> scores = List.of(mode.scores().low(), mode.scores().high());
    boolean fuzzy = study.isFuzzy();
    return new UncertaintyJson.Mode(
        mode.label(),
        name.isEmpty() ? null : name,
        fuzzy ? mode.score() : null,
        fuzzy ? scores : null,
        fuzzy ? null : mode.score(),
        fuzzy ? null : scores,
        mode.rank(),
        List.of(mode.ranks().low(), mode.ranks().high()),
        Wording.name(mode.grade()),
        fuzzy ? grades : null,
        fuzzy ? mode.ungraded() : null,
        mode.first(),
        result.threshold() == null ? null : mode.significant());
  }

  private static Object cell(double value) {
    return Double.isNaN(value) ? "" : value;
  }

  private static String span(Uncertainty.Range range, DoubleFunction<String> number) {
    return Double.isNaN(range.low())
        ? ""
        : number.apply(range.low()) + " to " + number.apply(range.high());
  }
}
