package org.galeward.method.weights;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.galeward.fmea.Factor;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Text;

/** How much each factor counts. The three are scaled to sum to 1. */
public record Weights(double severity, double occurrence, double detection) {
  private static final double ALREADY_SCALED = 1e-12;

  public Weights {
    Problems problems = new Problems();
    check("severity", severity, problems);
    check("occurrence", occurrence, problems);
    check("detection", detection, problems);
    problems.throwIfAny();
    double largest = Math.max(severity, Math.max(occurrence, detection));
    if (largest == 0) {
      throw new InputException(
          "",
          "The weights of severity, occurrence and detection are all 0.",
          "Give at least one a weight above 0.");
    }
    double sum = severity + occurrence + detection;
    if (Double.isInfinite(sum)) {
      severity /= largest;
      occurrence /= largest;
      detection /= largest;
      sum = severity + occurrence + detection;
    }
    // Scaling twice must not move the last digit, or saved weights would not read back equal.
    double scale = Math.abs(sum - 1) < ALREADY_SCALED ? 1 : sum;
    // The absolute value turns -0 into 0.
    severity = Math.abs(severity / scale);
    occurrence = Math.abs(occurrence / scale);
    detection = Math.abs(detection / scale);
  }

  /** Reads three numbers or fractions in the order S, O, D, such as {@code 0.5,0.3,0.2}. */
  public static Weights parse(String text) {
    String[] parts = text.split(",", -1);
    String fix = "Give severity, occurrence and detection, as in 0.5,0.3,0.2.";
    if (parts.length != Factor.ALL.size()) {
      throw new InputException(
          "", "The weights are " + Text.quote(text) + ", but must be three numbers.", fix);
    }
    Problems problems = new Problems();
    double[] values = new double[parts.length];
    for (Factor factor : Factor.ALL) {
      String part = parts[factor.index()];
      OptionalDouble value = Fractions.parse(part);
      if (value.isEmpty()) {
        problems.add(
            "",
            "The weight of " + factor.key() + " is " + Text.quote(part) + ", but must be a number.",
            fix);
      } else {
        values[factor.index()] = value.getAsDouble();
        check(factor.key(), value.getAsDouble(), problems);
      }
    }
    problems.throwIfAny();
    return new Weights(values[0], values[1], values[2]);
  }

  public double get(Factor factor) {
    return switch (factor) {
      case SEVERITY -> severity;
      case OCCURRENCE -> occurrence;
      case DETECTION -> detection;
    };
  }

  /** Returns the weighted sum of the scores, from 1 to 10. */
  public double weigh(Scores scores) {
    return severity * scores.severity()
        + occurrence * scores.occurrence()
        + detection * scores.detection();
  }

  /** Returns the weights by the factors' keys, in the order S, O, D. */
  public Map<String, Double> byName() {
    Map<String, Double> named = new LinkedHashMap<>();
    Factor.ALL.forEach(factor -> named.put(factor.key(), get(factor)));
    return Collections.unmodifiableMap(named);
  }

  private static void check(String name, double weight, Problems problems) {
    if (!(weight >= 0 && Double.isFinite(weight))) {
      problems.add(
          "",
          "The weight of "
              + name
              + " is "
              + Text.number(weight)
              + ", but must be a finite number, 0 or more.",
          "Use 0 to leave a factor out.");
    }
  }
}
