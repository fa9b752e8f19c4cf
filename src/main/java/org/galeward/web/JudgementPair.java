package org.galeward.web;

import java.util.List;
import java.util.Map;
import org.galeward.fmea.Factor;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.method.rulebase.Model;

/** One of the three judgements, as the steps from -4 to 4 that the page offers in words. */
public record JudgementPair(Factor first, Factor second) {
  public static final List<JudgementPair> ALL =
      List.of(
          new JudgementPair(Factor.SEVERITY, Factor.OCCURRENCE),
          new JudgementPair(Factor.SEVERITY, Factor.DETECTION),
          new JudgementPair(Factor.OCCURRENCE, Factor.DETECTION));

  private static final List<String> WORDS =
      List.of("equal", "moderate", "strong", "very strong", "extreme");
  public static final int MAX = WORDS.size() - 1;

  public String key() {
    return first.key() + "-" + second.key();
  }

  /** Returns the words that stand between the two factors. */
  public static String phrase(int step) {
    return step == 0
        ? "as important as"
        : WORDS.get(Math.abs(step)) + "ly " + (step > 0 ? "more" : "less") + " important than";
  }

  /** Returns the step nearest to a model's own judgement, or else to the ratio of its weights. */
  public int step(Model model) {
    double ratio =
        model
            .comparisons()
            .map(judged -> judged.get(first.index(), second.index()).crisp())
            .orElse(model.weights().get(first) / model.weights().get(second));
    int steps = (int) Math.min(MAX, Math.round((Math.max(ratio, 1 / ratio) - 1) / 2));
    return ratio < 1 ? -steps : steps;
  }

  /** Returns the key and value that a model file has for the step. */
  Map.Entry<String, String> judgement(String step) {
    if (!step.matches("-?[0-4]")) {
      throw new InputException(
          key(), "the step is " + Text.quote(step) + ".", "Give one from -4 to 4.");
    }
    int steps = Integer.parseInt(step);
    return Map.entry(
        steps < 0 ? second.key() + "/" + first.key() : first.key() + "/" + second.key(),
        WORDS.get(Math.abs(steps)));
  }
}
