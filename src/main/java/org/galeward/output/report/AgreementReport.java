package org.galeward.output.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.galeward.output.document.Chart;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Outline;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.output.format.Json;
import org.galeward.plumbing.LazyLists;
import org.galeward.study.MethodAgreement;
import org.galeward.study.Ranking;
import org.galeward.study.Study;
import org.jspecify.annotations.Nullable;

/** Several methods' ranks side by side, in the order of the first method. */
public record AgreementReport(MethodAgreement agreement) implements Report {

  @Override
  public void print(Page page) {
    Map<String, List<String>> byWeights = new LinkedHashMap<>();
    for (Study study : studies()) {
      page.line(study.method() + ": " + study.variant());
      byWeights
          .computeIfAbsent(RankingReport.weights(study), key -> new ArrayList<>())
          .add(study.method());
    }
    page.gap();
    byWeights.forEach(
        (weights, methods) ->
            page.line("Weights of " + String.join(", ", methods) + ": " + weights));
    page.heading("Ranks, with the places gained against " + name(agreement.baseline()));
    RowColumns<Integer> ranks = modes(true);
    agreement.rankings().forEach(ranking -> ranks.add(name(ranking), row -> shifted(ranking, row)));
    page.table(ranks.listing());
    page.heading("Rank correlations: Spearman above the diagonal, Kendall below");
    page.table(correlations());
    List<MethodAgreement.Dispute> disputed = agreement.disputed();
    if (disputed.isEmpty()) {
      page.heading("The methods agree on every rank.");
    } else {
      page.heading("Where the methods disagree most");
      page.table(disputes(disputed, true));
    }
  }

  private String shifted(Ranking ranking, int row) {
    int shift = agreement.shift(ranking, row);
    String rank = Integer.toString(ranking.rank(row));
    int width = Integer.toString(ranking.study().matrix().size()).length();
    return " ".repeat(width - rank.length())
        + rank
        + (shift == 0 ? "" : (shift > 0 ? " (+" : " (") + shift + ")");
  }

  private Listing correlations() {
    Map<List<String>, Object> cells = new HashMap<>();
    for (MethodAgreement.Correlation pair : agreement.correlations()) {
      cells.put(List.of(pair.first(), pair.second()), readable(pair.spearman()));
      cells.put(List.of(pair.second(), pair.first()), readable(pair.kendall()));
    }
    List<String> methods = LazyLists.map(studies(), Study::method);
    RowColumns<String> table = new RowColumns<>(methods).add("", method -> method);
    methods.forEach(
        column -> table.add(column, row -> cells.getOrDefault(List.of(row, column), "")));
    return table.listing();
  }

  private static Object readable(@Nullable Double correlation) {
    return correlation == null ? "undefined" : Decimal.brief(correlation);
  }

  private Listing disputes(List<MethodAgreement.Dispute> disputed, boolean forPeople) {
    return new RowColumns<>(disputed)
        .addNames(studies().get(0), MethodAgreement.Dispute::row, forPeople)
        .add(forPeople ? "Spread" : "spread", MethodAgreement.Dispute::spread)
        .add(forPeople ? "Highest" : "highest", MethodAgreement.Dispute::highest)
        .add(forPeople ? "By" : "highestBy", MethodAgreement.Dispute::highestBy)
        .add(forPeople ? "Lowest" : "lowest", MethodAgreement.Dispute::lowest)
        .add(forPeople ? "By" : "lowestBy", MethodAgreement.Dispute::lowestBy)
        .listing();
  }

  private RowColumns<Integer> modes(boolean forPeople) {
    return new RowColumns<>(
            LazyLists.map(agreement.rankings().get(0).entries(), Ranking.Entry::row))
        .addNames(studies().get(0), row -> row, forPeople);
  }

  private List<Study> studies() {
    return LazyLists.map(agreement.rankings(), Ranking::study);
  }

  private static String name(Ranking ranking) {
    return ranking.study().method();
  }

  private Map<String, Object> byMethod(Function<Ranking, Object> value) {
    Map<String, Object> values = new LinkedHashMap<>();
    agreement.rankings().forEach(ranking -> values.put(name(ranking), value.apply(ranking)));
    return values;
  }

  @Override
  public List<Map<String, Object>> records() {
    return modes(false)
        .add("scores", row -> byMethod(ranking -> ranking.score(row)))
        .add("ranks", row -> byMethod(ranking -> ranking.rank(row)))
        .add("shifts", row -> byMethod(ranking -> agreement.shift(ranking, row)))
        .add("spread", row -> agreement.dispute(row).spread())
        .listing()
        .records();
  }

  @Override
  public Outline outline() {
    Outline outline = new Outline("Comparison of methods", "Ranks");
    studies().stream()
        .filter(Study::isFuzzy)
        .forEach(study -> outline.fact(Documents.summary(study.grading())));
    print(outline);
    return outline.with(Chart.shifts(agreement));
  }

  @Override
  public Map<String, Object> json() {
    // Json writes NaN as null, where it would leave a null field out.
    Listing correlations =
        Listing.of(
            List.of("first", "second", "spearman", "kendall"),
            agreement.correlations(),
            pair ->
                List.of(
                    pair.first(),
                    pair.second(),
                    Objects.requireNonNullElse(pair.spearman(), Double.NaN),
                    Objects.requireNonNullElse(pair.kendall(), Double.NaN)));
    return Json.object(
        "methods", LazyLists.map(studies(), RankingReport::method),
        "baseline", name(agreement.baseline()),
        "modes", records(),
        "correlations", correlations.records(),
        "disputed", disputes(agreement.disputed(), false).records());
  }

  @Override
  public Listing listing() {
    RowColumns<Integer> columns = modes(false);
    for (Ranking ranking : agreement.rankings()) {
      columns
          .add(name(ranking) + " score", ranking::score)
          .add(name(ranking) + " rank", ranking::rank)
          .add(name(ranking) + " shift", row -> agreement.shift(ranking, row));
    }
    return columns.add("spread", row -> agreement.dispute(row).spread()).listing();
  }
}
