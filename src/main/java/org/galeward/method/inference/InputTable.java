package org.galeward.method.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.galeward.method.fcl.Input;
import org.galeward.method.fcl.Shape;
import org.galeward.method.fcl.Term;
import org.jspecify.annotations.Nullable;

/**
 * The terms of one input, by stretch of its axis. The corners of the straight-edged terms cut the
 * axis into stretches, and each corner is one of its own. Within a stretch only a few such terms
 * are above zero, and each is a line. Curved terms count everywhere.
 */
final class InputTable {
  private static final int MAX_TERMS = 64;
  private static final int MAX_CORNERS = 256;
  private static final int CELLS = 1024;

  /** Measured from its lower end, so that it loses no digits near zero. */
  record Line(int slot, double from, double degree, double slope) {
    double at(double x) {
      return degree + (x - from) * slope;
    }
  }

  private record Curve(int slot, Shape shape) {}

  private record Bell(int slot, double mean, double scale) {}

  private final double[] corners;

  // The axis in even cells, with the stretch of each. One that holds a corner has the complement of
  // the number of corners before it.
  private final double origin;
  private final double scale;
  private final short[] cells = new short[CELLS];

  private final Line[][] lines;
  private final Bell[] bells;
  private final Curve[] curves;

  private InputTable(List<Term> terms, int firstSlot, double[] sorted) {
    corners =
        DoubleStream.concat(Arrays.stream(sorted), DoubleStream.of(Double.POSITIVE_INFINITY))
            .toArray();
    origin = sorted.length == 0 ? 0 : sorted[0];
    scale = sorted.length < 2 ? 0 : CELLS / (sorted[sorted.length - 1] - origin);
    for (int i = 0; i < sorted.length; i++) {
      int cell = cell(sorted[i]);
      cells[cell] = cells[cell] < 0 ? cells[cell] : (short) ~i;
      Arrays.fill(cells, cell + 1, CELLS, (short) (2 * i + 2));
    }
    List<Bell> gaussians = new ArrayList<>();
    List<Curve> others = new ArrayList<>();
    for (int t = 0; t < terms.size(); t++) {
      Shape shape = terms.get(t).shape();
      if (shape instanceof Shape.Gaussian gaussian) {
        gaussians.add(new Bell(firstSlot + t, gaussian.mean(), Gaussians.scale(gaussian)));
      } else if (points(shape).isEmpty()) {
        others.add(new Curve(firstSlot + t, shape));
      }
    }
    bells = gaussians.toArray(Bell[]::new);
    curves = others.toArray(Curve[]::new);
    lines = new Line[2 * sorted.length + 1][];
    Arrays.setAll(
        lines,
        stretch ->
            IntStream.range(0, terms.size())
                .filter(t -> !points(terms.get(t).shape()).isEmpty())
                .mapToObj(t -> line(firstSlot + t, terms.get(t).shape(), stretch))
                .filter(line -> line.degree() > 0 || line.slope() != 0)
                .toArray(Line[]::new));
  }

  /** Returns null if there are too many terms or corners, or an edge is too steep for a slope. */
  static @Nullable InputTable of(Input input, int firstSlot) {
    double[] corners =
        input.terms().stream()
            .flatMap(term -> points(term.shape()).stream())
            .mapToDouble(point -> point.x() + 0.0)
            .sorted()
            .distinct()
            .toArray();
    boolean suits =
        input.terms().size() <= MAX_TERMS
            && corners.length <= MAX_CORNERS
            && IntStream.range(1, corners.length)
                .allMatch(i -> corners[i] - corners[i - 1] > 1e-100);
    return suits ? new InputTable(input.terms(), firstSlot, corners) : null;
  }

  private static List<Shape.Point> points(Shape shape) {
    if (shape instanceof Shape.Trapezoid t) {
      return List.of(
          new Shape.Point(t.a(), 0),
          new Shape.Point(t.b(), 1),
          new Shape.Point(t.c(), 1),
          new Shape.Point(t.d(), 0));
    }
    if (shape instanceof Shape.Singleton singleton) {
      return List.of(new Shape.Point(singleton.position(), 0));
    }
    return shape instanceof Shape.Polyline polyline ? polyline.points() : List.of();
  }

  private Line line(int slot, Shape shape, int stretch) {
    double end = corners[stretch / 2];
    if (stretch % 2 == 1) {
      return new Line(slot, 0, shape.membership(end), 0);
    }
    List<Shape.Point> points = points(shape);
    int passed = (int) points.stream().filter(point -> point.x() < end).count();
    Shape.Point left = points.get(Math.max(passed - 1, 0));
    Shape.Point right = points.get(Math.min(passed, points.size() - 1));
    if (left.degree() == right.degree()) {
      return new Line(slot, 0, left.degree(), 0);
    }
    Shape.Point lower = left.degree() < right.degree() ? left : right;
    return new Line(
        slot, lower.x(), lower.degree(), (right.degree() - left.degree()) / (right.x() - left.x()));
  }

  private int cell(double x) {
    return Math.min(Math.max((int) ((x - origin) * scale), 0), CELLS - 1);
  }

  int stretches() {
    return lines.length;
  }

  boolean isCurved() {
    return bells.length + curves.length > 0;
  }

  /** Returns whether the term in this slot can be above zero in a stretch. */
  boolean reaches(int slot, int stretch) {
    return Arrays.stream(lines[stretch]).anyMatch(line -> line.slot() == slot)
        || Arrays.stream(bells).anyMatch(bell -> bell.slot() == slot)
        || Arrays.stream(curves).anyMatch(curve -> curve.slot() == slot);
  }

  /** Returns the straight-edged terms that reach a stretch. */
  List<Line> lines(int stretch) {
    return List.of(lines[stretch]);
  }

  /** Returns the stretch of a finite x. */
  int stretch(double x) {
    int known = cells[cell(x)];
    if (known >= 0) {
      return known;
    }
    int next = ~known;
    while (corners[next] < x) {
      next++;
    }
    return corners[next] == x ? 2 * next + 1 : 2 * next;
  }

  /** Returns the stretch of a finite x, and writes the degree of each term that reaches it. */
  int fuzzify(double x, double[] degrees) {
    int stretch = stretch(x);
    for (Line line : lines[stretch]) {
      degrees[line.slot()] = line.at(x);
    }
    for (Bell bell : bells) {
      degrees[bell.slot()] = Gaussians.degree(x - bell.mean(), bell.scale());
    }
    for (Curve curve : curves) {
      degrees[curve.slot()] = curve.shape().membership(x);
    }
    return stretch;
  }
}
