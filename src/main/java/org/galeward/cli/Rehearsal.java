package org.galeward.cli;

/** The run whose classes the launcher archives, so that later runs start sooner. */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes the path of a worksheet. */
  public static void main(String[] args) {
    System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    Main.execute(Terminal.system(), "assess", args[0], "--format", "json");
    Main.main(new String[] {"assess", args[0]});
  }
}
