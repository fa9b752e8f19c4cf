package org.galeward.input.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.galeward.method.rulebase.Gaussian;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.rulebase.Terms;
import org.jspecify.annotations.Nullable;

/** Reads a model file's {@code terms}. A term that it leaves out keeps its published shape. */
final class TermsSection {
  private TermsSection() {}

  static Terms read(YamlNode node) {
    YamlFields fields =
        node.fields(List.of("inputs", "severity", "occurrence", "detection", "risk"));
    List<Gaussian> inputs = input(fields, "inputs", Terms.PUBLISHED.severity());
    return new Terms(
        input(fields, "severity", inputs),
        input(fields, "occurrence", inputs),
        input(fields, "detection", inputs),
        variable(
            fields.get("risk").orElse(null),
            Terms.GRADES,
            Terms.PUBLISHED.risk(),
            Terms::checkedRisk));
  }

  private static List<Gaussian> input(YamlFields fields, String key, List<Gaussian> defaults) {
    return variable(
        fields.get(key).orElse(null),
        RuleBase.LEVELS,
        defaults,
        terms -> Terms.checkedInput(key, terms));
  }

  private static List<Gaussian> variable(
      @Nullable YamlNode node,
      List<String> names,
      List<Gaussian> defaults,
      UnaryOperator<List<Gaussian>> check) {
    if (node == null) {
      return defaults;
    }
    List<Gaussian> terms = new ArrayList<>(defaults);
    for (Map.Entry<String, YamlNode> term : node.fields(names).byKey().entrySet()) {
      term.getValue()
          .numbers(List.of("centre", "sigma"), YamlNode::number)
          .map(shape -> new Gaussian(shape.get(0), shape.get(1)))
          .ifPresent(shape -> terms.set(names.indexOf(term.getKey()), shape));
    }
    return node.build(() -> check.apply(terms)).orElse(defaults);
  }
}
