package org.galeward.cli;

import java.nio.file.Path;

/** The run whose classes the launcher archives, so that later runs start sooner. */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes the path of the example worksheet, which lies beside the example farm. */
  public static void main(String[] args) {
    System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    Main.execute(Terminal.system(), "assess", args[0], "--format", "json");
    Path farm = Path.of(args[0]).resolveSibling("farm");
    Main.execute(
        Terminal.system(),
        "scada",
        "score",
        "--catalogue=" + farm.resolve("catalogue.yaml"),
        "--events=" + farm.resolve("events.csv"),
        "--signals=" + farm.resolve("signals.csv.gz"));
    Main.main(new String[] {"assess", args[0]});
  }
}
