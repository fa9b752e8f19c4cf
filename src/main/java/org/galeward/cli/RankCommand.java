package org.galeward.cli;

import java.io.IOException;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.method.weights.Fractions;
import org.galeward.output.report.RankingReport;
import org.galeward.study.Ranking;
import org.galeward.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "rank",
    description =
        "Rank failure modes by any published method, on S, O and D or on criteria of your own.",
    footer = {
      "  galeward rank examples/mentes-scores.csv --method vikor --weights owa:0.7",
      "  galeward rank examples/okoro-scores.csv --method topsis \\",
      "      --criteria examples/okoro-criteria.csv --threshold 0.4"
    })
final class RankCommand extends Subcommand {
  @Mixin StudyOptions options;

  @Option(
      names = "--threshold",
      paramLabel = "SCORE",
      description =
          "Mark the modes that are riskier than this score, and add the cumulative share.")
  @Nullable String threshold;

  @Option(names = "--steps", description = "Show the intermediate tables.")
  boolean steps;

  @Mixin OutputOptions output;

  @Override
  int run(Terminal terminal) throws IOException {
    Double limit = threshold == null ? null : number(threshold);
    Study study = options.study(terminal);
    if (limit != null
        && limit > 1
        && !study.method().equals("rpn")
        && !study.isActionPriority()
        && !study.method().startsWith("owga")
        && (!study.isFuzzy() || study.ruleBase().rules() != null)) {
      terminal.warn(
          new Problem(
              "--threshold",
              "it is " + threshold + ", but this method's scores run from 0 to 1.",
              "Give a share, such as 0.4."));
    }
    output.write(
        new RankingReport(options.subject.onFile(() -> Ranking.of(study)), limit, steps), terminal);
    return DONE;
  }

  private static double number(String text) {
    return Fractions.parse(text)
        .orElseThrow(
            () ->
                new InputException(
                    "--threshold",
                    Text.quote(text) + " is not a number.",
                    "Give a score, such as 0.4."));
  }
}
