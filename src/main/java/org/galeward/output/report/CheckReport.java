package org.galeward.output.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.fmea.SettingWords;
import org.galeward.fmea.Text;
import org.galeward.json.ProblemJson;
import org.galeward.json.report.CheckJson;
import org.galeward.method.analysis.Axis;
import org.galeward.method.analysis.FclLint;
import org.galeward.method.analysis.RuleBaseSurvey;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Range;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.plumbing.LazyLists;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking an FCL file.
 *
 * @param faults why it cannot run
 * @param survey what it does, if it can
 */
public record CheckReport(List<Problem> faults, @Nullable RuleBaseSurvey survey, SettingWords door)
    implements Report {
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
    faults.forEach(fault -> page.line(fault.worded(door).toString()));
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
    warnings().forEach(warning -> page.line("Warning: " + warning.worded(door)));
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
            + (response.output().hasFormulas() ? "" : ", of " + words(response.output().range()))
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
  public CheckJson document() {
    RuleBaseSurvey done = survey;
    return new CheckJson(
        passed(),
        ProblemJson.of(faults, door),
        ProblemJson.of(warnings(), door),
        done == null ? null : Long.valueOf(done.points()),
        done == null ? null : LazyLists.map(done.responses(), response -> json(response, done)));
  }

  private static CheckJson.Output json(RuleBaseSurvey.Response response, RuleBaseSurvey survey) {
    Range attained = response.attained();
    return new CheckJson.Output(
        response.output().name(),
        attained == null ? null : attained.min(),
        attained == null ? null : attained.max(),
        response.uncovered(),
        LazyLists.map(response.examples(), point -> named(point, survey)),
        response.trends().stream().noneMatch(trend -> trend.rises() && trend.falls()),
        named(LazyLists.map(response.trends(), CheckReport::direction), survey));
  }

  @Override
  public List<CheckJson> records() {
    return List.of(document());
  }

  @Override
  public Listing listing() {
    throw new InputException(
        "rules check",
        "a check is not one table.",
        Fix.say("Use ").and(Fix.name(Setting.FORMAT, "table")).and(" or json."));
  }
}
