package org.galeward.input.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Grade;
import org.galeward.fmea.InputException;
import org.galeward.input.source.Source;
import org.galeward.method.rulebase.Inference;
import org.galeward.method.rulebase.Model;
import org.galeward.method.rulebase.Pin;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.rulebase.Shares;
import org.galeward.method.rulebase.Terms;
import org.galeward.method.rulebase.Weighting;
import org.galeward.method.weights.Fractions;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.representer.Representer;

/** Reads a model from YAML or JSON. docs/reference/model-file.md describes the file. */
public final class ModelFile {
  private static final String SHIPPED = "rules/offshore.yaml";
  private static final List<String> KEYS =
      Stream.concat(
              WeightingSection.KEYS.stream(), Stream.of("shares", "inference", "pins", "terms"))
          .toList();
  private static final List<String> PIN_KEYS =
      List.of("severity", "occurrence", "detection", "grade");

  private ModelFile() {}

  /** Returns the default model, rules/offshore.yaml as it was when the program was built. */
  public static Model shipped() {
    return read(
        SHIPPED,
        shippedText(),
        () -> {
          throw new InputException(
              SHIPPED, "The default model has no judgements or weights.", "Add them.");
        });
  }

  /** Returns the text of the default model. */
  public static String shippedText() {
    return Source.shipped(SHIPPED).text(YamlDocument.MAX_CHARACTERS);
  }

  /**
   * Returns the model, or throws an {@link InputException} with all of the file's faults.
   * Inconsistent judgements are no fault here: see {@link Model#inconsistency}.
   *
   * @param source the file's name, for messages
   */
  public static Model parse(String source, String text) {
    return read(source, text, () -> shipped().weighting());
  }

  private static Model read(String source, String text, Supplier<Weighting> fallback) {
    YamlNode root = YamlDocument.parse(source, text);
    YamlFields fields = root.fields(KEYS);
    Optional<Weighting> weighting = WeightingSection.read(fields);
    Shares shares = fields.read("shares", ModelFile::shares).orElse(Shares.PUBLISHED);
    Inference inference =
        fields
            .read("inference", node -> node.choice(List.of(Inference.values()), Inference::key))
            .orElse(Inference.CLASSIC);
    List<Pin> pins = fields.get("pins").map(ModelFile::pins).orElse(List.of());
    Terms terms = fields.get("terms").map(TermsSection::read).orElse(Terms.PUBLISHED);
    root.throwIfFaulty();
    return new Model(weighting.orElseGet(fallback), shares, inference, pins, terms);
  }

  private static Optional<Shares> shares(YamlNode node) {
    return node.build(Terms.GRADES, s -> new Shares(s.get(0), s.get(1), s.get(2)));
  }

  private static List<Pin> pins(YamlNode node) {
    List<Pin> pins = new ArrayList<>();
    Map<List<Integer>, YamlNode> pinned = new HashMap<>();
    for (YamlNode item : node.items()) {
      YamlFields fields = item.fields(PIN_KEYS, PIN_KEYS);
      List<Integer> cell =
          Factor.keys().stream()
              .flatMap(key -> fields.read(key, ModelFile::level).stream())
              .toList();
      Optional<Grade> grade =
          fields.read("grade", given -> given.choice(Grade.STANDARD, Grade::name));
      if (cell.size() == Factor.ALL.size() && grade.isPresent()) {
        YamlNode first = pinned.putIfAbsent(cell, item);
        if (first != null) {
          item.fault(item.field() + " pins the same cell as " + first.field() + ".", "Remove one.");
        }
        pins.add(new Pin(cell.get(0), cell.get(1), cell.get(2), grade.get(), item.place()));
      }
    }
    return pins;
  }

  private static Optional<Integer> level(YamlNode node) {
    String given = node.scalar().orElse("");
    double number = Fractions.parse(given).orElse(0);
    for (int level = 1; level <= RuleBase.LEVELS.size(); level++) {
      if (number == level || RuleBase.LEVELS.get(level - 1).equalsIgnoreCase(given)) {
        return Optional.of(level);
      }
    }
    node.mustBe(
        "a level from 1 to 5",
        "Give a level, not a score: its number, or one of "
            + String.join(", ", RuleBase.LEVELS)
            + ".");
    return Optional.empty();
  }

  /** Returns the text of a sound model with other judgements and inference, and all else kept. */
  public static String reweighted(
      String text, String key, Map<String, ?> weighting, String inference) {
    DumperOptions layout = new DumperOptions();
    layout.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    LoaderOptions limits = new LoaderOptions();
    limits.setMaxAliasesForCollections(YamlDocument.MAX_ALIASES);
    Yaml yaml = new Yaml(new SafeConstructor(limits), new Representer(layout), layout, limits);
    Map<Object, Object> model = new LinkedHashMap<>();
    // JSON may be indented with tabs, which YAML forbids.
    if (yaml.load(text.replace('\t', ' ')) instanceof Map<?, ?> known) {
      model.putAll(known);
    }
    WeightingSection.KEYS.forEach(model::remove);
    model.put(key, weighting);
    model.put("inference", inference);
    return yaml.dump(model);
  }
}
