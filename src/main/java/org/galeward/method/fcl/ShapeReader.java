package org.galeward.method.fcl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.FclSyntaxParser.ArgumentContext;
import org.galeward.method.fcl.FclSyntaxParser.PointContext;
import org.galeward.method.fcl.FclSyntaxParser.RangeContext;
import org.galeward.method.fcl.FclSyntaxParser.TermContext;
import org.jspecify.annotations.Nullable;

/** Reads and checks membership functions, ranges and numbers. */
final class ShapeReader {
  /** Keeps every sum and product of the engine finite. */
  static final double MAX_NUMBER = 1e100;

  /** The largest weight of a rule. The standard stops at 1, but jFuzzyLogic takes more. */
  static final int MAX_WEIGHT = 1000;

  private final FclFaults faults;

  ShapeReader(FclFaults faults) {
    this.faults = faults;
  }

  /** Returns the shape, or null after reporting what is wrong with it. */
  @Nullable Shape shape(TermContext term, List<String> inputs) {
    int before = faults.count();
    Shape shape =
        term.word() == null
            ? polyline(term.point())
            : named(term.word().start, term.argument(), inputs);
    return faults.count() == before ? shape : null;
  }

  private @Nullable Shape named(Token head, List<ArgumentContext> arguments, List<String> inputs) {
    if (head.getType() != FclSyntaxLexer.NAME) {
      if (!arguments.isEmpty()) {
        faults.add(
            arguments.get(0).start,
            "A singleton is one number.",
            "End it with ';', or name a shape before the numbers.");
      }
      return new Shape.Singleton(number(head));
    }
    String keyword = NameScope.upper(head);
    if (keyword.equals("FUNCTION")) {
      List<Token> tokens = arguments.stream().map(argument -> argument.start).toList();
      return new Shape.Formula(
          new ExpressionReader(head, tokens, name -> position(name, inputs), faults).read());
    }
    boolean isLinear = keyword.equals("LINEAR") && inputs.size() <= RuleReader.MAX_CLAUSES;
    ShapeForm form = isLinear ? ShapeForm.linear(inputs.size()) : ShapeForm.FCL.get(keyword);
    if (form == null) {
      faults.add(
          head,
          "The shape " + Text.quote(head.getText()) + " is not supported.",
          "Use a list of points, a number, TRIAN, TRAPE, GAUSS, GAUSS2, GBELL, SIGM or FUNCTION.");
      return null;
    }
    String fix = "Write " + keyword + " " + form.usage() + ".";
    if (arguments.size() != form.count()) {
      faults.add(
          head,
          head.getText() + " takes " + form.count() + " numbers, but has " + arguments.size() + ".",
          fix);
      return null;
    }
    double[] numbers = arguments.stream().mapToDouble(a -> number(a.start)).toArray();
    Shape shape = form.builder().apply(numbers);
    if (shape == null && Arrays.stream(numbers).noneMatch(Double::isNaN)) {
      faults.add(
          head,
          head.getText()
              + " "
              + String.join(" ", arguments.stream().map(ArgumentContext::getText).toList())
              + " is not a valid shape.",
          fix);
    }
    return shape;
  }

  private int position(Token name, List<String> inputs) {
    String given = name.getText();
    List<String> alike =
        inputs.contains(given)
            ? List.of(given)
            : inputs.stream().filter(given::equalsIgnoreCase).toList();
    if (alike.size() == 1) {
      return inputs.indexOf(alike.get(0));
    }
    faults.add(
        name,
        Text.quote(given) + " is not an input.",
        "Declare it in VAR_INPUT, or correct the name.");
    return 0;
  }

  private Shape polyline(List<PointContext> corners) {
    List<Shape.Point> points = new ArrayList<>();
    double previous = Double.NEGATIVE_INFINITY;
    for (PointContext corner : corners) {
      double x = number(corner.word(0).start);
      if (x < previous) {
        faults.add(
            corner.start,
            "The point at " + Text.number(x) + " follows one at " + Text.number(previous) + ".",
            "List the points from left to right.");
      }
      points.add(new Shape.Point(x, upTo(1, "membership", corner.word(1).start)));
      previous = x;
    }
    return new Shape.Polyline(points);
  }

  /**
   * Returns the range; null if it has an infinite end, as fuzzylite writes for none, or a fault.
   */
  @Nullable Range range(RangeContext range) {
    if (range.word().stream()
        .anyMatch(end -> end.INFINITY() != null || NameScope.upper(end.start).equals("INF"))) {
      return null;
    }
    double min = number(range.word(0).start);
    double max = number(range.word(1).start);
    if (min >= max) {
      faults.add(
          range.start,
          "The range from " + Text.number(min) + " to " + Text.number(max) + " is empty.",
          "Put the lower end first.");
    }
    return min < max ? new Range(min, max) : null;
  }

  double upTo(int most, String what, Token token) {
    double value = number(token);
    if (value < 0 || value > most) {
      faults.add(
          token,
          "The " + what + " is " + token.getText() + ", but must be from 0 to " + most + ".",
          "Scale it.");
    }
    return value;
  }

  /** Returns the number, or NaN after reporting that it is none. */
  double number(Token token) {
    if (token.getType() != FclSyntaxLexer.NUMBER) {
      faults.add(
          token,
          Text.quote(token.getText()) + " is not a number.",
          "Write a number; variables and expressions are not supported here.");
      return Double.NaN;
    }
    double value = Double.parseDouble(token.getText());
    if (Math.abs(value) > MAX_NUMBER) {
      faults.add(
          token,
          Text.quote(token.getText()) + " is too large.",
          "Keep numbers between -1e100 and 1e100.");
      return Double.NaN;
    }
    return value;
  }
}
