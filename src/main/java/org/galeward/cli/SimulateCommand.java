package org.galeward.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.PanelScores;
import org.galeward.method.analysis.Collapse;
import org.galeward.method.analysis.Sampling;
import org.galeward.output.format.Format;
import org.galeward.output.report.CollapseReport;
import org.galeward.plumbing.LazyLists;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description =
        "Let the modes fail in random orders, and count where their summed risk reaches a threshold.",
    footer = "  galeward simulate examples/offshore-farm.csv --threshold 0.6")
final class SimulateCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A worksheet, or - for standard input.")
  Path file;

  @Option(
      names = "--threshold",
      paramLabel = "SHARE",
      description = "The share of all risk that ends a run. The default is ${DEFAULT-VALUE}.")
  double threshold = 0.6;

  @Option(names = "--runs", paramLabel = "N", description = "The default is ${DEFAULT-VALUE}.")
  int runs = Collapse.DEFAULT_RUNS;

  @Mixin SamplingOptions random;
  @Mixin SheetOptions reading;
  @Mixin GradingOptions model;
  @Mixin OutputOptions output;

  @Override
  int run(Terminal terminal) throws IOException {
    Sampling sampling = random.sampling();
    CompiledRuleBase ruleBase = model.builder(terminal).grading();
    List<GradedMode> modes =
        ruleBase.gradeAll(LazyLists.map(reading.read(file, terminal), PanelScores::mode));
    Collapse collapse =
        ProgressMeter.during(
            terminal, meter -> Collapse.of(modes, threshold, runs, sampling, meter));
    output.write(new CollapseReport(ruleBase, collapse), terminal);
    Format format = output.format();
    if (format != Format.TABLE && format != Format.JSON) {
      terminal.note(CollapseReport.CAVEAT);
    }
    return DONE;
  }
}
