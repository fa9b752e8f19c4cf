package org.galeward.output.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Text;
import org.galeward.method.analysis.GradeRanges;
import org.galeward.method.analysis.Sensitivity;
import org.galeward.method.analysis.Sensitivity.Ranking;
import org.galeward.method.analysis.Sensitivity.Scenario;
import org.galeward.method.ranking.Criterion;
import org.galeward.method.ranking.Ranks;
import org.galeward.method.rulebase.RuleChange;
import org.galeward.output.document.Chart;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Outline;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.output.format.Json;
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
      new RangeTables(result, ranges).print(page);
    }
  }

  private Listing summary() {
    List<String> headings =
        new ArrayList<>(List.of("Change", "Largest move", "Ranks changed", "Largest shift"));
    headings.addAll(result.isGraded() ? List.of("Rules", "Grades that change") : List.of("First"));
    return Listing.of(
        headings,
        result.scenarios(),
        s -> {
          List<Object> cells =
              new ArrayList<>(
                  List.of(
                      name(s),
                      Decimal.brief(move(s)) + (move(s) < 0.0005 ? "" : " " + id(s.movedMost())),
                      s.reranked(),
                      s.reranked() == 0 ? "none" : shift(s)));
          if (result.isGraded()) {
            cells.add(s.flipped().size());
            cells.add(some(s.regraded(), row -> id(row) + " becomes " + s.ranking().grade(row)));
          } else {
            Ranks ranks = s.ranking().ranks();
            cells.add(some(rows().filter(row -> ranks.rank(row) == 1).boxed().toList(), this::id));
          }
          return cells;
        });
  }

  private void printRanks(Page page) {
    List<Scenario> all = result.scenarios();
    boolean wide = all.size() <= SIDE_BY_SIDE;
    List<String> headings = new ArrayList<>(List.of("Id", "Rank", "Highest", "Lowest"));
    if (wide) {
      all.forEach(scenario -> headings.add(name(scenario)));
    }
    page.heading("Ranks");
    Ranks before = result.baseline().ranks();
    page.table(
        Listing.of(
            headings,
            LazyLists.of(result.matrix().size(), before::at),
            row -> {
              List<Integer> ranks = LazyLists.map(all, s -> s.ranking().ranks().rank(row));
              int rank = before.rank(row);
              List<Object> cells = new ArrayList<>(List.of(id(row), rank));
              cells.add(ranks.stream().reduce(rank, Math::min));
              cells.add(ranks.stream().reduce(rank, Math::max));
              cells.addAll(wide ? ranks : List.of());
              return cells;
            }));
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
    return items.isEmpty()
        ? "none"
        : items.stream().limit(NAMED).map(text).collect(joining(", "))
            + (items.size() > NAMED ? " and " + (items.size() - NAMED) + " more" : "");
  }

  @Override
  public Outline outline() {
    Outline outline = new Outline("Sensitivity to the weights", "What each change does");
    if (study.isFuzzy()) {
      outline.fact(Documents.summary(study.grading()));
    }
    print(outline);
    outline.heading("Each mode under all the changes");
    outline.table(RankSwing.listing(study, result));
    return outline.with(Chart.sensitivity(study, result));
  }

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "method", study.method(),
        "variant", study.variant(),
        "weights", weights(result.baseline()),
        "baseline", modes(result.baseline()),
        "scenarios", LazyLists.map(result.scenarios(), this::scenario),
        "resolution", ranges == null ? null : GradeRanges.RESOLUTION,
        "ranges", ranges == null ? null : new RangeTables(result, ranges).records());
  }

  private Map<String, Object> scenario(Scenario s) {
    return Json.object(
        "change", name(s),
        "weights", weights(s.ranking()),
        "largestMove", move(s),
        "movedMost", id(s.movedMost()),
        "ranksChanged", s.reranked(),
        "rules", result.isGraded() ? ImpactReport.rules(s.flipped()).records() : null,
        "regraded", result.isGraded() ? LazyLists.map(s.regraded(), this::id) : null,
        "modes", modes(s.ranking()));
  }

  private List<Map<String, Object>> modes(Ranking ranking) {
    return LazyLists.of(
        result.matrix().size(),
        row ->
            Json.object(
                "id", id(row),
                "score", study.score(ranking.riskiness(row)),
                "grade", ranking.grade(row),
                "rank", ranking.ranks().rank(row),
                "shift", rise(ranking, row)));
  }

  /** One row for each mode under each set of weights. The baseline's rows carry the ranges. */
  @Override
  public Listing listing() {
    List<String> headings = new ArrayList<>(List.of("change", "id", "score", "rank", "shift"));
    headings.addAll(result.isGraded() ? List.of("grade", "regraded") : List.of());
    headings.addAll(ranges == null ? List.of() : RangeTables.headings());
    int n = result.matrix().size();
    return new Listing(
        headings, LazyLists.of(n * (result.scenarios().size() + 1), i -> cells(i / n - 1, i % n)));
  }

  private List<Object> cells(int scenario, int row) {
    Ranking ranking = scenario < 0 ? result.baseline() : result.scenarios().get(scenario).ranking();
    List<Object> cells =
        new ArrayList<>(
            List.of(
                ranking.weights().name(),
                id(row),
                Decimal.full(study.score(ranking.riskiness(row))),
                ranking.ranks().rank(row),
                rise(ranking, row)));
    Grade grade = ranking.grade(row);
    if (grade != null) {
      cells.addAll(List.of(grade, !grade.equals(result.baseline().grade(row))));
    }
    if (ranges != null) {
      new RangeTables(result, ranges).bounds(row).forEach(w -> cells.add(scenario < 0 ? w : ""));
    }
    return cells;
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

  private IntStream rows() {
    return IntStream.range(0, result.matrix().size());
  }

  private String id(int row) {
    return result.matrix().ids().get(row);
  }

  private static String name(Scenario scenario) {
    return scenario.ranking().weights().name();
  }
}
