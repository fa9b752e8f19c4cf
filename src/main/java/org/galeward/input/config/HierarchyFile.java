package org.galeward.input.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.method.weights.Comparisons;
import org.galeward.method.weights.Derivation;
import org.galeward.method.weights.FuzzyAhp;
import org.galeward.method.weights.Hierarchy;
import org.galeward.method.weights.Judgement;
import org.galeward.method.weights.Priorities;

/**
 * Reads a hierarchy of criteria from YAML or JSON. docs/method/ranking-methods.md describes the
 * file.
 */
public final class HierarchyFile {
  private static final List<String> KEYS = List.of("judgements", "weights", "groups");

  private HierarchyFile() {}

  /**
   * Returns the hierarchy, or throws an {@code InputException} with all of the file's faults.
   *
   * @param inconsistent hears of each group whose CR is 0.1 or more
   */
  public static Hierarchy parse(String source, String text, Consumer<Problem> inconsistent) {
    YamlNode root = YamlDocument.parse(source, text);
    List<Problem> doubts = new ArrayList<>();
    Optional<Hierarchy> hierarchy = group(root, doubts);
    root.throwIfFaulty();
    doubts.forEach(inconsistent);
    return hierarchy.orElseThrow();
  }

  private static Optional<Hierarchy> group(YamlNode node, List<Problem> doubts) {
    long faultsBefore = node.faults();
    YamlFields fields = node.fields(KEYS);
    YamlNode pairs = fields.get("judgements").orElse(null);
    YamlNode direct = fields.get("weights").orElse(null);
    if (node.faults() == faultsBefore && (pairs == null) == (direct == null)) {
      node.fault(node.field() + " must have either judgements or weights.", "Give one of them.");
    }
    Comparisons judgements = pairs == null ? null : comparisons(pairs).orElse(null);
    Map<String, Double> weights = direct == null ? Map.of() : shares(direct);
    if (pairs != null && judgements != null) {
      Priorities priorities = FuzzyAhp.weigh(judgements, Derivation.MEAN);
      weights = priorities.weights();
      Problem doubt = priorities.inconsistency();
      if (doubt != null) {
        doubts.add(new Problem(pairs.place(), doubt.cause(), doubt.remedy()));
      }
    }
    if (node.faults() > faultsBefore) {
      return Optional.empty();
    }
    Map<String, Hierarchy> groups = new HashMap<>();
    List<String> names = List.copyOf(weights.keySet());
    YamlFields members =
        fields.get("groups").map(nested -> nested.fields(names)).orElse(YamlFields.NONE);
    members
        .byKey()
        .forEach(
            (name, member) -> group(member, doubts).ifPresent(found -> groups.put(name, found)));
    return Optional.of(new Hierarchy(weights, judgements, groups));
  }

  private static Map<String, Double> shares(YamlNode node) {
    long faultsBefore = node.faults();
    Map<String, Double> weights = new LinkedHashMap<>();
    for (Map.Entry<String, YamlNode> entry : node.entries().entrySet()) {
      entry
          .getValue()
          .number(w -> w >= 0 && w <= 1e100, "a number from 0 to 1e100")
          .ifPresent(w -> weights.put(entry.getKey(), w));
    }
    double sum = weights.values().stream().mapToDouble(w -> w).sum();
    if (sum == 0 && node.faults() == faultsBefore) {
      node.fault(node.field() + " has no weight above 0.", "Give at least one.");
    }
    weights.replaceAll((name, weight) -> weight / sum);
    return weights;
  }

  private static Optional<Comparisons> comparisons(YamlNode node) {
    long faultsBefore = node.faults();
    Set<String> names = new LinkedHashSet<>();
    Map<List<String>, Judgement> judgements = new HashMap<>();
    node.entries()
        .forEach(
            (key, value) -> {
              List<String> pair = Stream.of(key.split("/", -1)).map(String::strip).toList();
              if (pair.size() != 2 || judgements.containsKey(pair)) {
                value.fault(
                    "The key " + Text.quote(key) + " is not a new pair of criteria.",
                    "Write each pair once, as in safety/cost, with no slash in a name.");
              } else {
                names.addAll(pair);
                WeightingSection.judgement(value).ifPresent(given -> judgements.put(pair, given));
              }
            });
    return node.faults() > faultsBefore
        ? Optional.empty()
        : node.build(() -> Comparisons.ofPairs(List.copyOf(names), judgements));
  }
}
