package org.galeward.cli;

import java.io.IOException;
import org.galeward.method.analysis.Validity;
import org.galeward.output.report.ValidityReport;
import org.galeward.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "validate",
    description =
        "Test a ranking method on your sheet, and show a counter-example for each failure.",
    footer = {
      "  galeward validate examples/offshore-farm.csv --inference monotone",
      "  galeward validate examples/offshore-farm.csv --method topsis"
    })
final class ValidateCommand extends Subcommand {
  @Mixin StudyOptions options;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Chooses the cases where there are too many to try. The default is 1.")
  long seed = 1;

  @Mixin OutputOptions output;

  @Override
  int run(Terminal terminal) throws IOException {
    Study study = options.study(terminal);
    Validity validity =
        ProgressMeter.during(
            terminal, meter -> Validity.of(study.matrix(), study.ranker(), seed, meter));
    output.write(new ValidityReport(study, validity), terminal);
    return validity.passed() ? DONE : CHECK_FAILED;
  }
}
