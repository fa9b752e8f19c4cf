package org.galeward.output.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Recommendation;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.json.AssessmentJson;
import org.galeward.json.AssessmentsJson;
import org.galeward.json.ExplanationJson;
import org.galeward.method.inference.Reasoning;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Outline;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.plumbing.LazyLists;
import org.jspecify.annotations.Nullable;

/** Why some failure modes got their grades and strategies. */
public record ExplanationReport(CompiledRuleBase ruleBase, List<Assessment> assessments)
    implements Report {
  private static final int STRONGEST = 5;

  @Override
  public void print(Page page) {
    assessments.forEach(assessment -> print(assessment, page));
    page.gap();
    page.line(RuleBaseSummary.line(ruleBase));
  }

  private void print(Assessment assessment, Page page) {
    FailureMode mode = assessment.mode();
    Reasoning why = reasoning(assessment);
    page.heading(Wording.title(mode.label(), mode));
    page.line(
        "Risk "
            + Decimal.brief(assessment.risk())
            + ", grade "
            + assessment.grade()
            + (assessment.rank() == Assessment.UNRANKED ? "" : ", rank " + assessment.rank())
            + ", strategy "
            + assessment.strategy());

    if (mode.evidence() != null) {
      page.heading("Evidence");
      EvidenceText.of(mode).forEach(page::line);
    }
    page.heading("Memberships");
    List<List<Object>> memberships = new ArrayList<>();
    why.inputs()
        .forEach(
            (factor, terms) ->
                memberships.add(List.of(factor.key(), mode.scores().get(factor), degrees(terms))));
    memberships.add(List.of("risk", assessment.risk(), degrees(assessment.membership())));
    page.table(new Listing(List.of("Variable", "Value", "Belongs to"), memberships));

    page.heading("Strongest rules");
    page.table(
        Columns.of(strongest(why))
            .add("Strength", rule -> Decimal.brief(rule.strength()))
            .add("Rule", Reasoning.FiredRule::name)
            .add("Then", Reasoning.FiredRule::conclusion)
            .add("If", Reasoning.FiredRule::condition)
            .listing());

    printWayDown(mode, why, page);

    page.heading("Recommendations");
    for (Recommendation recommendation : recommendations(assessment)) {
      page.line(recommendation.text());
      page.line("  by Drools rule \"" + recommendation.rule() + "\"");
    }
  }

  private static void printWayDown(FailureMode mode, Reasoning why, Page page) {
    page.heading("Distance to the next grade");
    for (Reasoning.Boundary next :
        Stream.of(why.above(), why.below()).filter(Objects::nonNull).toList()) {
      String distance =
          Decimal.brief(Math.abs(next.risk() - why.risk()))
              + (next.grade().level() > why.grade().level() ? " higher." : " lower.");
      page.line(
          "The grade changes to %s at risk %s, which is %s"
              .formatted(next.grade(), Decimal.brief(next.risk()), distance));
    }

    page.heading("Smallest change of one score that lowers the grade");
    for (Reasoning.Relief relief : why.reliefs()) {
      page.line(
          "Lowering %s from %s to %s gives risk %s, grade %s."
              .formatted(
                  relief.factor().key(),
                  Text.rounded(mode.scores().get(relief.factor()), 3),
                  Text.rounded(relief.score(), 3),
                  Decimal.brief(relief.risk()),
                  relief.grade()));
    }
    if (why.reliefs().isEmpty()) {
      page.line(
          why.grade().level() == 1
              ? "None: this is the lowest grade."
              : "None: no single score can lower the grade.");
    }
  }

  private static String degrees(Map<String, Double> terms) {
    String degrees =
        terms.entrySet().stream()
            .filter(term -> term.getValue() >= 0.0005)
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .map(term -> term.getKey() + " " + Decimal.brief(term.getValue()))
            .collect(joining(", "));
    return degrees.isEmpty() ? "no term" : degrees;
  }

  private Reasoning reasoning(Assessment assessment) {
    return Reasoning.of(ruleBase.grader(), assessment.mode().scores());
  }

  private static List<Reasoning.FiredRule> strongest(Reasoning why) {
    return why.rules().subList(0, Math.min(STRONGEST, why.rules().size()));
  }

  private static List<Recommendation> recommendations(Assessment assessment) {
    return Stream.concat(
            Stream.of(assessment.advice().strategy()), assessment.advice().actions().stream())
        .toList();
  }

  @Override
  public Outline outline() {
    Outline outline = new Outline("Explanation", "Figures");
    print(outline);
    return outline;
  }

  @Override
  public AssessmentsJson document() {
    return AssessmentsJson.of(RuleBaseSummary.json(ruleBase), records());
  }

  @Override
  public List<AssessmentJson> records() {
    return LazyLists.map(assessments, one -> AssessmentJson.of(one, null, explanation(one)));
  }

  private ExplanationJson explanation(Assessment assessment) {
    Reasoning why = reasoning(assessment);
    Map<String, Map<String, Double>> memberships = new LinkedHashMap<>();
    why.inputs().forEach((factor, terms) -> memberships.put(factor.key(), terms));
    return new ExplanationJson(
        memberships,
        LazyLists.map(
            strongest(why),
            r ->
                new ExplanationJson.FiredRule(
                    r.name(), r.condition(), r.conclusion(), r.strength())),
        boundary(why.above(), why),
        boundary(why.below(), why),
        LazyLists.map(
            why.reliefs(),
            r ->
                new ExplanationJson.Relief(
                    r.factor().key(), r.score(), r.risk(), r.grade().name())),
        LazyLists.map(
            recommendations(assessment),
            r -> new ExplanationJson.Recommendation(r.text(), r.rule())));
  }

  private static ExplanationJson.@Nullable Boundary boundary(
      Reasoning.@Nullable Boundary next, Reasoning why) {
    return next == null
        ? null
        : new ExplanationJson.Boundary(
            next.grade().name(), next.risk(), Math.abs(next.risk() - why.risk()));
  }

  @Override
  public Listing listing() {
    throw new InputException(
        Setting.EXPLAIN,
        "an explanation is not one table.",
        Fix.say("Use ").and(Fix.name(Setting.FORMAT, "table")).and(", json or jsonl."));
  }
}
