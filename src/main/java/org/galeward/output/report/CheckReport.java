package org.galeward.output.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.method.analysis.Axis;
import org.galeward.method.analysis.FclLint;
import org.galeward.method.analysis.RuleBaseSurvey;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Range;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.output.format.Json;
import org.galeward.plumbing.LazyLists;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking an FCL file.
 *
 * @param faults why it cannot run
 * @param survey what it does, if it can
 */
public record CheckReport(List<Problem> faults, @Nullable RuleBaseSurvey survey) implements Report {
  public boolean passed() {
    return survey != null && survey.isCovered();
  }

  private List<Problem> warnings() {
    if (survey == null) {
      return List.of();
    }
    List<Problem> warnings = new ArrayList<>(FclLint.in(survey.block()));
    for (Axis axis : survey.axes()) {
      for (Range gap : axis.gaps()) {
        warnings.add(
            new Problem(
                survey.block().source() + ", line " + axis.input().line(),
                "no term of " + axis.input().name() + " covers " + words(gap) + ".",
                "Widen a term."));
      }
    }
    return warnings;
  }

  @Override
  public void print(Page page) {
    faults.forEach(fault -> page.line(fault.toString()));
    if (survey == null) {
      page.line(Text.count(faults.size(), "fault") + ".");
      return;
    }
    FunctionBlock block = survey.block();
    page.line(
        block.source()
            + ": "
            + Text.count(block.inputs().size(), "input")
            + ", "
            + Text.count(block.outputs().size(), "output")
            + " and "
            + Text.count(block.rules().size(), "rule")
            + ".");
    warnings().forEach(warning -> page.line("Warning: " + warning));
    page.line(
        "Tried at "
            + survey.points()
            + " points: "
            + survey.axes().stream()
                .map(axis -> axis.input().name() + " " + words(axis.range()))
                .collect(joining(", "))
            + ".");
    for (RuleBaseSurvey.Response response : survey.responses()) {
      print(response, survey, page);
    }
    page.gap();
    page.line(passed() ? "Passed." : "Failed: some inputs fire no rule.");
  }

  private static void print(RuleBaseSurvey.Response response, RuleBaseSurvey survey, Page page) {
    page.heading("Output " + response.output().name());
    Range attained = response.attained();
    page.line(
        "Attainable range: "
            + (attained == null ? "none" : words(attained))
            + ", of "
            + words(response.output().range())
            + ".");
    page.line(
        response.uncovered() == 0
            ? "Coverage: a rule fires at every point."
            : "Uncovered: no rule fires at "
                + Text.count(response.uncovered(), "point")
                + ", such as");
    response.examples().forEach(point -> page.line("  " + words(point, survey)));
    List<Range> bounds = response.bounds();
    if (!bounds.isEmpty()) {
      page.line(
          "All lie within "
              + named(bounds, survey).entrySet().stream()
                  .map(e -> e.getKey() + " " + words(e.getValue()))
                  .collect(joining(", "))
              + ".");
    }
    for (int i = 0; i < survey.axes().size(); i++) {
      RuleBaseSurvey.Trend trend = response.trends().get(i);
      RuleBaseSurvey.Step fall = trend.steepestFall();
      String input = survey.axes().get(i).input().name();
      page.line(
          trend.rises() && fall != null
              ? "Not monotone in "
                  + input
                  + ": from "
                  + words(fall.from(), survey)
                  + ", raising it to "
                  + Text.rounded(fall.to(), 4)
                  + " lowers the output from "
                  + Text.rounded(fall.before(), 6)
                  + " to "
                  + Text.rounded(fall.after(), 6)
                  + "."
              : "Monotone in " + input + ": " + direction(trend) + ".");
    }
  }

  private static String direction(RuleBaseSurvey.Trend trend) {
    if (trend.rises()) {
      return trend.falls() ? "mixed" : "rising";
    }
    return trend.falls() ? "falling" : "constant";
  }

  private static String words(Range range) {
    return Text.rounded(range.min(), 4) + " to " + Text.rounded(range.max(), 4);
  }

  private static String words(List<Double> point, RuleBaseSurvey survey) {
    return named(point, survey).entrySet().stream()
        .map(input -> input.getKey() + " " + Text.rounded(input.getValue(), 4))
        .collect(joining(", "));
  }

  private static <T> Map<String, T> named(List<T> values, RuleBaseSurvey survey) {
    Map<String, T> named = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      named.put(survey.axes().get(i).input().name(), values.get(i));
    }
    return named;
  }

  @Override
  public Map<String, Object> json() {
    RuleBaseSurvey done = survey;
    return Json.object(
        "passed", passed(),
        "faults", LazyLists.map(faults, Documents::problem),
        "warnings", LazyLists.map(warnings(), Documents::problem),
        "points", done == null ? null : done.points(),
        "outputs",
            done == null
                ? null
                : LazyLists.map(done.responses(), response -> json(response, done)));
  }

  private static Map<String, Object> json(RuleBaseSurvey.Response response, RuleBaseSurvey survey) {
    Range attained = response.attained();
    return Json.object(
        "name", response.output().name(),
        "min", attained == null ? null : attained.min(),
        "max", attained == null ? null : attained.max(),
        "uncovered", response.uncovered(),
        "uncoveredExamples", LazyLists.map(response.examples(), point -> named(point, survey)),
        "monotone", response.trends().stream().noneMatch(trend -> trend.rises() && trend.falls()),
        "trends", named(LazyLists.map(response.trends(), CheckReport::direction), survey));
  }

  @Override
  public List<Map<String, Object>> records() {
    return List.of(json());
  }

  @Override
  public Listing listing() {
    throw new InputException(
        "rules check", "a check is not one table.", "Use --format table or json.");
  }
}
