package org.galeward.method.fcl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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

  private static final Map<String, String> SYNONYMS =
      Map.of("TRIANGLE", "TRIAN", "TRAPEZOID", "TRAPE", "GAUSSIAN", "GAUSS");
  private static final Map<String, Form> FORMS =
      Map.of(
          "TRIAN", new Form(3, "a b c, with a <= b <= c"),
          "TRAPE", new Form(4, "a b c d, with a <= b <= c <= d"),
          "GAUSS", new Form(2, "mean sigma, with sigma above 0"),
          "GAUSS2",
              new Form(
                  4, "mean sigma mean sigma, with the lower mean first and each sigma above 0"),
          "GBELL", new Form(3, "width slope mean, with width and slope above 0"),
          "SIGM", new Form(2, "gain centre, with a gain other than 0"));

  private record Form(int count, String usage) {}

  private final FclFaults faults;

  ShapeReader(FclFaults faults) {
    this.faults = faults;
  }

  /** Returns the shape, or null after reporting what is wrong with it. */
  @Nullable Shape shape(TermContext term) {
    int before = faults.count();
    Shape shape =
        term.word() == null ? polyline(term.point()) : named(term.word().start, term.argument());
    return faults.count() == before ? shape : null;
  }

  private @Nullable Shape named(Token head, List<ArgumentContext> arguments) {
    if (head.getType() != FclSyntaxLexer.NAME) {
      if (!arguments.isEmpty()) {
        faults.add(
            arguments.get(0).start,
            "A singleton is one number.",
            "End it with ';', or name a shape before the numbers.");
      }
      return new Shape.Singleton(number(head));
    }
    String keyword = SYNONYMS.getOrDefault(NameScope.upper(head), NameScope.upper(head));
    Form form = FORMS.get(keyword);
    if (form == null) {
      boolean sugeno = List.of("FUNCTION", "LINEAR", "CONSTANT").contains(keyword);
      faults.add(
          head,
          (sugeno ? "The Sugeno term " : "The shape ")
              + Text.quote(head.getText())
              + " is not supported.",
          "Use a list of points, a number, TRIAN, TRAPE, GAUSS, GAUSS2, GBELL or SIGM.");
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
    Shape shape = build(keyword, numbers);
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

  private static @Nullable Shape build(String keyword, double[] p) {
    return switch (keyword) {
      case "TRIAN" -> trapezoid(p[0], p[1], p[1], p[2]);
      case "TRAPE" -> trapezoid(p[0], p[1], p[2], p[3]);
      case "GAUSS" -> p[1] > 0 ? new Shape.Gaussian(p[0], p[1]) : null;
      case "GAUSS2" ->
          p[0] <= p[2] && p[1] > 0 && p[3] > 0
              ? new Shape.TwoGaussians(
                  new Shape.Gaussian(p[0], p[1]), new Shape.Gaussian(p[2], p[3]))
              : null;
      case "GBELL" -> p[0] > 0 && p[1] > 0 ? new Shape.Bell(p[0], p[1], p[2]) : null;
      case "SIGM" -> p[0] != 0 ? new Shape.Sigmoid(p[0], p[1]) : null;
      default -> throw new IllegalArgumentException(keyword);
    };
  }

  private static @Nullable Shape trapezoid(double a, double b, double c, double d) {
    return a <= b && b <= c && c <= d ? new Shape.Trapezoid(a, b, c, d) : null;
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
      points.add(new Shape.Point(x, fraction("membership", corner.word(1).start)));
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

  double fraction(String what, Token token) {
    double value = number(token);
    if (value < 0 || value > 1) {
      faults.add(
          token,
          "The " + what + " is " + token.getText() + ", but must be from 0 to 1.",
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
