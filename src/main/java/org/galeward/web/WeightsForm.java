package org.galeward.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Problem;
import org.galeward.input.config.ModelFile;
import org.galeward.input.source.Source;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.weights.Weights;
import org.galeward.service.RuleBaseDraft;

/**
 * The judgements or weights that the page's form gives, laid over a model file.
 *
 * @param field gives the form's values, with an empty one for a field that it lacks
 */
record WeightsForm(String base, UnaryOperator<String> field) {
  RuleBaseDraft draft() {
    if (field.apply("by").equals("weights")) {
      Map<String, Double> weights = new LinkedHashMap<>();
      Weights typed =
          Weights.parse(
              Factor.keys().stream()
                  .map(key -> field.apply(key).replace(',', '.'))
                  .collect(joining(",")));
      Factor.ALL.forEach(factor -> weights.put(factor.key(), typed.get(factor)));
      return draft(ModelFile.reweighted(base, "weights", weights, field.apply("inference")));
    }
    return draft(judged(pair -> field.apply(pair.key())));
  }

  private static RuleBaseDraft draft(String text) {
    return RuleBaseDraft.of(Source.of("the form", text.getBytes(UTF_8)));
  }

  private String judged(Function<JudgementPair, String> step) {
    Map<String, String> judgements = new LinkedHashMap<>();
    JudgementPair.ALL.stream()
        .map(pair -> pair.judgement(step.apply(pair)))
        .forEach(entry -> judgements.put(entry.getKey(), entry.getValue()));
    return ModelFile.reweighted(base, "judgements", judgements, field.apply("inference"));
  }

  /** Returns the draft's warnings, with any advice on its consistency in the words of the menus. */
  List<Problem> warnings(RuleBaseDraft draft) {
    RuleBase rules = requireNonNull(draft.ruleBase().rules());
    Stream<Problem> inconsistency =
        rules.model().inconsistency().stream()
            .map(problem -> new Problem("", "These judgements contradict one another.", advice()));
    return Stream.concat(inconsistency, ControlWords.worded(rules.warnings()).stream()).toList();
  }

  /**
   * Any of the three may be the one that was not meant, so each gets its smallest change that would
   * do.
   */
  private String advice() {
    String changes =
        JudgementPair.ALL.stream().flatMap(pair -> mend(pair).stream()).collect(joining(", or "));
    return changes.isEmpty()
        ? "No single change can mend that. Put the three in order first, and then choose how strongly."
        : "They would agree if " + changes + ".";
  }

  private Optional<String> mend(JudgementPair changed) {
    int now = Integer.parseInt(field.apply(changed.key()));
    return IntStream.rangeClosed(-JudgementPair.MAX, JudgementPair.MAX)
        .boxed()
        .sorted(Comparator.comparingInt(step -> Math.abs(step - now)))
        .filter(
            step ->
                ModelFile.parse(
                        "the form",
                        judged(
                            pair ->
                                pair.equals(changed) ? step.toString() : field.apply(pair.key())))
                    .inconsistency()
                    .isEmpty())
        .findFirst()
        .map(
            step ->
                changed.first().key()
                    + " were “"
                    + JudgementPair.phrase(step)
                    + "” "
                    + changed.second().key());
  }
}
