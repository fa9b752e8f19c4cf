package org.galeward.method.fcl;

import java.util.function.DoubleFunction;
import java.util.function.IntFunction;

/** The function of a Sugeno term. */
public sealed interface Expression {
  /** Returns the value for the inputs in declared order. It may be NaN or infinite. */
  double value(double[] inputs);

  /** Returns it in full parentheses, with inputs and numbers spelt as given. */
  String text(IntFunction<String> names, DoubleFunction<String> numbers);

  /** Returns the sum of each input times its coefficient, plus the last number. */
  static Expression linear(double[] coefficients) {
    Expression sum = new Constant(coefficients[coefficients.length - 1]);
    for (int i = 0; i < coefficients.length - 1; i++) {
      sum =
          new Operation(
              '+', sum, new Operation('*', new Constant(coefficients[i]), new InputValue(i)));
    }
    return sum;
  }

  record Constant(double number) implements Expression {
    @Override
    public double value(double[] inputs) {
      return number;
    }

    @Override
    public String text(IntFunction<String> names, DoubleFunction<String> numbers) {
      return numbers.apply(number);
    }
  }

  record InputValue(int position) implements Expression {
    @Override
    public double value(double[] inputs) {
      return inputs[position];
    }

    @Override
    public String text(IntFunction<String> names, DoubleFunction<String> numbers) {
      return names.apply(position);
    }
  }

  /** One of + - * / ^ and %. */
  record Operation(char operator, Expression left, Expression right) implements Expression {
    @Override
    public double value(double[] inputs) {
      double a = left.value(inputs);
      double b = right.value(inputs);
      return switch (operator) {
        case '+' -> a + b;
        case '-' -> a - b;
        case '*' -> a * b;
        case '/' -> a / b;
        case '^' -> Math.pow(a, b);
        default -> a % b;
      };
    }

    @Override
    public String text(IntFunction<String> names, DoubleFunction<String> numbers) {
      return "("
          + left.text(names, numbers)
          + " "
          + operator
          + " "
          + right.text(names, numbers)
          + ")";
    }
  }

  /** The functions of one argument. LOG has the base 10, as in jFuzzyLogic. */
  enum Builtin {
    EXP,
    LN,
    LOG,
    SIN,
    COS,
    TAN,
    ABS
  }

  record Call(Builtin function, Expression argument) implements Expression {
    @Override
    public double value(double[] inputs) {
      double x = argument.value(inputs);
      return switch (function) {
        case EXP -> Math.exp(x);
        case LN -> Math.log(x);
        case LOG -> Math.log10(x);
        case SIN -> Math.sin(x);
        case COS -> Math.cos(x);
        case TAN -> Math.tan(x);
        case ABS -> Math.abs(x);
      };
    }

    @Override
    public String text(IntFunction<String> names, DoubleFunction<String> numbers) {
      return function + "(" + argument.text(names, numbers) + ")";
    }
  }
}
