package org.galeward.output.report;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.galeward.fmea.Text;
import org.galeward.method.ranking.Compromise;
import org.galeward.method.ranking.Criterion;
import org.galeward.method.ranking.DecisionMatrix;
import org.galeward.method.ranking.IntermediateResults;
import org.galeward.method.ranking.ScoreSense;
import org.galeward.output.document.Chart;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Outline;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.output.format.Json;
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
    page.line("Weights: " + weights(study));
    if (!safer(study).isEmpty()) {
      page.line("Safer when high: " + String.join(", ", safer(study)));
    }
    if (steps) {
      printSteps(page);
    }
    page.gap();
    page.table(columns(true).listing());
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

  /** Returns where a study's weights came from, and what they are. */
  static String weights(Study study) {
    return study.weightOrigin()
        + (study.usesWeights()
            ? study.weightsByName().entrySet().stream()
                .map(weight -> weight.getKey() + " " + Text.fixed(weight.getValue(), DECIMALS))
                .collect(joining(", ", " (", ")"))
            : "");
  }

  /** Returns the fields that say how a study ranks. */
  static Map<String, Object> method(Study study) {
    return Json.object(
        "method", study.method(),
        "variant", study.variant(),
        "riskiest", study.sense() == ScoreSense.FALLING ? "lowest" : "highest",
        "weightsFrom", study.weightOrigin(),
        "weights", study.weightsByName(),
        "saferWhenHigh", safer(study).isEmpty() ? null : safer(study));
  }

  private static List<String> safer(Study study) {
    return study.matrix().criteria().stream()
        .filter(c -> !c.riskierWhenHigh())
        .map(Criterion::name)
        .toList();
  }

  private void print(Compromise compromise, Page page) {
    int size = compromise.rows().size();
    page.gap();
    page.line(
        "Compromise set: "
            + ids(compromise).stream().limit(NAMED).collect(joining(", "))
            + (size > NAMED ? " and " + (size - NAMED) + " more" : "")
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
    RowColumns<Integer> grid =
        new RowColumns<>(LazyLists.of(rows, row -> row)).add(corner, label::apply);
    List<String> names = ranking.study().matrix().names();
    IntStream.range(0, names.size())
        .forEach(c -> addReadable(grid, names.get(c), rows, row -> cells.get(row, c), row -> row));
    return grid.listing();
  }

  /** Adds numbers with no decimals if all are whole, and with more than usual if all are small. */
  private static <T> void addReadable(
      RowColumns<T> columns,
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

  private RowColumns<Ranking.Entry> columns(boolean forPeople) {
    Study study = ranking.study();
    UnaryOperator<String> heading = name -> forPeople ? capital(name) : name;
    RowColumns<Ranking.Entry> columns =
        new RowColumns<>(ranking.entries())
            .add(heading.apply("rank"), Ranking.Entry::rank)
            .addNames(study, Ranking.Entry::row, forPeople);
    Map<String, IntToDoubleFunction> figures = new LinkedHashMap<>(ranking.working().figures());
    if (!forPeople || !figures.containsKey("q")) {
      figures.put("score", ranking::score);
    }
    figures.forEach(
        (name, figure) -> {
          if (forPeople) {
            addReadable(columns, capital(name), study.matrix().size(), figure, Ranking.Entry::row);
          } else {
            columns.add(name, entry -> figure.applyAsDouble(entry.row()));
          }
        });
    if (study.isFuzzy()) {
      columns.add(heading.apply("grade"), entry -> study.grading().grader().grade(entry.score()));
    }
    if (threshold != null) {
      int count = ranking.significant(threshold);
      columns.add(
          heading.apply("cumulativeShare"),
          entry ->
              forPeople
                  ? new Decimal(entry.cumulativeShare(), 3)
                  : Double.valueOf(entry.cumulativeShare()));
      columns.add(
          heading.apply("significant"),
          entry ->
              forPeople
                  ? (entry.rank() <= count ? "yes" : "")
                  : Boolean.valueOf(entry.rank() <= count));
    }
    return columns;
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
    Outline outline = new Outline("Ranking by " + ranking.study().method(), "Failure modes");
    if (ranking.study().isFuzzy()) {
      outline.fact(Documents.summary(ranking.study().grading()));
    }
    print(outline);
    return outline.with(Chart.pareto(ranking, threshold));
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> document = method(ranking.study());
    document.putAll(
        Json.object(
            "threshold",
            threshold,
            "ranking",
            columns(false).listing().records(),
            "compromise",
            ranking
                .working()
                .compromise()
                .map(
                    c ->
                        Json.object(
                            "ids", ids(c), "advantage", c.advantage(), "stability", c.stability()))
                .orElse(null),
            "steps",
            steps ? stepsJson() : null));
    return document;
  }

  private Map<String, Object> stepsJson() {
    DecisionMatrix matrix = ranking.study().matrix();
    int width = matrix.criteria().size();
    Map<String, Object> references = new LinkedHashMap<>();
    ranking
        .working()
        .references()
        .forEach(
            (title, value) -> references.put(title, LazyLists.of(width, value::applyAsDouble)));
    Map<String, Object> tables = new LinkedHashMap<>();
    tables()
        .forEach(
            (title, cells) ->
                tables.put(
                    title,
                    LazyLists.of(
                        matrix.size(), row -> LazyLists.of(width, c -> cells.get(row, c)))));
    return Json.object(
        "ids",
        matrix.ids(),
        "criteria",
        matrix.names(),
        "references",
        references,
        "tables",
        tables);
  }

  @Override
  public Listing listing() {
    RowColumns<Ranking.Entry> columns = columns(false);
    if (steps) {
      List<String> names = ranking.study().matrix().names();
      tables()
          .forEach(
              (title, cells) ->
                  IntStream.range(0, names.size())
                      .forEach(
                          c ->
                              columns.add(
                                  title + ": " + names.get(c),
                                  entry -> cells.get(entry.row(), c))));
    }
    return columns.listing();
  }
}
