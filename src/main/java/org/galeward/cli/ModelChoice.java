package org.galeward.cli;

import java.nio.file.Path;
import org.galeward.Galeward;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a model, but for its weights, which commands take in different forms. */
class ModelChoice {
  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A model file in YAML or JSON. The default is the shipped offshore model.")
  @Nullable Path model;

  @Option(
      names = "--inference",
      paramLabel = "KIND",
      description =
          "classic, as published, or monotone, where a worse score never lowers the risk.")
  @Nullable String inference;

  @Option(
      names = "--allow-inconsistent",
      description = "Go on although the consistency ratio is 0.1 or more.")
  boolean allowInconsistent;

  Galeward.Builder builder(Terminal terminal) {
    Galeward.Builder builder = Galeward.builder().onWarning(terminal::warn);
    if (model != null) {
      builder.model(model);
    }
    if (inference != null) {
      Subcommand.parse("--inference", inference, builder::inference);
    }
    return allowInconsistent ? builder.allowInconsistent() : builder;
  }
}
