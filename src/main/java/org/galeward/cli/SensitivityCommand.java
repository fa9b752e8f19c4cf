package org.galeward.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.method.analysis.WeightChange;
import org.galeward.method.ranking.Criterion;
import org.galeward.method.weights.Fractions;
import org.galeward.output.report.SensitivityReport;
import org.galeward.study.Study;
import org.galeward.study.WeightSensitivity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sensitivity",
    description = "Show what other weights do to the rules, the grades and the ranks.",
    footer = {
      "  galeward sensitivity examples/offshore-farm.csv",
      "  galeward sensitivity examples/offshore-farm.csv --against 0.253,0.104,0.643",
      "  galeward sensitivity examples/offshore-farm.csv --method owga --orness 0.5:0.9:0.1"
    })
final class SensitivityCommand extends Subcommand {
  @Mixin StudyOptions options;

  @Option(
      names = "--step",
      paramLabel = "SIZE",
      description =
          "Lower and raise each weight by this much: 20%%, 20 or 0.2. The default is 10%%.")
  @Nullable String step;

  @Option(
      names = "--against",
      paramLabel = "WEIGHTS",
      description = "Another set of weights, such as 0.5,0.3,0.2. May be repeated.")
  List<String> against = new ArrayList<>();

  @Option(
      names = "--orness",
      paramLabel = "FROM:TO:STEP",
      description = "Sweep the orness of OWA weights, as in 0.5:0.9:0.1.")
  @Nullable String orness;

  @Option(names = "--no-ranges", description = "Leave out the weights over which each grade holds.")
  boolean noRanges;

  @Mixin OutputOptions output;

  @Override
  int run(Terminal terminal) throws IOException {
    Study study = options.study(terminal);
    output.format().requireRoom(study.matrix().size());
    if (!study.usesWeights()) {
      throw new InputException(
          study.isFuzzy() ? "--fcl" : "--method " + study.method(),
          "this has no weights to vary.",
          "Use a model, or a method with weights, such as topsis.");
    }
    List<WeightChange> changes = changes(study.matrix().criteria(), study.weights());
    WeightSensitivity result =
        ProgressMeter.during(
            terminal, meter -> WeightSensitivity.of(study, changes, !noRanges, meter));
    output.write(new SensitivityReport(study, result.scenarios(), result.ranges()), terminal);
    return DONE;
  }

  private List<WeightChange> changes(List<Criterion> criteria, double[] weights) {
    List<WeightChange> changes = new ArrayList<>();
    if (step != null || (against.isEmpty() && orness == null)) {
      changes.addAll(
          parse(
              "--step",
              Objects.requireNonNullElse(step, "10%"),
              text -> WeightChange.steps(criteria, weights, share(text.strip()))));
    }
    for (String other : against) {
      changes.add(parse("--against", other, text -> listed(text, weights.length)));
    }
    if (orness != null) {
      changes.addAll(parse("--orness", orness, text -> sweep(text, weights.length)));
    }
    return changes;
  }

  private static double share(String text) {
    double size = numbers(text.replaceFirst("%$", ""), ",", 1, "20%")[0];
    return text.endsWith("%") || Math.abs(size) >= 1 ? size / 100 : size;
  }

  private static WeightChange listed(String text, int count) {
    double[] weights = numbers(text, ",", count, String.join(",", Collections.nCopies(count, "1")));
    double sum = Arrays.stream(weights).sum();
    if (!(sum > 0 && Double.isFinite(sum)) || Arrays.stream(weights).anyMatch(w -> w < 0)) {
      throw new InputException(
          "",
          "the weights are "
              + Text.quote(text)
              + ", but must be 0 or more, with a finite sum above 0.",
          "Use 0 to leave a criterion out.");
    }
    return WeightChange.of("weights " + text, weights);
  }

  private static List<WeightChange> sweep(String text, int count) {
    double[] sweep = numbers(text, ":", 3, "0.5:0.9:0.1");
    return WeightChange.orness(count, sweep[0], sweep[1], sweep[2]);
  }

  private static double[] numbers(String text, String separator, int count, String example) {
    double[] numbers =
        Arrays.stream(text.split(separator, -1))
            .mapToDouble(part -> Fractions.parse(part).orElse(Double.NaN))
            .toArray();
    if (numbers.length != count || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
      throw new InputException(
          "",
          "the value is " + Text.quote(text) + ", but must be " + Text.count(count, "number") + ".",
          "Write it as in " + example + ".");
    }
    return numbers;
  }
}
