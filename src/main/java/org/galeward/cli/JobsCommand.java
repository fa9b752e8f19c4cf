package org.galeward.cli;

import java.io.IOException;
import org.galeward.assess.Assessor;
import org.galeward.assess.JobPlan;
import org.galeward.output.report.JobsReport;
import org.galeward.output.report.ScoresReport;
import org.galeward.scada.FleetScores;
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
  @Mixin RuleFileOptions rules;
  @Mixin GradingOptions model;
  @Mixin OutputOptions output;

  @Override
  int run(Terminal terminal) throws IOException {
    Assessor assessor = rules.assessor(model.builder(terminal));
    FeedOptions.Result result = feeds.run(terminal);
    FleetScores fleet = result.run().fleet();
    JobPlan plan = assessor.plan(fleet.scoresInService());
    new ScoresReport(fleet, result.rows()).notes(OptionWords.INSTANCE).forEach(terminal::note);
    output.write(new JobsReport(plan, assessor.ruleBase()), terminal);
    feeds.save(fleet);
    return DONE;
  }
}
