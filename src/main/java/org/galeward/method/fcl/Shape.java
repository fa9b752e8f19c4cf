package org.galeward.method.fcl;

import java.util.List;
import java.util.stream.Stream;

/** A membership function. */
public sealed interface Shape {
  /** Returns the degree, from 0 to 1, at a finite x. */
  double membership(double x);

  /** Returns the interval that this shape adds to an output without a RANGE. */
  Range span();

  /** Returns the word that starts the shape in FCL; empty for points and singletons. */
  String keyword();

  /** Returns the numbers in the order of FCL. */
  List<Double> parameters();

  private static double gaussian(double x, double mean, double sigma) {
    double z = (x - mean) / sigma;
    return Math.exp(-z * z / 2);
  }

  /** 1 at one position, and 0 elsewhere. */
  record Singleton(double position) implements Shape {
    @Override
    public double membership(double x) {
      return x == position ? 1 : 0;
    }

    @Override
    public Range span() {
      return new Range(position, position);
    }

    @Override
    public String keyword() {
      return "";
    }

    @Override
    public List<Double> parameters() {
      return List.of(position);
    }
  }

  /** A corner of a {@link Polyline}. */
  record Point(double x, double degree) {}

  /** Straight lines between points, level beyond the first and the last. */
  record Polyline(List<Point> points) implements Shape {
    public Polyline {
      points = List.copyOf(points);
    }

    @Override
    public double membership(double x) {
      int low = 0;
      int high = points.size() - 1;
      if (x <= points.get(low).x()) {
        return points.get(low).degree();
      }
      if (x > points.get(high).x()) {
        return points.get(high).degree();
      }
      while (high - low > 1) {
        int middle = (low + high) >>> 1;
        if (x <= points.get(middle).x()) {
          high = middle;
        } else {
          low = middle;
        }
      }
      Point from = points.get(low);
      Point to = points.get(high);
      return from.degree() + (to.degree() - from.degree()) * ((x - from.x()) / (to.x() - from.x()));
    }

    @Override
    public Range span() {
      return new Range(points.get(0).x(), points.get(points.size() - 1).x());
    }

    @Override
    public String keyword() {
      return "";
    }

    @Override
    public List<Double> parameters() {
      return points.stream().flatMap(p -> Stream.of(p.x(), p.degree())).toList();
    }
  }

  /** Rises from a to b, is 1 up to c, and falls to d. A triangle has b = c. */
  record Trapezoid(double a, double b, double c, double d) implements Shape {
    @Override
    public double membership(double x) {
      if (x < a || x > d) {
        return 0;
      }
      if (x < b) {
        return (x - a) / (b - a);
      }
      return x <= c ? 1 : 1 - (x - c) / (d - c);
    }

    @Override
    public Range span() {
      return new Range(a, d);
    }

    @Override
    public String keyword() {
      return "TRAPE";
    }

    @Override
    public List<Double> parameters() {
      return List.of(a, b, c, d);
    }
  }

  /** exp(−(x − mean)² / 2σ²). */
  record Gaussian(double mean, double sigma) implements Shape {
    @Override
    public double membership(double x) {
      return gaussian(x, mean, sigma);
    }

    @Override
    public Range span() {
      return new Range(mean - 4 * sigma, mean + 4 * sigma);
    }

    @Override
    public String keyword() {
      return "GAUSS";
    }

    @Override
    public List<Double> parameters() {
      return List.of(mean, sigma);
    }
  }

  /** 1 between two means, with a Gaussian flank on each side. Flanks that overlap multiply. */
  record TwoGaussians(Gaussian left, Gaussian right) implements Shape {
    @Override
    public double membership(double x) {
      return (x < left.mean() ? left.membership(x) : 1)
          * (x > right.mean() ? right.membership(x) : 1);
    }

    @Override
    public Range span() {
      return left.mean() <= right.mean()
          ? new Range(left.span().min(), right.span().max())
          : left.span().union(right.span());
    }

    @Override
    public String keyword() {
      return "GAUSS2";
    }

    @Override
    public List<Double> parameters() {
      return List.of(left.mean(), left.sigma(), right.mean(), right.sigma());
    }
  }

  /** 1 / (1 + |(x − mean) / width|^(2 slope)). */
  record Bell(double width, double slope, double mean) implements Shape {
    @Override
    public double membership(double x) {
      return 1 / (1 + Math.pow(Math.abs((x - mean) / width), 2 * slope));
    }

    @Override
    public Range span() {
      // Out to a membership of 0.001. StrictMath, because the span can enter a rule base's id.
      double reach = width * StrictMath.pow(999, 1 / (2 * slope));
      return new Range(mean - reach, mean + reach);
    }

    @Override
    public String keyword() {
      return "GBELL";
    }

    @Override
    public List<Double> parameters() {
      return List.of(width, slope, mean);
    }
  }

  /** 1 / (1 + exp(−gain (x − centre))). */
  record Sigmoid(double gain, double centre) implements Shape {
    @Override
    public double membership(double x) {
      return 1 / (1 + Math.exp(-gain * (x - centre)));
    }

    @Override
    public Range span() {
      double reach = 9 / Math.abs(gain);
      return new Range(centre - reach, centre + reach);
    }

    @Override
    public String keyword() {
      return "SIGM";
    }

    @Override
    public List<Double> parameters() {
      return List.of(gain, centre);
    }
  }

  /** Two parabolas that lead from 0 at a to 1 at b, or from 1 to 0. */
  record Spline(double a, double b, boolean rises) implements Shape {
    @Override
    public double membership(double x) {
      if (rises ? x >= b : x <= a) {
        return 1;
      }
      double along = Math.max(0, (rises ? x - a : b - x) / (b - a));
      return along <= 0.5 ? 2 * along * along : 1 - 2 * (1 - along) * (1 - along);
    }

    @Override
    public Range span() {
      return new Range(a, b);
    }

    @Override
    public String keyword() {
      return rises ? "SSHAPE" : "ZSHAPE";
    }

    @Override
    public List<Double> parameters() {
      return List.of(a, b);
    }
  }

  /** The product of two shapes, or the size of their difference. */
  record Pair(Shape first, Shape second, boolean isProduct) implements Shape {
    @Override
    public double membership(double x) {
      double a = first.membership(x);
      double b = second.membership(x);
      return isProduct ? a * b : Math.abs(a - b);
    }

    @Override
    public Range span() {
      return first.span().union(second.span());
    }

    @Override
    public String keyword() {
      return first.keyword() + (isProduct ? "*" : "-") + second.keyword();
    }

    @Override
    public List<Double> parameters() {
      return Stream.concat(first.parameters().stream(), second.parameters().stream()).toList();
    }
  }

  /** A Sugeno term: a singleton that moves with the inputs, so that no fixed x belongs to it. */
  record Formula(Expression position) implements Shape {
    @Override
    public double membership(double x) {
      return 0;
    }

    @Override
    public Range span() {
      return new Range(0, 0);
    }

    @Override
    public String keyword() {
      return "FUNCTION";
    }

    @Override
    public List<Double> parameters() {
      return List.of();
    }
  }
}
