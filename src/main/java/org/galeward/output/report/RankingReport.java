package org.galeward.output.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Text;
import org.galeward.json.report.RankingJson;
import org.galeward.method.ranking.Compromise;
import org.galeward.method.ranking.DecisionMatrix;
import org.galeward.method.ranking.IntermediateResults;
import org.galeward.method.ranking.ScoreSense;
import org.galeward.output.document.Audience;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Outline;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.plumbing.LazyLists;
import org.galeward.study.Ranking;
import org.galeward.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * The modes in the order of one method.
 *
 * @param threshold the score past which a mode is significant
 * @param steps whether to show the intermediate tables
 */
public record RankingReport(Ranking ranking, @Nullable Double threshold, boolean steps)
    implements Report {
  private static final int DECIMALS = 4;
  private static final int NAMED = 20;

  @Override
  public void print(Page page) {
    Study study = ranking.study();
    page.line("Method " + study.method() + ": " + study.variant());
    page.line("Weights: " + MethodSummary.weights(study));
    List<String> safer = MethodSummary.saferWhenHigh(study);
    if (!safer.isEmpty()) {
      page.line("Safer when high: " + String.join(", ", safer));
    }
    if (steps) {
      printSteps(page);
    }
    page.gap();
    page.table(columns(Audience.PEOPLE).listing());
    ranking.working().compromise().ifPresent(compromise -> print(compromise, page));
    if (threshold != null) {
      int count = ranking.significant(threshold);
      double share = count == 0 ? 0 : ranking.entries().get(count - 1).cumulativeShare();
      page.gap();
      page.line(
          "Significant: "
              + count
              + " of "
              + Text.count(study.matrix().size(), "mode")
              + (study.sense() == ScoreSense.FALLING ? ", below " : ", above ")
              + Text.number(threshold)
              + ", with "
              + percent(share)
              + " of the total.");
    }
  }

  private void print(Compromise compromise, Page page) {
    page.gap();
    page.line(
        "Compromise set: "
            + Wording.some(ids(compromise), NAMED)
            + ". Acceptable advantage: "
            + (compromise.advantage() ? "yes" : "no")
            + ". Acceptable stability: "
            + (compromise.stability() ? "yes." : "no."));
  }

  private List<String> ids(Compromise compromise) {
    return LazyLists.map(compromise.rows(), ranking.study().matrix().ids()::get);
  }

  private void printSteps(Page page) {
    DecisionMatrix matrix = ranking.study().matrix();
    List<Map.Entry<String, IntToDoubleFunction>> references =
        List.copyOf(ranking.working().references().entrySet());
    if (!references.isEmpty()) {
      page.heading("By criterion");
      page.table(
          grid(
              "",
              references.size(),
              i -> references.get(i).getKey(),
              (i, c) -> references.get(i).getValue().applyAsDouble(c)));
    }
    tables()
        .forEach(
            (title, cells) -> {
              page.heading(capital(title));
              page.table(grid("Id", matrix.size(), matrix.ids()::get, cells));
            });
  }

  private Map<String, IntermediateResults.Cells> tables() {
    Map<String, IntermediateResults.Cells> tables = new LinkedHashMap<>();
    tables.put("scores", ranking.study().matrix()::get);
    tables.putAll(ranking.working().tables());
    return tables;
  }

  private Listing grid(
      String corner, int rows, IntFunction<String> label, IntermediateResults.Cells cells) {
    Columns<Integer> grid = Columns.of(LazyLists.of(rows, row -> row)).add(corner, label::apply);
    List<String> names = ranking.study().matrix().names();
    IntStream.range(0, names.size())
        .forEach(c -> addReadable(grid, names.get(c), rows, row -> cells.get(row, c), row -> row));
    return grid.listing();
  }

  /** Adds numbers with no decimals if all are whole, and with more than usual if all are small. */
  private static <T> void addReadable(
      Columns<T> columns,
      String heading,
      int rows,
      IntToDoubleFunction value,
      ToIntFunction<T> row) {
    boolean whole = IntStream.range(0, rows).mapToDouble(value).allMatch(x -> x == Math.rint(x));
    double largest = IntStream.range(0, rows).mapToDouble(value).map(Math::abs).max().orElse(1);
    int decimals = (int) Math.min(12, Math.max(DECIMALS, 2 - Math.floor(Math.log10(largest))));
    columns.add(
        heading,
        item -> {
          double number = value.applyAsDouble(row.applyAsInt(item));
          return whole ? Double.valueOf(number) : new Decimal(number, decimals);
        });
  }

  private Columns<Ranking.Entry> columns(Audience audience) {
    Study study = ranking.study();
    boolean forPeople = audience == Audience.PEOPLE;
    Columns<Ranking.Entry> columns =
        Columns.of(audience, ranking.entries()).add("Rank", "rank", Ranking.Entry::rank);
    new ModeNames(study).addTo(columns, Ranking.Entry::row);
    figures(audience)
        .forEach(
            (name, figure) -> {
              if (forPeople) {
                addReadable(
                    columns, capital(name), study.matrix().size(), figure, Ranking.Entry::row);
              } else {
                columns.add(name, entry -> figure.applyAsDouble(entry.row()));
              }
            });
    if (study.isFuzzy()) {
      columns.add("Grade", "grade", this::grade);
    }
    if (study.isActionPriority()) {
      columns.add("Priority", "priority", entry -> study.priority(entry.row()).name());
    }
    if (threshold != null) {
      int count = ranking.significant(threshold);
      if (forPeople) {
        columns
            .add("Cumulative share", entry -> Decimal.brief(entry.cumulativeShare()))
            .add("Significant", entry -> entry.rank() <= count ? "yes" : "");
      } else {
        columns
            .add("cumulativeShare", Ranking.Entry::cumulativeShare)
            .add("significant", entry -> entry.rank() <= count);
      }
    }
    return columns;
  }

  private Map<String, IntToDoubleFunction> figures(Audience audience) {
    Map<String, IntToDoubleFunction> figures = new LinkedHashMap<>(ranking.working().figures());
    // VIKOR's score is its Q, which people need not read twice.
    if (audience == Audience.PROGRAMS || !figures.containsKey("q")) {
      figures.put("score", ranking::score);
    }
    return figures;
  }

  private Grade grade(Ranking.Entry entry) {
    return ranking.study().ruleBase().grader().grade(entry.score());
  }

  /** Turns a field's name into a heading: toSafest becomes To safest. */
  private static String capital(String name) {
    return Character.toUpperCase(name.charAt(0))
        + name.substring(1).replaceAll("(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
  }

  private static String percent(double share) {
    return Text.fixed(100 * share, 1) + " %";
  }

  @Override
  public Outline outline() {
    Study study = ranking.study();
    Outline outline = MethodSummary.outline(study, "Ranking by " + study.method(), "Failure modes");
    print(outline);
    return outline.with(ParetoChart.of(ranking, threshold));
  }

  @Override
  public RankingJson document() {
    return new RankingJson(
        MethodSummary.json(ranking.study()),
        threshold,
        entries(),
        ranking
            .working()
            .compromise()
            .map(c -> new RankingJson.Compromise(ids(c), c.advantage(), c.stability()))
            .orElse(null),
        steps ? stepsJson() : null);
  }

  private List<RankingJson.Entry> entries() {
    ModeNames names = new ModeNames(ranking.study());
    Map<String, IntToDoubleFunction> figures = figures(Audience.PROGRAMS);
    int significant = threshold == null ? 0 : ranking.significant(threshold);
    return LazyLists.map(
        ranking.entries(),
        entry -> {
          int row = entry.row();
          Map<String, Double> values = new LinkedHashMap<>();
          figures.forEach((name, figure) -> values.put(name, figure.applyAsDouble(row)));
          return new RankingJson.Entry(
              entry.rank(),
              names.id(row),
              names.turbine(row),
              names.name(row),
              values,
              ranking.study().isFuzzy() ? grade(entry).name() : null,
              ranking.study().isActionPriority() ? ranking.study().priority(row).name() : null,
              threshold == null ? null : entry.cumulativeShare(),
              threshold == null ? null : entry.rank() <= significant);
        });
  }

  private RankingJson.Steps stepsJson() {
    DecisionMatrix matrix = ranking.study().matrix();
    int width = matrix.criteria().size();
    Map<String, List<Double>> references = new LinkedHashMap<>();
    ranking
        .working()
        .references()
        .forEach(
            (title, value) -> references.put(title, LazyLists.of(width, value::applyAsDouble)));
    Map<String, List<List<Double>>> tables = new LinkedHashMap<>();
    tables()
        .forEach(
            (title, cells) ->
                tables.put(
                    title,
                    LazyLists.of(
                        matrix.size(), row -> LazyLists.of(width, c -> cells.get(row, c)))));
    return new RankingJson.Steps(matrix.ids(), matrix.names(), references, tables);
  }

  @Override
  public Listing listing() {
    Columns<Ranking.Entry> columns = columns(Audience.PROGRAMS);
    if (steps) {
      List<String> names = ranking.study().matrix().names();
      for (Map.Entry<String, IntermediateResults.Cells> table : tables().entrySet()) {
        for (int c = 0; c < names.size(); c++) {
          int criterion = c;
          columns.add(
              table.getKey() + ": " + names.get(c),
              entry -> table.getValue().get(entry.row(), criterion));
        }
      }
    }
    return columns.listing();
  }
}
