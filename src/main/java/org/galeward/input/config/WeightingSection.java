package org.galeward.input.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Text;
import org.galeward.method.rulebase.Expert;
import org.galeward.method.rulebase.Weighting;
import org.galeward.method.weights.Comparisons;
import org.galeward.method.weights.Judgement;
import org.galeward.method.weights.Weights;

/** Reads the three keys of a model file that can give its weights. */
final class WeightingSection {
  static final List<String> KEYS = List.of("judgements", "experts", "weights");

  private static final int MAX_EXPERTS = 1_000;

  private static final List<String> PAIRS =
      List.of(
          "severity/occurrence",
          "severity/detection",
          "occurrence/detection",
          "occurrence/severity",
          "detection/severity",
          "detection/occurrence");

  private WeightingSection() {}

  /** Returns the weighting, or nothing if the file gives none or a faulty one. */
  static Optional<Weighting> read(YamlFields fields) {
    Optional<Weighting> weighting = Optional.empty();
    String first = null;
    for (Map.Entry<String, YamlNode> field : fields.byKey().entrySet()) {
      String key = field.getKey();
      YamlNode node = field.getValue();
      if (!KEYS.contains(key)) {
        continue;
      }
      if (first == null) {
        first = key;
      } else {
        node.fault("The model has both " + first + " and " + key + ".", "Keep one of them.");
      }
      weighting =
          switch (key) {
            case "weights" -> weights(node);
            case "experts" -> experts(node);
            default -> expert("", 1, node).map(expert -> Weighting.judged(List.of(expert)));
          };
    }
    return weighting;
  }

  private static Optional<Weighting> weights(YamlNode node) {
    return node.numbers(
            Factor.keys(), weight -> weight.number(value -> value >= 0, "a number, 0 or more"))
        .flatMap(
            w -> node.build(() -> Weighting.direct(new Weights(w.get(0), w.get(1), w.get(2)))));
  }

  private static Optional<Weighting> experts(YamlNode node) {
    List<YamlNode> items = node.items();
    if (node.isList() && (items.isEmpty() || items.size() > MAX_EXPERTS)) {
      node.mustBe("a list of 1 to " + MAX_EXPERTS + " experts", "Give each a name and judgements.");
      return Optional.empty();
    }
    List<Expert> experts = new ArrayList<>();
    Set<String> names = new HashSet<>();
    List<YamlNode> unweighted = new ArrayList<>();
    for (YamlNode item : items) {
      YamlFields fields =
          item.fields(List.of("name", "weight", "judgements"), List.of("name", "judgements"));
      Optional<String> name = fields.text("name");
      if (name.isPresent() && !names.add(name.get())) {
        item.fault(
            "The expert " + Text.quote(name.get()) + " is listed twice.",
            "Give each expert a name of their own.");
      }
      if (fields.get("weight").isEmpty()) {
        unweighted.add(item);
      }
      double weight = fields.read("weight", WeightingSection::expertWeight).orElse(1.0);
      fields
          .read("judgements", given -> expert(name.orElse(""), weight, given))
          .ifPresent(experts::add);
    }
    // Weights are on any scale, so no default is safe beside the given ones.
    if (unweighted.size() < items.size()) {
      unweighted.forEach(
          item ->
              item.fault(
                  item.field() + " has no weight, but other experts have one.",
                  "Give a weight to all of them, or to none."));
    }
    return experts.isEmpty() ? Optional.empty() : Optional.of(Weighting.judged(experts));
  }

  private static Optional<Double> expertWeight(YamlNode node) {
    return node.number(value -> value > 0 && value <= 1e9, "a number above 0, up to 1e9");
  }

  private static Optional<Expert> expert(String name, double weight, YamlNode node) {
    long faultsBefore = node.faults();
    Map<List<String>, Judgement> judgements = new HashMap<>();
    Map<String, String> places = new HashMap<>();
    node.fields(PAIRS)
        .byKey()
        .forEach(
            (pair, value) -> {
              judgement(value)
                  .ifPresent(judgement -> judgements.put(List.of(pair.split("/")), judgement));
              places.put(pair, value.place());
            });
    // A judgement that could not be read is not to be reported again as missing.
    if (node.faults() > faultsBefore) {
      return Optional.empty();
    }
    return node.build(
        () -> new Expert(name, weight, Comparisons.ofPairs(Factor.keys(), judgements), places));
  }

  static Optional<Judgement> judgement(YamlNode node) {
    if (node.isList() || node.isMapping()) {
      return node.build(
          List.of("low", "middle", "high"), t -> Judgement.of(t.get(0), t.get(1), t.get(2)));
    }
    return node.text().flatMap(text -> node.build(() -> Judgement.parse(text)));
  }
}
