package org.galeward.method.fcl;

import java.util.List;

/** Writes the canonical text of a function block. Rule base ids are hashes of this text. */
final class CanonicalText {
  private final StringBuilder text = new StringBuilder();

  private CanonicalText() {}

  static String of(FunctionBlock block) {
    CanonicalText meaning = new CanonicalText();
    for (Input input : block.inputs()) {
      meaning.words("input", input.name());
      meaning.terms(input.terms());
    }
    for (Output output : block.outputs()) {
      meaning.words("output", output.name(), output.method().name(), output.accumulation().name());
      meaning.numbers(List.of(output.range().min(), output.range().max()));
      meaning.terms(output.terms());
    }
    for (Rule rule : block.rules()) {
      meaning.words("rule", rule.activation().name());
      meaning.numbers(List.of(rule.weight()));
      meaning.condition(rule.condition());
      rule.conclusions().forEach(meaning::condition);
      meaning.text.append('\n');
    }
    return meaning.text.toString();
  }

  private void terms(List<Term> terms) {
    for (Term term : terms) {
      words("term", term.name(), term.shape().keyword());
      numbers(term.shape().parameters());
      if (term.shape() instanceof Shape.Formula formula) {
        words(formula.position().text(input -> "#" + input, Double::toHexString));
      }
    }
    text.append('\n');
  }

  private void condition(Condition condition) {
    words("(");
    if (condition instanceof Condition.Is is) {
      words(is.variable(), "IS", is.term());
    } else if (condition instanceof Condition.Not not) {
      words("NOT");
      condition(not.operand());
    } else if (condition instanceof Condition.Junction junction) {
      words(junction.connective().name());
      junction.operands().forEach(this::condition);
    }
    words(")");
  }

  // Decimal printing changed in JDK 19, and hexadecimal did not. Adding zero turns -0 into 0.
  private void numbers(List<Double> numbers) {
    for (double number : numbers) {
      words(Double.toHexString(number + 0.0));
    }
  }

  private void words(String... words) {
    for (String word : words) {
      // A name in a .fis file may hold spaces.
      text.append(word.replace("\\", "\\\\").replace(" ", "\\ ")).append(' ');
    }
  }
}
