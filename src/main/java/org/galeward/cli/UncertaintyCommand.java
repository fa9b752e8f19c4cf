package org.galeward.cli;

import java.io.IOException;
import org.galeward.method.analysis.MonteCarlo;
import org.galeward.method.analysis.Sampling;
import org.galeward.method.analysis.Spread;
import org.galeward.method.analysis.Uncertainty;
import org.galeward.output.report.UncertaintyReport;
import org.galeward.study.Study;
import org.galeward.study.StudyDraws;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "uncertainty",
    description =
        "Draw the scores and judgements at random, and show how far each grade and rank holds.",
    footer = {
      "  galeward uncertainty examples/panel-scores.csv --experts examples/panel-experts.csv",
      "  galeward uncertainty examples/offshore-farm.csv --method topsis --threshold 0.4"
    })
final class UncertaintyCommand extends Subcommand {
  @Option(names = "--draws", paramLabel = "N", description = "The default is ${DEFAULT-VALUE}.")
  int draws = MonteCarlo.DEFAULT_DRAWS;

  @Option(
      names = "--spread",
      paramLabel = "AMOUNT",
      description =
          "How far a score without a panel may lie either way, in points or per cent. The default is 1, or 10%% with --criteria.")
  @Nullable String spread;

  @Option(
      names = "--threshold",
      paramLabel = "SCORE",
      description = "Also give the probability of a score riskier than this.")
  @Nullable Double threshold;

  @Mixin SamplingOptions random;
  @Mixin StudyOptions subject;
  @Mixin OutputOptions output;

  @Override
  int run(Terminal terminal) throws IOException {
    Sampling sampling = random.sampling();
    Spread given = spread == null ? null : parse("--spread", spread, Spread::parse);
    Study study = subject.study(terminal);
    output.format().requireRoom(study.matrix().size());
    Uncertainty result =
        ProgressMeter.during(
            terminal, meter -> StudyDraws.of(study, given, threshold, draws, sampling, meter));
    if (given != null && result.panels() == result.modes().size()) {
      terminal.note("A panel scored every mode, so --spread is not used.");
    }
    output.write(new UncertaintyReport(study, result), terminal);
    return DONE;
  }
}
