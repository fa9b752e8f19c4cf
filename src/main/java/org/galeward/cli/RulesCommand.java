package org.galeward.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.galeward.Galeward;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.assess.RuleBaseImpact;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.PanelScores;
import org.galeward.method.rulebase.FclDialect;
import org.galeward.output.report.ImpactReport;
import org.galeward.output.report.RulesReport;
import org.galeward.plumbing.LazyLists;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rules",
    description = "Write, show, compare, check and run rule bases.",
    subcommands = {
      RulesCommand.Generate.class,
      RulesCommand.Show.class,
      RulesCommand.Diff.class,
      CheckCommand.class,
      EvalCommand.class
    },
    footer = "  galeward rules show --weights 1,1,1")
final class RulesCommand extends Subcommand {
  @Command(
      name = "generate",
      description = "Write the model's 125 rules as FCL, or as MATLAB's .fis.",
      footer = "  galeward rules generate --inference monotone -o farm.fcl")
  static final class Generate extends Subcommand {
    @Mixin ModelOptions model;

    @Option(
        names = "--dialect",
        paramLabel = "DIALECT",
        description =
            "jfuzzylogic, fuzzylite or fis. The default is jfuzzylogic, or fis for -o NAME.fis.")
    @Nullable FclDialect dialect;

    @Mixin TextOutput output;

    @Override
    int run(Terminal terminal) throws IOException {
      boolean isFis = String.valueOf(output.file).toLowerCase(Locale.ROOT).endsWith(".fis");
      FclDialect chosen =
          requireNonNullElse(dialect, isFis ? FclDialect.FIS : FclDialect.JFUZZYLOGIC);
      String fcl = requireNonNull(model.builder(terminal).grading().rules()).fcl(chosen);
      output.write(fcl, terminal);
      return DONE;
    }
  }

  @Command(
      name = "show",
      description = "Show the model's rules as five matrices.",
      footer = "  galeward rules show --model rules/offshore.yaml")
  static final class Show extends Subcommand {
    @Mixin ModelOptions model;
    @Mixin OutputOptions output;

    @Override
    int run(Terminal terminal) throws IOException {
      CompiledRuleBase ruleBase = model.builder(terminal).grading();
      output.write(new RulesReport(ruleBase, requireNonNull(ruleBase.rules())), terminal);
      return DONE;
    }
  }

  @Command(
      name = "diff",
      description =
          "List the rules, and the failure modes, whose grade differs between two models.",
      footer = {
        "  galeward rules diff rules/offshore.yaml examples/detection-first.yaml \\",
        "      --scores examples/offshore-farm.csv"
      })
  static final class Diff extends Subcommand {
    @Parameters(index = "0", paramLabel = "A", description = "The model file before.")
    Path before;

    @Parameters(index = "1", paramLabel = "B", description = "The model file after.")
    Path after;

    @Option(
        names = "--scores",
        paramLabel = "FILE",
        description = "Also list the modes of this worksheet that change grade.")
    @Nullable Path scores;

    @Option(
        names = "--allow-inconsistent",
        description = "Go on although a consistency ratio is 0.1 or more.")
    boolean allowInconsistent;

    @Mixin SheetOptions reading;

    @Mixin OutputOptions output;

    @Override
    int run(Terminal terminal) throws IOException {
      List<FailureMode> modes =
          scores == null
              ? List.of()
              : LazyLists.map(reading.read(scores, terminal), PanelScores::mode);
      output.write(
          new ImpactReport(
              RuleBaseImpact.of(ruleBase(before, terminal), ruleBase(after, terminal), modes)),
          terminal);
      return DONE;
    }

    private CompiledRuleBase ruleBase(Path model, Terminal terminal) {
      Galeward.Builder builder = Galeward.builder().model(model).onWarning(terminal::warn);
      return (allowInconsistent ? builder.allowInconsistent() : builder).grading();
    }
  }
}
