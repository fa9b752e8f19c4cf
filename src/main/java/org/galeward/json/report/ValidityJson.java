package org.galeward.json.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The validity tests of one method. */
public record ValidityJson(
    String method,
    String variant,
    List<String> criteria,
    long seed,
    boolean passed,
    List<Test> tests) {
  public record Test(
      int test,
      String name,
      boolean passed,
      long tried,
      @Nullable Double possible,
      @Nullable String counterExample,
      @Nullable List<Duel> rankings) {}

  public record Duel(String setting, Contender above, Contender below, boolean tie) {}

  public record Contender(String id, List<Double> values, double score) {}
}
