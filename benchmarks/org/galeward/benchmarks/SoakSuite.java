package org.galeward.benchmarks;

import java.util.stream.Stream;
import org.galeward.benchmarks.soak.Soak;

/**
 * {@code benchmarks/run soak [FAULTS [SEED]]} exits with 1 if anything was lost, doubled or
 * changed.
 */
public final class SoakSuite {
  private static final int MAX_FAULTS = 1_000;

  private SoakSuite() {}

  public static void main(String[] args) throws Exception {
    if (args.length > 2
        || !Stream.of(args).allMatch(arg -> arg.matches("\\d{1,9}"))
        || (args.length > 0 && Integer.parseInt(args[0]) > MAX_FAULTS)) {
      System.err.println("Give a number of faults up to " + MAX_FAULTS + ", and a seed.");
      System.exit(2);
    }
    int faults = args.length > 0 ? Integer.parseInt(args[0]) : 12;
    System.exit(Soak.run(faults, args.length > 1 ? Long.parseLong(args[1]) : 1) ? 0 : 1);
  }
}
