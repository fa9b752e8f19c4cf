package org.galeward.method.inference;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.galeward.method.rulebase.FclDialect;
import org.galeward.method.rulebase.Inference;
import org.galeward.method.rulebase.Model;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.weights.Weights;

/** The published 125 rules in shapes that reach each path, written in fuzzylite's dialect. */
public enum Variant {
  CLASSIC,
  MONOTONE,
  /** Classic with ACT : PROD. */
  LARSEN,
  /** Classic with ACCU : BSUM, under which each rule cuts its term on its own. */
  BOUNDED_SUM,
  /** Classic with triangles, so that few rules fire. */
  TRIANGLES;

  public String fcl() {
    Model model = Model.of(new Weights(0.63335, 0.2605, 0.10615));
    Inference inference = this == MONOTONE ? Inference.MONOTONE : Inference.CLASSIC;
    String fcl = RuleBase.of(model.withInference(inference)).fcl(FclDialect.FUZZYLITE);
    return switch (this) {
      case CLASSIC, MONOTONE -> fcl;
      case LARSEN -> fcl.replace("ACT : MIN", "ACT : PROD");
      case BOUNDED_SUM -> fcl.replace("ACCU : MAX", "ACCU : BSUM");
      case TRIANGLES ->
          Pattern.compile("Gaussian ([\\d.]+) ([\\d.]+)")
              .matcher(fcl)
              .replaceAll(Variant::triangle);
    };
  }

  private static String triangle(MatchResult gaussian) {
    double mean = Double.parseDouble(gaussian.group(1));
    double reach = 2 * Double.parseDouble(gaussian.group(2));
    return String.format(Locale.ROOT, "Triangle %.3f %.3f %.3f", mean - reach, mean, mean + reach);
  }
}
