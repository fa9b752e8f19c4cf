package org.galeward.method.rulebase;

import java.util.Map;
import org.galeward.fmea.Factor;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.method.weights.Comparisons;

/**
 * One set of judgements on severity, occurrence and detection.
 *
 * @param name whose they are; empty if the model has only this set
 * @param weight how much they count, on any scale
 * @param comparisons the judgements, with the criteria in the order S, O, D
 * @param places where each judgement was written, by its name, such as {@code severity/detection}
 */
public record Expert(
    String name, double weight, Comparisons comparisons, Map<String, String> places) {
  public Expert {
    if (!comparisons.names().equals(Factor.keys())) {
      throw new InputException(
          "",
          "The judgements compare " + Text.quote(String.join(", ", comparisons.names())) + ".",
          "Compare severity, occurrence and detection, in that order.");
    }
    places = Map.copyOf(places);
  }
}
