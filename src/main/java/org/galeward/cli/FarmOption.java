package org.galeward.cli;

import picocli.CommandLine.Option;

/** The option that keeps farms apart. */
final class FarmOption {
  @Option(
      names = "--by-farm",
      description = "Treat each value of the column farm as a fleet of its own.")
  boolean apart;
}
