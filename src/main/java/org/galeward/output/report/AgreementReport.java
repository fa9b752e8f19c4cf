package org.galeward.output.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Text;
import org.galeward.json.report.AgreementJson;
import org.galeward.method.ranking.DecisionMatrix;
import org.galeward.output.document.Audience;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Outline;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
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
          .computeIfAbsent(MethodSummary.weights(study), key -> new ArrayList<>())
          .add(study.method());
    }
    page.gap();
    byWeights.forEach(
        (weights, methods) ->
            page.line("Weights of " + String.join(", ", methods) + ": " + weights));
    page.heading("Ranks, with the places gained against " + name(agreement.baseline()));
    Columns<Integer> ranks = modes(Audience.PEOPLE);
    agreement.rankings().forEach(ranking -> ranks.add(name(ranking), row -> shifted(ranking, row)));
    page.table(ranks.listing());
    page.heading("Rank correlations: Spearman above the diagonal, Kendall below");
    page.table(correlations());
    List<MethodAgreement.Dispute> disputed = agreement.disputed();
    if (disputed.isEmpty()) {
      page.heading("The methods agree on every rank.");
    } else {
      page.heading("Where the methods disagree most");
      page.table(
          names()
              .addTo(Columns.of(disputed), MethodAgreement.Dispute::row)
              .add("Spread", MethodAgreement.Dispute::spread)
              .add("Highest", MethodAgreement.Dispute::highest)
              .add("By", MethodAgreement.Dispute::highestBy)
              .add("Lowest", MethodAgreement.Dispute::lowest)
              .add("By", MethodAgreement.Dispute::lowestBy)
              .listing());
    }
    agreement.mismatches().ifPresent(mismatches -> print(mismatches, page));
  }

  private void print(List<MethodAgreement.Mismatch> mismatches, Page page) {
    if (mismatches.isEmpty()) {
      page.heading("Action Priority and the fuzzy grade agree on every mode.");
      return;
    }
    DecisionMatrix matrix = studies().get(0).matrix();
    page.heading(
        "Where Action Priority and the fuzzy grade disagree: "
            + mismatches.size()
            + " of "
            + Text.count(matrix.size(), "mode"));
    Columns<MethodAgreement.Mismatch> table =
        names().addTo(Columns.of(mismatches), MethodAgreement.Mismatch::row);
    for (Factor factor : Factor.ALL) {
      table.add(
          factor.name().substring(0, 1),
          mode -> Text.rounded(matrix.get(mode.row(), factor.index()), 2));
    }
    page.table(
        table
            .add("Grade", MethodAgreement.Mismatch::grade)
            .add("Priority", mode -> mode.priority().name())
            .add("More urgent by", mode -> mode.steps() > 0 ? "priority" : "grade")
            .listing());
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
    Columns<String> table = Columns.of(methods).add("", method -> method);
    methods.forEach(column -> table.add(column, row -> cells.get(List.of(row, column))));
    return table.listing();
  }

  private static Object readable(@Nullable Double correlation) {
    return correlation == null ? "undefined" : Decimal.brief(correlation);
  }

  private ModeNames names() {
    return new ModeNames(studies().get(0));
  }

  private List<Integer> rows() {
    return LazyLists.map(agreement.rankings().get(0).entries(), Ranking.Entry::row);
  }

  private Columns<Integer> modes(Audience audience) {
    return names().addTo(Columns.of(audience, rows()), row -> row);
  }

  private List<Study> studies() {
    return LazyLists.map(agreement.rankings(), Ranking::study);
  }

  private static String name(Ranking ranking) {
    return ranking.study().method();
  }

  private <T> Map<String, T> byMethod(Function<Ranking, T> value) {
    Map<String, T> values = new LinkedHashMap<>();
    agreement.rankings().forEach(ranking -> values.put(name(ranking), value.apply(ranking)));
    return values;
  }

  @Override
  public List<AgreementJson.Mode> records() {
    ModeNames names = names();
    return LazyLists.map(
        rows(),
        row ->
            new AgreementJson.Mode(
                names.id(row),
                names.turbine(row),
                names.name(row),
                byMethod(ranking -> ranking.score(row)),
                byMethod(ranking -> ranking.rank(row)),
                byMethod(ranking -> agreement.shift(ranking, row)),
                agreement.dispute(row).spread()));
  }

  @Override
  public Outline outline() {
    Outline outline = new Outline("Comparison of methods", "Ranks");
    studies().stream()
        .filter(Study::isFuzzy)
        .forEach(study -> outline.fact(RuleBaseSummary.line(study.ruleBase())));
    print(outline);
    return outline.with(StudyCharts.shifts(agreement));
  }

  @Override
  public AgreementJson document() {
    ModeNames names = names();
    return new AgreementJson(
        LazyLists.map(studies(), MethodSummary::json),
        name(agreement.baseline()),
        records(),
        LazyLists.map(
            agreement.correlations(),
            c -> new AgreementJson.Correlation(c.first(), c.second(), c.spearman(), c.kendall())),
        LazyLists.map(agreement.disputed(), dispute -> json(dispute, names)),
        agreement
            .mismatches()
            .map(all -> LazyLists.map(all, mismatch -> json(mismatch, names)))
            .orElse(null));
  }

  private static AgreementJson.Mismatch json(MethodAgreement.Mismatch mismatch, ModeNames names) {
    int row = mismatch.row();
    return new AgreementJson.Mismatch(
        names.id(row),
        names.turbine(row),
        names.name(row),
        mismatch.grade().name(),
        mismatch.priority().name());
  }

  private static AgreementJson.Dispute json(MethodAgreement.Dispute dispute, ModeNames names) {
    int row = dispute.row();
    return new AgreementJson.Dispute(
        names.id(row),
        names.turbine(row),
        names.name(row),
        dispute.spread(),
        dispute.highest(),
        dispute.highestBy(),
        dispute.lowest(),
        dispute.lowestBy());
  }

  @Override
  public Listing listing() {
    Columns<Integer> columns = modes(Audience.PROGRAMS);
    for (Ranking ranking : agreement.rankings()) {
      columns
          .add(name(ranking) + " score", ranking::score)
          .add(name(ranking) + " rank", ranking::rank)
          .add(name(ranking) + " shift", row -> agreement.shift(ranking, row));
    }
    return columns.add("spread", row -> agreement.dispute(row).spread()).listing();
  }
}
