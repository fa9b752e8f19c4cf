package org.galeward.cli;

import java.nio.file.Path;
import java.util.function.Function;
import org.galeward.Galeward;
import org.galeward.fmea.InputException;
import org.galeward.weights.Weights;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a model. */
final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A model file in YAML or JSON. The default is the shipped offshore model.")
  @Nullable Path model;

  @Option(
      names = "--weights",
      paramLabel = "S,O,D",
      description = "Weights in place of the model's, such as 0.5,0.3,0.2.")
  @Nullable String weights;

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
    if (weights != null) {
      Weights given = parse("--weights", weights, Weights::parse);
      builder.weights(given.severity(), given.occurrence(), given.detection());
    }
    if (inference != null) {
      parse("--inference", inference, builder::inference);
    }
    return allowInconsistent ? builder.allowInconsistent() : builder;
  }

  /** Reads an option's value, and names the option in any refusal. */
  static <T> T parse(String option, String value, Function<String, T> reader) {
    try {
      return reader.apply(value);
    } catch (InputException e) {
      throw e.at(option);
    }
  }
}
