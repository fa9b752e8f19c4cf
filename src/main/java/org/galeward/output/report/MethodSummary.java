package org.galeward.output.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.galeward.fmea.Text;
import org.galeward.json.report.MethodJson;
import org.galeward.method.ranking.Criterion;
import org.galeward.method.ranking.ScoreSense;
import org.galeward.output.document.Outline;
import org.galeward.study.Study;

/** How a result names the ranking method behind it. */
final class MethodSummary {
  private MethodSummary() {}

  /** Returns where the weights came from, and what they are. */
  static String weights(Study study) {
    return study.weightOrigin()
        + (study.usesWeights()
            ? study.weightsByName().entrySet().stream()
                .map(weight -> weight.getKey() + " " + Text.fixed(weight.getValue(), 4))
                .collect(joining(", ", " (", ")"))
            : "");
  }

  static List<String> saferWhenHigh(Study study) {
    return study.matrix().criteria().stream()
        .filter(c -> !c.riskierWhenHigh())
        .map(Criterion::name)
        .toList();
  }

  static String measure(Study study) {
    return study.isFuzzy() ? "Risk" : "Score";
  }

  /** Starts an HTML report with the rule base, if the method has one. */
  static Outline outline(Study study, String title, String mainHeading) {
    Outline outline = new Outline(title, mainHeading);
    if (study.isFuzzy()) {
      outline.fact(RuleBaseSummary.line(study.ruleBase()));
    }
    return outline;
  }

  static MethodJson json(Study study) {
    List<String> safer = saferWhenHigh(study);
    return new MethodJson(
        study.method(),
        study.variant(),
        study.sense() == ScoreSense.FALLING ? "lowest" : "highest",
        study.weightOrigin(),
        study.weightsByName(),
        safer.isEmpty() ? null : safer);
  }
}
