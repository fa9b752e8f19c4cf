package org.galeward.cli;

import java.nio.file.Path;
import org.galeward.Galeward;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a rule base, from a model or from FCL, and its engine. */
final class GradingOptions {
  @Mixin ModelOptions model;

  @Option(
      names = "--fcl",
      paramLabel = "FILE",
      description = "Your own rule base, with three inputs and one output, in place of a model.")
  @Nullable Path fcl;

  @Mixin EngineOption engine;

  Galeward.Builder builder(Terminal terminal) {
    Galeward.Builder builder = model.builder(terminal).engine(engine.kind.toString());
    return fcl == null ? builder : builder.fcl(fcl);
  }
}
