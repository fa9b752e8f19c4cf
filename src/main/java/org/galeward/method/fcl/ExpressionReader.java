package org.galeward.method.fcl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/**
 * Reads what follows FUNCTION, with jFuzzyLogic's precedence: ^ and % first, then * and /, then +
 * and -, each from left to right.
 */
final class ExpressionReader {
  static final int MAX_TOKENS = 1000;

  private static final List<String> OPERATORS = List.of("+-", "*/", "^%");

  private final Deque<Token> tokens;
  private final ToIntFunction<Token> inputs;
  private final ShapeReader numbers;
  private final FclFaults faults;
  private Token last;
  private int depth;

  /** The inputs give a name's declared position, and report a name that has none. */
  ExpressionReader(Token head, List<Token> tokens, ToIntFunction<Token> inputs, FclFaults faults) {
    this.tokens = new ArrayDeque<>(tokens);
    this.inputs = inputs;
    this.faults = faults;
    numbers = new ShapeReader(faults);
    last = head;
  }

  Expression read() {
    if (tokens.size() > MAX_TOKENS) {
      throw faults.fatal(
          last, "The function has more than " + MAX_TOKENS + " parts.", "Simplify it.");
    }
    Expression whole = chain(0);
    if (!tokens.isEmpty()) {
      throw unexpected(take("';'"), "an operator or ';'");
    }
    return whole;
  }

  private Expression chain(int precedence) {
    if (precedence == OPERATORS.size()) {
      return operand();
    }
    Expression left = chain(precedence + 1);
    while (!tokens.isEmpty()
        && OPERATORS.get(precedence).indexOf(tokens.element().getText().charAt(0)) >= 0) {
      Token operator = take("an operator");
      // The lexer gives the sign in "x -1" to the number.
      if (operator.getText().length() > 1) {
        CommonToken unsigned = new CommonToken(operator);
        unsigned.setText(operator.getText().substring(1));
        tokens.push(unsigned);
      }
      left = new Expression.Operation(operator.getText().charAt(0), left, chain(precedence + 1));
    }
    return left;
  }

  private Expression operand() {
    String wanted = "a number, an input or '('";
    Token token = take(wanted);
    if (token.getType() == FclSyntaxLexer.NUMBER) {
      return new Expression.Constant(numbers.number(token));
    }
    if (token.getText().equals("(")) {
      return enclosed();
    }
    if (token.getText().equals("-") && !isNext("-")) {
      return new Expression.Operation(
          '-', new Expression.Constant(0), nested(OPERATORS.size() - 1));
    }
    if (token.getType() != FclSyntaxLexer.NAME) {
      throw unexpected(token, wanted);
    }
    if (!isNext("(")) {
      return new Expression.InputValue(inputs.applyAsInt(token));
    }
    take("'('");
    for (Expression.Builtin function : Expression.Builtin.values()) {
      if (function.name().equals(NameScope.upper(token))) {
        return new Expression.Call(function, enclosed());
      }
    }
    throw unexpected(token, "EXP, LN, LOG, SIN, COS, TAN or ABS");
  }

  private Expression enclosed() {
    Expression inner = nested(0);
    if (!take("')'").getText().equals(")")) {
      throw unexpected(last, "an operator or ')'");
    }
    return inner;
  }

  private Expression nested(int precedence) {
    if (++depth > FclParser.MAX_NESTING) {
      throw faults.fatal(
          last,
          "The function is nested more than " + FclParser.MAX_NESTING + " deep.",
          "Simplify it.");
    }
    Expression inner = chain(precedence);
    depth--;
    return inner;
  }

  private boolean isNext(String text) {
    return !tokens.isEmpty() && tokens.element().getText().equals(text);
  }

  private Token take(String wanted) {
    if (tokens.isEmpty()) {
      throw faults.fatal(
          last,
          "The function ends after " + Text.quote(last.getText()) + ".",
          "Add " + wanted + ".");
    }
    last = tokens.remove();
    return last;
  }

  private InputException unexpected(Token token, String wanted) {
    return faults.fatal(
        token, "Did not expect " + Text.quote(token.getText()) + ".", "Write " + wanted + " here.");
  }
}
