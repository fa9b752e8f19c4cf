package org.galeward.method.fcl;

import java.util.List;
import java.util.stream.Collectors;

/** What a rule tests. */
public sealed interface Condition {
  /** Returns the condition as in {@code severity is high and detection is not low}. */
  String words();

  /** The membership of a variable in one of its terms. */
  record Is(String variable, String term) implements Condition {
    @Override
    public String words() {
      return variable + " is " + term;
    }
  }

  /** One minus the operand. */
  record Not(Condition operand) implements Condition {
    @Override
    public String words() {
      return operand instanceof Is is
          ? is.variable() + " is not " + is.term()
          : "not (" + operand.words() + ")";
    }
  }

  /** Two or more operands, combined from left to right. */
  record Junction(Connective connective, List<Condition> operands) implements Condition {
    public Junction {
      operands = List.copyOf(operands);
    }

    @Override
    public String words() {
      return operands.stream()
          .map(c -> c instanceof Junction ? "(" + c.words() + ")" : c.words())
          .collect(Collectors.joining(connective.isAnd() ? " and " : " or "));
    }
  }
}
