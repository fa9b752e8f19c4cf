package org.galeward.cli;

import java.io.IOException;
import java.util.List;
import org.galeward.fmea.InputException;
import org.galeward.output.report.AgreementReport;
import org.galeward.study.MethodAgreement;
import org.galeward.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = "Rank by several methods side by side, with rank shifts and rank correlations.",
    footer = {
      "  galeward compare examples/offshore-farm.csv",
      "  galeward compare examples/offshore-farm.csv --methods fuzzy,rpn,weighted"
    })
final class CompareCommand extends Subcommand {
  @Option(
      names = {"--methods", "--method"},
      split = ",",
      paramLabel = "METHOD",
      completionCandidates = StudyOptions.Names.class,
      description = "Two or more of ${COMPLETION-CANDIDATES}. The default is all that apply.")
  @Nullable List<String> methods;

  @Mixin SubjectOptions subject;
  @Mixin OutputOptions output;

  @Override
  int run(Terminal terminal) throws IOException {
    List<String> chosen = methods == null ? List.of() : checked(methods);
    // TOPSIS takes any criteria and any values, so the file is read as for it.
    Study read = subject.study("topsis", terminal);
    Study study = read.modes().isEmpty() ? read : read.withMethod(Study.FUZZY);
    output.format().requireRoom(study.matrix().size());
    MethodAgreement agreement =
        ProgressMeter.during(
            terminal,
            meter ->
                subject.onFile(
                    () ->
                        chosen.isEmpty()
                            ? MethodAgreement.ofAll(study, terminal::warn, meter)
                            : MethodAgreement.of(study, chosen, meter)));
    output.write(new AgreementReport(agreement), terminal);
    return DONE;
  }

  private static List<String> checked(List<String> given) {
    List<String> names =
        given.stream()
            .map(name -> parse("--methods", name.strip(), Study::methodNamed))
            .distinct()
            .toList();
    if (names.size() < 2) {
      throw new InputException(
          "--methods", "a comparison needs two methods.", "Name more, as in --methods fuzzy,rpn.");
    }
    return names;
  }
}
