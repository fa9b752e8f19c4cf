package org.galeward.web;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.galeward.assess.Assessor;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Factor;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.Accumulation;
import org.galeward.method.fcl.Connective;
import org.galeward.method.fcl.Output;
import org.galeward.method.inference.Curves;
import org.galeward.method.inference.Reasoning;
import org.galeward.output.format.Html;
import org.jspecify.annotations.Nullable;

/** One mode's assessment with its reasoning, as the page shows it. */
public record Explanation(CompiledRuleBase ruleBase, Assessment assessment, Reasoning reasoning) {
  private static final int STRONGEST = 8;
  private static final double FAINT = 0.005;

  /** What why.js draws: the terms' curves, a marked value, and the set that the rules conclude. */
  public record Chart(
      List<Double> points,
      List<Curve> terms,
      double at,
      String label,
      @Nullable List<Double> set) {}

  public record Curve(String name, String tone, List<Double> degrees) {}

  /** Assesses a mode beside the others of its turbine, on which its advice can depend. */
  static Explanation of(Assessor assessor, FailureMode mode, List<FailureMode> others) {
    Assessment assessment =
        assessor.assess(Stream.concat(Stream.of(mode), others.stream()).toList()).stream()
            .filter(each -> each.id().equals(mode.id()))
            .findFirst()
            .orElseThrow();
    CompiledRuleBase ruleBase = assessor.ruleBase();
    return new Explanation(ruleBase, assessment, Reasoning.of(ruleBase.grader(), mode.scores()));
  }

  public double score(Factor factor) {
    return assessment.mode().scores().get(factor);
  }

  public List<Reasoning.FiredRule> strongest() {
    return reasoning.rules().stream().limit(STRONGEST).toList();
  }

  /** Returns where the neighbouring grades start, the higher one first. */
  public List<Reasoning.Boundary> boundaries() {
    return Stream.of(reasoning.above(), reasoning.below()).filter(Objects::nonNull).toList();
  }

  /** Returns low, medium or high for an output term, and nothing for any other name. */
  public String tone(String term) {
    return ruleBase.grader().grades().stream()
        .filter(grade -> grade.name().equals(term))
        .map(Html::tone)
        .findAny()
        .orElse("");
  }

  public String memberships(Factor factor) {
    return words(requireNonNull(reasoning.inputs().get(factor)));
  }

  public String riskMemberships() {
    return words(assessment.membership());
  }

  private static String words(Map<String, Double> degrees) {
    String words =
        degrees.entrySet().stream()
            .filter(term -> term.getValue() >= FAINT)
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .map(term -> Html.words(term.getKey()) + " " + Text.fixed(term.getValue(), 2))
            .collect(joining(", "));
    return words.isEmpty() ? "no term" : words;
  }

  /** Returns how the rules become a risk, in words. */
  public String method() {
    Set<Connective> activations =
        ruleBase.grader().block().rules().stream().map(rule -> rule.activation()).collect(toSet());
    Output output = ruleBase.grader().block().outputs().get(0);
    return "Each rule "
        + (activations.size() > 1
            ? "clips or scales its grade's curve by"
            : activations.contains(Connective.PROD)
                ? "scales its grade's curve by"
                : "clips its grade's curve at")
        + " its strength. The shaded area is their "
        + (output.accumulation() == Accumulation.MAX ? "outline" : "sum")
        + ", and the risk is its "
        + switch (output.method()) {
          case COG, COGS -> "centroid";
          case COGSS -> "weighted sum";
          case COA -> "bisector";
          case LM -> "leftmost maximum";
          case RM -> "rightmost maximum";
          case MM -> "mean of maxima";
        }
        + ".";
  }

  public List<RiskSurface> surfaces() {
    return RiskSurface.around(ruleBase.grader(), assessment.mode().scores());
  }

  public Chart inputChart(Factor factor) {
    return chart(
        Curves.ofInput(ruleBase.grader(), factor), score(factor), Html.score(score(factor)), null);
  }

  public Chart outputChart() {
    List<Double> concluded =
        brief(Curves.accumulated(ruleBase.grader(), assessment.mode().scores()));
    return chart(
        Curves.ofOutput(ruleBase.grader()),
        assessment.risk(),
        "risk " + Html.risk(assessment.risk()),
        concluded);
  }

  private Chart chart(Curves curves, double at, String label, @Nullable List<Double> set) {
    List<Curve> terms =
        curves.terms().entrySet().stream()
            .map(
                term ->
                    new Curve(
                        Html.words(term.getKey()), tone(term.getKey()), brief(term.getValue())))
            .toList();
    return new Chart(brief(curves.points()), terms, at, label, set);
  }

  private static List<Double> brief(List<Double> values) {
    return values.stream().map(value -> Math.rint(value * 1e4) / 1e4).toList();
  }
}
