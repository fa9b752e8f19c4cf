package org.galeward.cli;

import org.galeward.method.analysis.Sampling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that draws at random. */
final class SamplingOptions {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same output. The default is ${DEFAULT-VALUE}.")
  long seed = Sampling.DEFAULT_SEED;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The default is one for each core. It never changes the output.")
  @Nullable Integer threads;

  Sampling sampling() {
    return threads == null ? Sampling.of(seed) : new Sampling(seed, threads);
  }
}
