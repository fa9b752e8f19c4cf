package org.galeward.output.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Text;
import org.galeward.method.analysis.Uncertainty;
import org.galeward.output.document.Chart;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Outline;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.output.format.Json;
import org.galeward.plumbing.LazyLists;
import org.galeward.study.Study;

/** Each mode's range of score and rank, and its probabilities. */
public record UncertaintyReport(Study study, Uncertainty result) implements Report {
  /** A probability, with its heading on the page and its name in a file. */
  private record Chance(String heading, String key, ToDoubleFunction<Uncertainty.Mode> value) {}

  @Override
  public void print(Page page) {
    page.line(
        study.isFuzzy()
            ? Documents.summary(study.grading())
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
    List<String> headings =
        List.of(
            "Id",
            "Failure mode",
            study.isFuzzy() ? "Risk" : "Score",
            "5% to 95%",
            "Rank",
            "5% to 95%");
    page.table(
        table(
            headings,
            "Grade",
            Chance::heading,
            Decimal::brief,
            mode ->
                List.of(
                    mode.label(),
                    study.name(mode.row()),
                    Decimal.brief(mode.score()),
                    span(mode.scores(), value -> Decimal.brief(value).toString()),
                    mode.rank(),
                    span(mode.ranks(), Text::number))));
    if (hasUngraded()) {
      page.gap();
      page.line(
          "Draws in which no rule fires have no grade, and are left out of that mode's ranges.");
    }
  }

  @Override
  public Listing listing() {
    String score = scoreKey();
    return table(
        List.of(
            "id", "failureMode", score, score + "P5", score + "P95", "rank", "rankP5", "rankP95"),
        "grade",
        Chance::key,
        Decimal::full,
        mode ->
            List.of(
                mode.label(),
                study.name(mode.row()),
                Decimal.full(mode.score()),
                cell(mode.scores().low()),
                cell(mode.scores().high()),
                mode.rank(),
                cell(mode.ranks().low()),
                cell(mode.ranks().high())));
  }

  /** Returns some first columns, then the grade if there is one, and then the probabilities. */
  private Listing table(
      List<String> first,
      String grade,
      Function<Chance, String> heading,
      DoubleFunction<Decimal> number,
      Function<Uncertainty.Mode, List<Object>> cells) {
    List<Chance> chances = chances();
    List<String> headings = new ArrayList<>(first);
    if (study.isFuzzy()) {
      headings.add(grade);
    }
    chances.forEach(chance -> headings.add(heading.apply(chance)));
    return Listing.of(
        headings,
        result.modes(),
        mode -> {
          List<Object> row = new ArrayList<>(cells.apply(mode));
          if (study.isFuzzy()) {
            row.add(Objects.requireNonNullElse(mode.grade(), ""));
          }
          chances.forEach(chance -> row.add(number.apply(chance.value().applyAsDouble(mode))));
          return row;
        });
  }

  private List<Chance> chances() {
    List<Chance> chances = new ArrayList<>();
    for (Grade grade : result.grades()) {
      chances.add(
          new Chance(
              "P(" + grade + ")", "p_" + grade, mode -> mode.grades().get(grade.level() - 1)));
    }
    if (hasUngraded()) {
      chances.add(new Chance("P(no rule)", "pUngraded", Uncertainty.Mode::ungraded));
    }
    chances.add(new Chance("P(first)", "pFirst", Uncertainty.Mode::first));
    Double threshold = result.threshold();
    if (threshold != null) {
      chances.add(
          new Chance(
              "P(riskier than " + Text.number(threshold) + ")",
              "pSignificant",
              Uncertainty.Mode::significant));
    }
    return chances;
  }

  private boolean hasUngraded() {
    return result.modes().stream().anyMatch(mode -> mode.ungraded() > 0);
  }

  @Override
  public Outline outline() {
    Outline outline = new Outline("Uncertainty", "Failure modes");
    print(outline);
    if (study.isFuzzy()) {
      outline.with(Chart.chances(study, result));
    } else {
      outline.fact("Weights: " + RankingReport.weights(study));
    }
    return outline.with(Chart.spread(study, result));
  }

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "method",
        study.method(),
        "variant",
        study.variant(),
        "ruleBase",
        study.isFuzzy() ? Documents.ruleBase(study.grading()) : null,
        "draws",
        result.draws(),
        "seed",
        result.seed(),
        "spread",
        result.panels() < result.modes().size() ? result.spread().toString() : null,
        "panels",
        result.panels(),
        "inconsistentShare",
        result.inconsistent(),
        "threshold",
        result.threshold(),
        "modes",
        records());
  }

  @Override
  public List<Map<String, Object>> records() {
    return LazyLists.map(result.modes(), this::document);
  }

  private Map<String, Object> document(Uncertainty.Mode mode) {
    Map<String, Double> grades = new LinkedHashMap<>();
    result
        .grades()
        .forEach(grade -> grades.put(grade.name(), mode.grades().get(grade.level() - 1)));
    String name = study.name(mode.row());
    return Json.object(
        "id",
        mode.label(),
        "failureMode",
        name.isEmpty() ? null : name,
        scoreKey(),
        mode.score(),
        scoreKey() + "Range",
        List.of(mode.scores().low(), mode.scores().high()),
        "rank",
        mode.rank(),
        "rankRange",
        List.of(mode.ranks().low(), mode.ranks().high()),
        "grade",
        mode.grade(),
        "probabilities",
        study.isFuzzy() ? grades : null,
        "ungraded",
        study.isFuzzy() ? mode.ungraded() : null,
        "first",
        mode.first(),
        "significant",
        result.threshold() == null ? null : mode.significant());
  }

  private String scoreKey() {
    return study.isFuzzy() ? "risk" : "score";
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
