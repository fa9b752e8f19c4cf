package org.galeward.method.jfuzzylogic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.Accumulation;
import org.galeward.method.fcl.Condition;
import org.galeward.method.fcl.Connective;
import org.galeward.method.fcl.Defuzzifier;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Input;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Rule;
import org.galeward.method.fcl.Shape;
import org.galeward.method.fcl.Term;

/**
 * A function block as FCL that jFuzzyLogic reads with the standard's meaning. Every name is
 * replaced, because it reserves words such as {@code max} and {@code log}.
 */
final class FclTranslation {
  static final String BLOCK = "galeward";

  /** jFuzzyLogic divides by the square of sigma, which must not underflow. */
  private static final double MIN_SIGMA = 1e-150;

  private final String source;
  private final StringBuilder text = new StringBuilder();
  private final Map<String, String> aliases = new HashMap<>();
  private final Problems problems = new Problems();
  private final List<String> inputs = new ArrayList<>();
  private int rules;

  private FclTranslation(String source) {
    this.source = source;
  }

  /** Returns the translation, or refuses with all that jFuzzyLogic cannot compute. */
  static FclTranslation of(FunctionBlock block) {
    FclTranslation translation = new FclTranslation(block.source());
    translation.line("FUNCTION_BLOCK " + BLOCK);
    block.inputs().forEach(translation::input);
    block.outputs().forEach(translation::output);
    translation.ruleBlocks(block);
    translation.line("END_FUNCTION_BLOCK");
    translation.problems.throwIfAny();
    return translation;
  }

  String fcl() {
    return text.toString();
  }

  /** Returns how many rules were written: one for each conclusion. */
  int rules() {
    return rules;
  }

  String alias(String name) {
    return Objects.requireNonNull(aliases.get(name));
  }

  private String declare(String name) {
    aliases.putIfAbsent(name, "n" + aliases.size());
    return alias(name);
  }

  // An input gets no RANGE, or jFuzzyLogic would print a warning for each value outside it.
  private void input(Input input) {
    String name = declare(input.name());
    inputs.add(name);
    line("VAR_INPUT " + name + " : REAL; END_VAR\nFUZZIFY " + name);
    input.terms().forEach(this::term);
    line("END_FUZZIFY");
  }

  private void output(Output output) {
    String name = declare(output.name());
    line("VAR_OUTPUT " + name + " : REAL; END_VAR\nDEFUZZIFY " + name);
    output.terms().forEach(this::term);
    if (output.method() == Defuzzifier.COGSS) {
      refuse(
          output.line(),
          "jFuzzyLogic has no weighted sum for " + output.name() + ".",
          "Take the weighted average");
    }
    if (!output.method().isDiscrete()) {
      line(
          "RANGE := ("
              + number(output.range().min())
              + " .. "
              + number(output.range().max())
              + ");");
    }
    line("METHOD : " + output.method() + ";\nEND_DEFUZZIFY");
  }

  private void term(Term term) {
    Shape shape = term.shape();
    if (narrowestSigma(shape) < MIN_SIGMA) {
      refuse(
          term.line(),
          "The term "
              + Text.quote(term.name())
              + " has a sigma below 1e-150, which jFuzzyLogic cannot compute.",
          "Widen it");
    }
    if (shape instanceof Shape.Spline
        || shape instanceof Shape.Pair
        || (shape instanceof Shape.TwoGaussians both && both.left().mean() > both.right().mean())) {
      refuse(
          term.line(),
          "jFuzzyLogic lacks the shape of the term " + Text.quote(term.name()) + ".",
          "Choose another shape");
    }
    Stream<String> words =
        shape instanceof Shape.Formula formula
            ? Stream.of(formula.position().text(inputs::get, FclTranslation::number))
            : shape instanceof Shape.Polyline polyline
                ? polyline.points().stream()
                    .map(p -> "(" + number(p.x()) + ", " + number(p.degree()) + ")")
                : shape.parameters().stream().map(FclTranslation::number);
    line(
        "TERM "
            + declare(term.name())
            + " := "
            + shape.keyword()
            + words.collect(Collectors.joining(" ", " ", ";")));
  }

  private static double narrowestSigma(Shape shape) {
    if (shape instanceof Shape.TwoGaussians both) {
      return Math.min(both.left().sigma(), both.right().sigma());
    }
    return shape instanceof Shape.Gaussian gaussian ? gaussian.sigma() : Double.POSITIVE_INFINITY;
  }

  // There, operators belong to a rule block, so the rules are regrouped by the ones they need.
  private void ruleBlocks(FunctionBlock block) {
    Map<String, Accumulation> accumulations = new HashMap<>();
    for (Output output : block.outputs()) {
      // Its NSUM is a bounded sum. The standard's gives the results of SUM.
      accumulations.put(
          output.name(),
          output.accumulation() == Accumulation.NSUM ? Accumulation.SUM : output.accumulation());
    }
    Map<String, StringJoiner> bySettings = new LinkedHashMap<>();
    for (Rule rule : block.rules()) {
      String operators = "AND : " + conjunction(rule) + "; ACT : " + rule.activation();
      String condition = condition(rule.condition());
      for (Condition.Is conclusion : rule.conclusions()) {
        String settings = operators + "; ACCU : " + accumulations.get(conclusion.variable()) + ";";
        rules++;
        bySettings
            .computeIfAbsent(settings, key -> new StringJoiner("\n").add(key))
            .add(
                "RULE "
                    + rules
                    + " : IF "
                    + condition
                    + " THEN "
                    + condition(conclusion)
                    + " WITH "
                    + number(rule.weight())
                    + ";");
      }
    }
    int count = 0;
    for (StringJoiner body : bySettings.values()) {
      line("RULEBLOCK b" + count++ + "\n" + body + "\nEND_RULEBLOCK");
    }
  }

  /** Returns the AND that this rule needs. jFuzzyLogic always pairs it with its partner as OR. */
  private Connective conjunction(Rule rule) {
    List<Connective> used = connectives(rule.condition()).distinct().sorted().toList();
    List<Connective> needed = used.stream().map(c -> c.isAnd() ? c : c.dual()).distinct().toList();
    if (needed.size() > 1) {
      refuse(
          rule.line(),
          "Rule "
              + rule.name()
              + " joins AND : "
              + used.get(0)
              + " with OR : "
              + used.get(1)
              + ", but jFuzzyLogic would take OR : "
              + used.get(0).dual()
              + ".",
          "Set that OR");
    }
    return needed.isEmpty() ? Connective.MIN : needed.get(0);
  }

  private static Stream<Connective> connectives(Condition condition) {
    if (condition instanceof Condition.Junction junction) {
      return Stream.concat(
          Stream.of(junction.connective()),
          junction.operands().stream().flatMap(FclTranslation::connectives))
          .distinct()
          .toList()
          .stream();
    }
    return condition instanceof Condition.Not not ? connectives(not.operand()) : Stream.empty();
  }

  private String condition(Condition condition) {
    if (condition instanceof Condition.Is is) {
      return alias(is.variable()) + " IS " + alias(is.term());
    }
    if (condition instanceof Condition.Not not) {
      return "NOT (" + condition(not.operand()) + ")";
    }
    Condition.Junction junction = (Condition.Junction) condition;
    StringJoiner operands = new StringJoiner(junction.connective().isAnd() ? " AND " : " OR ");
    for (Condition operand : junction.operands()) {
      operands.add(
          operand instanceof Condition.Junction
              ? "(" + condition(operand) + ")"
              : condition(operand));
    }
    return operands.toString();
  }

  // Adding zero turns -0 into 0, which jFuzzyLogic would keep as two singletons.
  private static String number(double value) {
    return Double.toString(value + 0.0);
  }

  private void refuse(int line, String cause, String fix) {
    problems.add(source + ", line " + line, cause, JFuzzyLogic.orBuiltin(fix));
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
