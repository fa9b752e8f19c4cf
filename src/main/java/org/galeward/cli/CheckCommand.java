package org.galeward.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.galeward.Galeward;
import org.galeward.fmea.InputException;
import org.galeward.input.source.Source;
import org.galeward.method.analysis.RuleBaseSurvey;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.inference.MamdaniEngine;
import org.galeward.output.report.CheckReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description =
        "List the faults of an FCL or .fis file, the inputs that no rule covers, the attainable range and monotonicity. Exits with 1 on a fault or an uncovered input.",
    footer = "  galeward rules check fcl/offshore-classic.fcl")
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The FCL or .fis file, or - for standard input.")
  Path file;

  @Mixin OutputOptions output;

  @Override
  int run(Terminal terminal) throws IOException {
    Source source = terminal.source(file);
    String text = source.text(Galeward.MAX_RULE_FILE_BYTES);
    CheckReport report;
    try {
      report =
          new CheckReport(
              List.of(),
              RuleBaseSurvey.of(MamdaniEngine.of(Fcl.parse(source.name(), text))),
              OptionWords.INSTANCE);
    } catch (InputException e) {
      report = new CheckReport(e.problems(), null, OptionWords.INSTANCE);
    }
    output.write(report, terminal);
    return report.passed() ? DONE : CHECK_FAILED;
  }
}
