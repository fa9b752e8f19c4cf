package org.galeward.cli;

import org.galeward.Galeward;
import org.galeward.method.weights.Weights;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a model. */
final class ModelOptions extends ModelChoice {

  @Option(
      names = "--weights",
      paramLabel = "S,O,D",
      description = "Weights in place of the model's, such as 0.5,0.3,0.2.")
  @Nullable String weights;

  @Override
  Galeward.Builder builder(Terminal terminal) {
    Galeward.Builder builder = super.builder(terminal);
    if (weights != null) {
      Weights given = Subcommand.parse("--weights", weights, Weights::parse);
      builder.weights(given.severity(), given.occurrence(), given.detection());
    }
    return builder;
  }
}
