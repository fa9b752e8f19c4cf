package org.galeward.cli;

import java.io.IOException;
import java.util.function.Function;
import org.galeward.assess.Assessor;
import org.galeward.output.report.FarmsReport;
import org.galeward.output.report.JobsReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "jobs",
    description = "Say what needs a crew, by when and why, from turbines' events and signals.",
    footer = {
      "  galeward jobs --catalogue examples/farm/catalogue.yaml \\",
      "      --events examples/farm/events.csv --signals examples/farm/signals.csv.gz",
      "  galeward jobs --catalogue greenbyte --events Status_*.csv -o jobs.xlsx"
    })
final class JobsCommand extends Subcommand {
  @Mixin FeedOptions feeds;
  @Mixin FarmOption farms;
  @Mixin RuleFileOptions rules;
  @Mixin GradingOptions model;
  @Mixin OutputOptions output;

  @Override
  int run(Terminal terminal) throws IOException {
    Assessor assessor = rules.assessor(model.builder(terminal));
    Function<FeedOptions.Result, JobsReport> report =
        farm ->
            new JobsReport(
                assessor.plan(farm.run().fleet().scoresInService()), assessor.ruleBase());
    if (farms.apart) {
      output.write(FarmsReport.ofJobs(feeds.runByFarm(terminal), report), terminal);
      return DONE;
    }
    FeedOptions.Result result = feeds.run(terminal);
    output.write(report.apply(result), terminal);
    feeds.save(result.run().fleet());
    return DONE;
  }
}
