package org.galeward.output.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.galeward.fmea.Text;
import org.galeward.json.report.ValidityJson;
import org.galeward.method.analysis.Validity;
import org.galeward.method.analysis.Validity.Contender;
import org.galeward.method.analysis.Validity.Duel;
import org.galeward.method.analysis.Validity.Verdict;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.plumbing.LazyLists;
import org.galeward.study.Study;

/**
 * The four validity tests, with a counter-example for each that fails.
 *
 * @param study the method that was tested
 */
public record ValidityReport(Study study, Validity validity) implements Report {
  private record Test(int number, String key, String claim, String cases) {}

  private static Test test(Verdict verdict) {
    return switch (verdict.property()) {
      case LEADER -> new Test(1, "leader", "Improving another mode keeps the first", "changes");
      case TRANSITIVITY ->
          new Test(2, "transitivity", "Pairwise rankings are transitive", "triples");
      case SUBSETS -> new Test(3, "subsets", "Subsets agree with the whole", "subsets");
      case DOMINANCE -> new Test(4, "dominance", "A worse mode never ranks lower", "pairs");
    };
  }

  @Override
  public void print(Page page) {
    page.line("Method: " + study.method() + " (" + study.variant() + ")");
    page.gap();
    page.table(
        Columns.of(validity.verdicts())
            .add("Test", v -> test(v).number())
            .add("Property", v -> test(v).claim())
            .add(
                "Result",
                v -> !v.passed() ? "FAILED" : v.tried() == 0 ? "nothing to test" : "passed")
            .add("Tried", ValidityReport::extent)
            .listing());
    for (Verdict verdict : validity.verdicts()) {
      if (!verdict.passed()) {
        page.heading("Counter-example to test " + test(verdict).number());
        sentences(verdict).forEach(page::line);
      }
    }
    page.gap();
    page.line(
        "A pass holds for the cases tried on this sheet, and proves nothing about others. Seed "
            + validity.seed()
            + ".");
  }

  private static String extent(Verdict verdict) {
    String possible = verdict.possible() < 1e15 ? Text.number(verdict.possible()) : "over 10^15";
    return (verdict.passed() ? "" : "stopped at ")
        + verdict.tried()
        + " of "
        + possible
        + " "
        + test(verdict).cases();
  }

  private List<String> sentences(Verdict verdict) {
    List<String> lines = new ArrayList<>();
    for (Duel duel : verdict.counterExample()) {
      int decimals = decimals(duel);
      lines.add(
          Character.toUpperCase(duel.setting().charAt(0))
              + duel.setting().substring(1)
              + ", "
              + named(duel.above())
              + (duel.isTie() ? " ties with " : " ranks above ")
              + named(duel.below())
              + ": "
              + Text.fixed(study.score(duel.above().riskiness()), decimals)
              + " against "
              + Text.fixed(study.score(duel.below().riskiness()), decimals)
              + ".");
    }
    if (!verdict.passed() && verdict.property() == Validity.Property.DOMINANCE) {
      lines.add(
          "Yet "
              + verdict.counterExample().get(0).below().id()
              + " is at least as risky on every criterion.");
    }
    return lines;
  }

  /** Returns enough decimals to show the difference. */
  private static int decimals(Duel duel) {
    double gap = duel.above().riskiness() - duel.below().riskiness();
    return duel.isTie() ? 4 : Math.max(4, (int) Math.ceil(-Math.log10(gap)));
  }

  private static String named(Contender mode) {
    return mode.values().stream()
        .map(value -> Text.rounded(value, 6))
        .collect(joining(", ", mode.id() + " (", ")"));
  }

  @Override
  public ValidityJson document() {
    return new ValidityJson(
        study.method(),
        study.variant(),
        validity.matrix().names(),
        validity.seed(),
        validity.passed(),
        records());
  }

  @Override
  public List<ValidityJson.Test> records() {
    return LazyLists.map(validity.verdicts(), this::json);
  }

  private ValidityJson.Test json(Verdict verdict) {
    return new ValidityJson.Test(
        test(verdict).number(),
        test(verdict).key(),
        verdict.passed(),
        verdict.tried(),
        Double.isFinite(verdict.possible()) ? verdict.possible() : null,
        verdict.passed() ? null : String.join(" ", sentences(verdict)),
        verdict.passed() ? null : LazyLists.map(verdict.counterExample(), this::json));
  }

  private ValidityJson.Duel json(Duel duel) {
    return new ValidityJson.Duel(
        duel.setting(), json(duel.above()), json(duel.below()), duel.isTie());
  }

  private ValidityJson.Contender json(Contender mode) {
    return new ValidityJson.Contender(mode.id(), mode.values(), study.score(mode.riskiness()));
  }

  @Override
  public Listing listing() {
    return Columns.of(validity.verdicts())
        .add("test", v -> test(v).number())
        .add("name", v -> test(v).key())
        .add("passed", Verdict::passed)
        .add("tried", ValidityReport::extent)
        .add("counterExample", v -> String.join(" ", sentences(v)))
        .listing();
  }
}
