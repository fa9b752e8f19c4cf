package org.galeward.output.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.Range;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Outline;

/** The parts of an HTML report that every ranking of failure modes has. */
final class ModeSections {
  private static final int STEPS = 1_000;
  private static final Map<String, String> STRATEGIES =
      Map.of(
          "predictive", "Monitor its condition, and act before it fails.",
          "opportunistic", "Do the work when a crew or vessel is there anyway.",
          "preventive", "Maintain it on a schedule.",
          "corrective", "Repair it after it fails.");

  private ModeSections() {}

  static void title(Outline outline, String study, String file, CompiledRuleBase ruleBase) {
    outline.heads("Study", study);
    outline.heads("File", file);
    outline.heads("Rule base", RuleBaseSummary.line(ruleBase).replaceFirst("^Rule base ", ""));
  }

  /** Lists each action of the outline's modes once, with the modes that it is for. */
  static void actions(Outline outline) {
    Map<String, StringJoiner> actions = new LinkedHashMap<>();
    for (Assessment assessment : outline.assessments()) {
      assessment
          .actions()
          .forEach(
              action ->
                  actions
                      .computeIfAbsent(action, key -> new StringJoiner("; "))
                      .add(Wording.title(assessment.mode().label(), assessment.mode())));
    }
    if (!actions.isEmpty()) {
      outline.heading("Actions");
      outline.table(
          Columns.of(List.copyOf(actions.entrySet()))
              .add("Action", Map.Entry::getKey)
              .add("For", action -> action.getValue().toString())
              .listing());
    }
  }

  static void key(Outline outline, CompiledRuleBase ruleBase) {
    Range range = ruleBase.grader().output().range();
    Map<Grade, Double> starts = new TreeMap<>(Comparator.comparingInt(Grade::level).reversed());
    for (int step = 0; step <= STEPS; step++) {
      double risk = range.min() + range.width() * step / STEPS;
      starts.putIfAbsent(ruleBase.grader().grade(risk), risk);
    }
    outline.heading("Key to grades and strategies");
    outline.table(
        Columns.of(List.copyOf(starts.entrySet()))
            .add("Grade", Map.Entry::getKey)
            .add(
                "Means",
                start ->
                    start.getValue() == range.min()
                        ? "Any lower risk."
                        : "A risk of about " + Text.rounded(start.getValue(), 2) + " or more.")
            .listing());
    Map<String, String> used = new LinkedHashMap<>();
    outline
        .assessments()
        .forEach(
            mode ->
                used.putIfAbsent(
                    mode.strategy(),
                    STRATEGIES.getOrDefault(
                        mode.strategy(),
                        "Chosen by the rule "
                            + Text.quote(mode.advice().strategy().rule())
                            + ".")));
    outline.table(
        Columns.of(List.copyOf(used.entrySet()))
            .add("Strategy", Map.Entry::getKey)
            .add("Means", Map.Entry::getValue)
            .listing());
    outline.line(
        "S, O and D are severity, occurrence and detection, from 1 to 10, where higher is worse. RPN is their product. AP is the Action Priority of AIAG-VDA: H, M or L.");
  }
}
