package org.galeward.cli;

import org.galeward.fmea.Problem;
import org.galeward.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name a file's failure modes, and the method that ranks them. */
final class StudyOptions {
  /** The methods, for help and completion. */
  static final class Names implements Iterable<String> {
    @Override
    public java.util.Iterator<String> iterator() {
      return Study.methods().iterator();
    }
  }

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES}. The default is fuzzy.")
  String method = Study.FUZZY;

  @Mixin SubjectOptions subject;

  Study study(Terminal terminal) {
    Study study = subject.study(Subcommand.parse("--method", method, Study::methodNamed), terminal);
    if (subject.weights != null && !study.usesWeights()) {
      terminal.warn(new Problem("--weights", study.method() + " uses no weights.", ""));
    }
    if (study.modes().isEmpty()) {
      // Only general criteria can hold a value that the method refuses.
      subject.onFile(() -> study.ranker().riskiness(study.matrix()));
    }
    return study;
  }
}
