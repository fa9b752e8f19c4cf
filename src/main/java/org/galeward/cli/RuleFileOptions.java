package org.galeward.cli;

import java.nio.file.Path;
import org.galeward.Galeward;
import org.galeward.assess.Assessor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a user's own strategy and job rules. */
final class RuleFileOptions {
  @Option(
      names = "--strategies",
      paramLabel = "FILE",
      description = "Your own strategy rules: DRL, or a CSV or XLSX decision table.")
  @Nullable Path strategies;

  @Option(
      names = "--job-rules",
      paramLabel = "FILE",
      description = "Your own job rules, in the same forms.")
  @Nullable Path jobRules;

  Assessor assessor(Galeward.Builder builder) {
    if (strategies != null) {
      builder.strategies(strategies);
    }
    if (jobRules != null) {
      builder.jobRules(jobRules);
    }
    return builder.build().assessor();
  }
}
