package org.galeward.output.report;

import static java.util.stream.Collectors.joining;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Text;
import org.galeward.json.ImpactJson;
import org.galeward.json.report.SensitivityJson;
import org.galeward.method.analysis.GradeRanges;
import org.galeward.method.analysis.Sensitivity;
import org.galeward.method.analysis.Sensitivity.Ranking;
import org.galeward.method.analysis.Sensitivity.Scenario;
import org.galeward.method.ranking.Criterion;
import org.galeward.method.rulebase.RuleChange;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Outline;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.plumbing.LazyLists;
import org.galeward.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * What other weights do to the rules, grades and ranks.
 *
 * @param study the method that was tried
 * @param ranges null if they were not asked for, or the method gives no grades
 */
public record SensitivityReport(Study study, Sensitivity result, @Nullable GradeRanges ranges)
    implements Report {
  private static final int NAMED = 10;
  private static final int SIDE_BY_SIDE = 12;

  @Override
  public void print(Page page) {
    page.line("Method: " + study.method() + " (" + study.variant() + ")");
    page.line(
        "Weights: "
            + weights(result.baseline()).entrySet().stream()
                .map(weight -> weight.getKey() + " " + Text.rounded(weight.getValue(), 4))
                .collect(joining(", ")));
    page.gap();
    page.table(summary());
    printRanks(page);
    if (result.scenarios().stream().anyMatch(s -> !s.flipped().isEmpty())) {
      page.heading("Rules that flip, by the levels of S, O and D from 1 to 5");
      for (Scenario scenario : result.scenarios()) {
        if (!scenario.flipped().isEmpty()) {
          page.line(name(scenario) + ": " + some(scenario.flipped(), SensitivityReport::flip));
        }
      }
    }
    if (ranges != null) {
      printRanges(ranges, page);
    }
  }

  private Listing summary() {
    return Columns.of(result.scenarios())
        .add("Change", SensitivityReport::name)
        .add(
            "Largest move",
            s -> Decimal.brief(move(s)) + (move(s) < 0.0005 ? "" : " " + id(s.movedMost())))
        .add("Ranks changed", Scenario::reranked)
        .add("Largest shift", s -> s.reranked() == 0 ? "none" : shift(s))
        .addIf(result.isGraded(), "Rules", s -> s.flipped().size())
        .addIf(
            result.isGraded(),
            "Grades that change",
            s -> some(s.regraded(), row -> id(row) + " becomes " + s.ranking().grade(row)))
        .addIf(!result.isGraded(), "First", s -> some(first(s.ranking()), this::id))
        .listing();
  }

  private List<Integer> first(Ranking ranking) {
    return rows().stream().filter(row -> ranking.ranks().rank(row) == 1).toList();
  }

  private void printRanks(Page page) {
    Columns<Integer> columns =
        Columns.of(riskiestFirst())
            .add("Id", this::id)
            .add("Rank", result.baseline().ranks()::rank)
            .add("Highest", row -> ranks(row).getMin())
            .add("Lowest", row -> ranks(row).getMax());
    if (result.scenarios().size() <= SIDE_BY_SIDE) {
      result.scenarios().forEach(s -> columns.add(name(s), s.ranking().ranks()::rank));
    }
    page.heading("Ranks");
    page.table(columns.listing());
  }

  private IntSummaryStatistics ranks(int row) {
    return rankings().stream().mapToInt(ranking -> ranking.ranks().rank(row)).summaryStatistics();
  }

  private void printRanges(GradeRanges held, Page page) {
    page.heading("Weights over which each grade holds, and the grade beyond");
    page.table(
        Columns.of(riskiestFirst())
            .add("Id", this::id)
            .add("Grade", held::grade)
            .add("Severity", row -> words(held.span(row, Factor.SEVERITY)))
            .add("Occurrence", row -> words(held.span(row, Factor.OCCURRENCE)))
            .add("Detection", row -> words(held.span(row, Factor.DETECTION)))
            .listing());
    page.line(
        "Scanned in steps of "
            + Text.number(GradeRanges.RESOLUTION)
            + ", then bisected. A grade may return further out.");
  }

  private static String words(GradeRanges.Span span) {
    return (span.below() == null ? "" : span.below() + " < ")
        + Text.rounded(span.from(), 4)
        + " to "
        + Text.rounded(span.to(), 4)
        + (span.above() == null ? "" : " < " + span.above());
  }

  private String shift(Scenario scenario) {
    int row = scenario.shiftedMost();
    int before = result.baseline().ranks().rank(row);
    return id(row) + ", " + before + " to " + scenario.ranking().ranks().rank(row);
  }

  private static String flip(RuleChange change) {
    return change.before().cell() + " to " + change.after().grade();
  }

  private static <T> String some(List<T> items, Function<T, String> text) {
    return items.isEmpty() ? "none" : Wording.some(LazyLists.map(items, text), NAMED);
  }

  @Override
  public Outline outline() {
    Outline outline =
        MethodSummary.outline(study, "Sensitivity to the weights", "What each change does");
    print(outline);
    outline.heading("Each mode under all the changes");
    outline.table(ScoreSwing.listing(study, result));
    return outline.with(StudyCharts.sensitivity(study, result));
  }

  @Override
  public SensitivityJson document() {
    GradeRanges held = ranges;
    return new SensitivityJson(
        study.method(),
        study.variant(),
        weights(result.baseline()),
        json(result.baseline()),
        LazyLists.map(result.scenarios(), this::json),
        held == null ? null : GradeRanges.RESOLUTION,
        held == null ? null : LazyLists.map(rows(), row -> json(held, row)));
  }

  private SensitivityJson.Scenario json(Scenario s) {
    return new SensitivityJson.Scenario(
        name(s),
        weights(s.ranking()),
        move(s),
        id(s.movedMost()),
        s.reranked(),
        result.isGraded() ? LazyLists.map(s.flipped(), ImpactJson.ChangedRule::of) : null,
        result.isGraded() ? LazyLists.map(s.regraded(), this::id) : null,
        json(s.ranking()));
  }

  private List<SensitivityJson.Mode> json(Ranking ranking) {
    return LazyLists.map(
        rows(),
        row ->
            new SensitivityJson.Mode(
                id(row),
                study.score(ranking.riskiness(row)),
                Wording.name(ranking.grade(row)),
                ranking.ranks().rank(row),
                rise(ranking, row)));
  }

  private SensitivityJson.Ranges json(GradeRanges held, int row) {
    return new SensitivityJson.Ranges(
        id(row),
        held.grade(row).name(),
        json(held.span(row, Factor.SEVERITY)),
        json(held.span(row, Factor.OCCURRENCE)),
        json(held.span(row, Factor.DETECTION)));
  }

  private static SensitivityJson.Span json(GradeRanges.Span span) {
    return new SensitivityJson.Span(
        span.from(), span.to(), Wording.name(span.below()), Wording.name(span.above()));
  }

  /** One row for each mode under each set of weights. The baseline's rows carry the ranges. */
  @Override
  public Listing listing() {
    record Line(Ranking ranking, int row, boolean isBaseline) {}
    List<Ranking> all = rankings();
    int n = result.matrix().size();
    Columns<Line> columns =
        Columns.of(LazyLists.of(n * all.size(), i -> new Line(all.get(i / n), i % n, i < n)))
            .add("change", l -> l.ranking().weights().name())
            .add("id", l -> id(l.row()))
            .add("score", l -> Decimal.full(study.score(l.ranking().riskiness(l.row()))))
            .add("rank", l -> l.ranking().ranks().rank(l.row()))
            .add("shift", l -> rise(l.ranking(), l.row()))
            .addIf(result.isGraded(), "grade", l -> l.ranking().grade(l.row()))
            .addIf(
                result.isGraded(),
                "regraded",
                l -> !Objects.equals(l.ranking().grade(l.row()), result.baseline().grade(l.row())));
    GradeRanges held = ranges;
    if (held != null) {
      for (Factor f : Factor.ALL) {
        columns
            .add(f.key() + "From", l -> l.isBaseline() ? held.span(l.row(), f).from() : null)
            .add(f.key() + "To", l -> l.isBaseline() ? held.span(l.row(), f).to() : null);
      }
    }
    return columns.listing();
  }

  @Override
  public List<Map<String, Object>> records() {
    return LazyLists.map(
        listing().records(),
        record -> {
          record.values().removeIf(""::equals);
          return record;
        });
  }

  private int rise(Ranking ranking, int row) {
    return result.baseline().ranks().rank(row) - ranking.ranks().rank(row);
  }

  private double move(Scenario scenario) {
    int row = scenario.movedMost();
    return Math.abs(scenario.ranking().riskiness(row) - result.baseline().riskiness(row));
  }

  private Map<String, Double> weights(Ranking ranking) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (Criterion criterion : result.matrix().criteria()) {
      named.put(criterion.name(), ranking.weights().weights().get(named.size()));
    }
    return named;
  }

  /** Returns the baseline, and then each scenario's ranking. */
  private List<Ranking> rankings() {
    List<Scenario> others = result.scenarios();
    return LazyLists.of(
        others.size() + 1, i -> i == 0 ? result.baseline() : others.get(i - 1).ranking());
  }

  private List<Integer> rows() {
    return LazyLists.of(result.matrix().size(), row -> row);
  }

  private List<Integer> riskiestFirst() {
    return LazyLists.map(rows(), result.baseline().ranks()::at);
  }

  private String id(int row) {
    return result.matrix().ids().get(row);
  }

  private static String name(Scenario scenario) {
    return scenario.ranking().weights().name();
  }
}
