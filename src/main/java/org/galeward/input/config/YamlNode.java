package org.galeward.input.config;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.method.weights.Fractions;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A value in a YAML file, which knows its line and its field's name.
 *
 * <p>A method that finds the wrong thing records a fault and returns nothing, so that reading goes
 * on. Call {@link #throwIfFaulty} before using what was read.
 */
final class YamlNode {
  private final YamlDocument document;
  private final Node node;
  private final String path;
  private final int line;

  YamlNode(YamlDocument document, Node node, String path, int line) {
    this.document = document;
    this.node = node;
    this.path = path;
    this.line = line;
  }

  String place() {
    return document.place(line);
  }

  /** Returns the field's name for messages, such as {@code pins[2].grade}; items count from 1. */
  String field() {
    return path.isEmpty() ? "The file" : path;
  }

  boolean isMapping() {
    return node instanceof MappingNode;
  }

  boolean isList() {
    return node instanceof SequenceNode;
  }

  /** Returns a mapping's entries in the file's order, whatever their keys. */
  Map<String, YamlNode> entries() {
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    if (!(node instanceof MappingNode mapping)) {
      mustBe("a mapping", "Write key: value, with a space after the colon.");
      return entries;
    }
    for (NodeTuple entry : mapping.getValue()) {
      int keyLine = entry.getKeyNode().getStartMark().getLine();
      if (!(entry.getKeyNode() instanceof ScalarNode key)) {
        new YamlNode(document, entry.getKeyNode(), path, keyLine)
            .fault(field() + " has a key that is not plain text.", "Write key: value.");
        continue;
      }
      String name = Text.printable(key.getValue());
      YamlNode value =
          new YamlNode(
              document, entry.getValueNode(), path.isEmpty() ? name : path + "." + name, keyLine);
      YamlNode first = entries.putIfAbsent(key.getValue(), value);
      if (first != null) {
        value.fault(
            "The key %s%s is given twice, first on line %s."
                .formatted(Text.quote(name), within(), first.line + 1),
            "Remove one.");
      }
    }
    return entries;
  }

  YamlFields fields(List<String> known) {
    return fields(known, List.of());
  }

  /** Returns a mapping's entries. An unknown key is a fault, and so is a missing required one. */
  YamlFields fields(List<String> known, List<String> required) {
    Map<String, YamlNode> fields = new LinkedHashMap<>();
    Set<String> misspelt = new HashSet<>();
    for (Map.Entry<String, YamlNode> entry : entries().entrySet()) {
      String key = entry.getKey();
      YamlNode value = entry.getValue();
      if (known.contains(key)) {
        fields.put(key, value);
      } else {
        String nearest = Text.nearest(key, known);
        misspelt.add(nearest);
        value.fault(
            "The key " + Text.quote(key) + within() + " is unknown.",
            "Did you mean %s? The keys here are %s."
                .formatted(Text.quote(nearest), String.join(", ", known)));
      }
    }
    for (String key : required) {
      if (isMapping() && !fields.containsKey(key) && !misspelt.contains(key)) {
        fault(field() + " has no " + key + ".", "Add it.");
      }
    }
    return new YamlFields(fields);
  }

  List<YamlNode> items() {
    List<YamlNode> items = new ArrayList<>();
    if (node instanceof SequenceNode list) {
      for (Node item : list.getValue()) {
        items.add(
            new YamlNode(
                document,
                item,
                path + "[" + (items.size() + 1) + "]",
                item.getStartMark().getLine()));
      }
    } else {
      mustBe("a list", "Start each item with a dash, or write [] for none.");
    }
    return items;
  }

  /** Returns one number for each name, from a list in that order or a mapping with those keys. */
  Optional<List<Double>> numbers(List<String> names, Function<YamlNode, Optional<Double>> reader) {
    List<Double> numbers =
        tuple(names).stream().flatMap(item -> reader.apply(item).stream()).toList();
    return numbers.size() == names.size() ? Optional.of(numbers) : Optional.empty();
  }

  private List<YamlNode> tuple(List<String> names) {
    if (isMapping()) {
      return names.stream().map(fields(names, names)::get).flatMap(Optional::stream).toList();
    }
    if (isList() && items().size() == names.size()) {
      return items();
    }
    mustBe(names.size() + " values", "Write [" + String.join(", ", names) + "].");
    return List.of();
  }

  /** Returns a single value as it was typed, so that {@code no} and {@code 010} stay text. */
  Optional<String> text() {
    Optional<String> text = scalar();
    if (text.isEmpty()) {
      mustBe("a single value", "Give one value after the colon.");
    }
    return text;
  }

  /** Returns a finite decimal or fraction. */
  Optional<Double> number() {
    return number(value -> true, "a number");
  }

  /** Returns a number that passes the test, which the demand puts in words: "a number above 0". */
  Optional<Double> number(DoublePredicate test, String demand) {
    OptionalDouble value = Fractions.parse(scalar().orElse(""));
    if (value.isPresent() && test.test(value.getAsDouble())) {
      return Optional.of(value.getAsDouble());
    }
    mustBe(
        demand,
        value.isPresent()
            ? "Correct the value."
            : "Write it with digits and a decimal point, as in 0.5.");
    return Optional.empty();
  }

  /** Returns the option that the value names, in any letter case. */
  <T> Optional<T> choice(List<T> options, Function<T, String> key) {
    String given = scalar().orElse("");
    Optional<T> chosen =
        options.stream().filter(option -> key.apply(option).equalsIgnoreCase(given)).findFirst();
    if (chosen.isEmpty()) {
      List<String> keys = options.stream().map(key).toList();
      mustBe(
          "one of " + String.join(", ", keys),
          "Did you mean " + Text.quote(Text.nearest(given, keys)) + "?");
    }
    return chosen;
  }

  /** Reads one number for each name, and builds something from them. */
  <T> Optional<T> build(List<String> names, Function<List<Double>, T> builder) {
    return numbers(names, YamlNode::number).flatMap(numbers -> build(() -> builder.apply(numbers)));
  }

  /** Builds something from this value, and records a refusal as a fault of this field. */
  <T> Optional<T> build(Supplier<T> builder) {
    try {
      return Optional.of(builder.get());
    } catch (InputException refusal) {
      for (Problem problem : refusal.problems()) {
        document.problems().add(place(), field() + ": " + problem.cause(), problem.remedy());
      }
      return Optional.empty();
    }
  }

  void mustBe(String demand, String fix) {
    fault(field() + " is " + shown() + ", but must be " + demand + ".", fix);
  }

  void fault(String cause, String fix) {
    document.problems().add(place(), cause, fix);
  }

  /** Returns how many faults the whole file has so far. */
  long faults() {
    return document.problems().count();
  }

  /** Throws an {@link InputException} with every fault of the whole file, if it has any. */
  void throwIfFaulty() {
    document.problems().throwIfAny();
  }

  /** Returns a single value, or nothing; unlike {@link #text}, it records no fault. */
  Optional<String> scalar() {
    return node instanceof ScalarNode scalar
            && !node.getTag().equals(Tag.NULL)
            && !scalar.getValue().isBlank()
        ? Optional.of(scalar.getValue())
        : Optional.empty();
  }

  private String within() {
    return path.isEmpty() ? "" : " in " + path;
  }

  private String shown() {
    if (isList()) {
      return "a list of " + Text.count(items().size(), "item");
    }
    return isMapping() ? "a mapping" : scalar().map(Text::quote).orElse("empty");
  }
}
