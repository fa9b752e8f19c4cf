package org.galeward.output.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.Text;
import org.galeward.method.analysis.Validity;
import org.galeward.method.analysis.Validity.Contender;
import org.galeward.method.analysis.Validity.Duel;
import org.galeward.method.analysis.Validity.Verdict;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.output.format.Json;
import org.galeward.plumbing.LazyLists;
import org.galeward.study.Study;

/**
 * The four validity tests, with a counter-example for each that fails.
 *
 * @param study the method that was tested
 */
public record ValidityReport(Study study, Validity validity) implements Report {
  private record Wording(String key, String claim, String cases) {}

  private static Wording wording(Verdict verdict) {
    return switch (verdict.property()) {
      case LEADER -> new Wording("leader", "Improving another mode keeps the first", "changes");
      case TRANSITIVITY ->
          new Wording("transitivity", "Pairwise rankings are transitive", "triples");
      case SUBSETS -> new Wording("subsets", "Subsets agree with the whole", "subsets");
      case DOMINANCE -> new Wording("dominance", "A worse mode never ranks lower", "pairs");
    };
  }

  @Override
  public void print(Page page) {
    page.line("Method: " + study.method() + " (" + study.variant() + ")");
    page.gap();
    page.table(
        Listing.of(
            List.of("Test", "Property", "Result", "Tried"),
            validity.verdicts(),
            v ->
                List.of(
                    number(v),
                    wording(v).claim(),
                    !v.passed() ? "FAILED" : v.tried() == 0 ? "nothing to test" : "passed",
                    extent(v))));
    for (Verdict verdict : validity.verdicts()) {
      if (!verdict.passed()) {
        page.heading("Counter-example to test " + number(verdict));
        sentences(verdict).forEach(page::line);
      }
    }
    page.gap();
    page.line(
        "A pass holds for the cases tried on this sheet, and proves nothing about others. Seed "
            + validity.seed()
            + ".");
  }

  private static int number(Verdict verdict) {
    return switch (verdict.property()) {
      case LEADER -> 1;
      case TRANSITIVITY -> 2;
      case SUBSETS -> 3;
      case DOMINANCE -> 4;
    };
  }

  private static String extent(Verdict verdict) {
    String possible = verdict.possible() < 1e15 ? Text.number(verdict.possible()) : "over 10^15";
    return (verdict.passed() ? "" : "stopped at ")
        + verdict.tried()
        + " of "
        + possible
        + " "
        + wording(verdict).cases();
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
  public Map<String, Object> json() {
    return Json.object(
        "method", study.method(),
        "variant", study.variant(),
        "criteria", validity.matrix().names(),
        "seed", validity.seed(),
        "passed", validity.passed(),
        "tests", records());
  }

  @Override
  public List<Map<String, Object>> records() {
    return LazyLists.map(
        validity.verdicts(),
        v ->
            Json.object(
                "test", number(v),
                "name", wording(v).key(),
                "passed", v.passed(),
                "tried", v.tried(),
                "possible", Double.isFinite(v.possible()) ? v.possible() : null,
                "counterExample", v.passed() ? null : String.join(" ", sentences(v)),
                "rankings", v.passed() ? null : LazyLists.map(v.counterExample(), this::duel)));
  }

  private Map<String, Object> duel(Duel duel) {
    return Json.object(
        "setting", duel.setting(),
        "above", contender(duel.above()),
        "below", contender(duel.below()),
        "tie", duel.isTie());
  }

  private Map<String, Object> contender(Contender mode) {
    return Json.object(
        "id", mode.id(), "values", mode.values(), "score", study.score(mode.riskiness()));
  }

  @Override
  public Listing listing() {
    return Listing.of(
        List.of("test", "name", "passed", "tried", "counterExample"),
        validity.verdicts(),
        v ->
            List.of(
                number(v),
                wording(v).key(),
                v.passed(),
                extent(v),
                String.join(" ", sentences(v))));
  }
}
