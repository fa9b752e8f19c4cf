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
    Map<String, YamlNode> fields =
        node.fields(List.of("inputs", "severity", "occurrence", "detection", "risk"), List.of());
    List<Gaussian> inputs = input(fields, "inputs", Terms.PUBLISHED.severity());
    return new Terms(
        input(fields, "severity", inputs),
        input(fields, "occurrence", inputs),
        input(fields, "detection", inputs),
        variable(fields.get("risk"), Terms.GRADES, Terms.PUBLISHED.risk(), Terms::checkedRisk));
  }

  private static List<Gaussian> input(
      Map<String, YamlNode> fields, String key, List<Gaussian> defaults) {
    return variable(
        fields.get(key), RuleBase.LEVELS, defaults, terms -> Terms.checkedInput(key, terms));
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
    node.fields(names, List.of())
        .forEach(
            (name, term) ->
                term.numbers(List.of("centre", "sigma"), YamlNode::number)
                    .ifPresent(
                        shape ->
                            terms.set(
                                names.indexOf(name), new Gaussian(shape.get(0), shape.get(1)))));
    return node.build(() -> check.apply(terms)).orElse(defaults);
  }
}
