package org.galeward.method.inference;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.galeward.method.fcl.Defuzzifier;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Shape;

/** The points at which an output's fuzzy sets are sampled, and the defuzzifiers over them. */
final class Grid {
  static final int POINTS = 1000;

  /** Below this mass, a set's moments may have lost digits to underflow. */
  static final double FAINT = 1e-200;

  private final double[] points;
  private final double top;

  Grid(Output output) {
    top = output.accumulation().top();
    if (output.method().isDiscrete()) {
      points =
          output.terms().stream()
              .mapToDouble(term -> term.shape().span().min() + 0.0)
              .distinct()
              .toArray();
    } else {
      // Adding up the steps, as jFuzzyLogic does, decides on which side of a vertical edge a point
      // falls. The upper end is left out.
      points = new double[POINTS];
      points[0] = output.range().min();
      for (int i = 1; i < POINTS; i++) {
        points[i] = points[i - 1] + output.range().width() / POINTS;
      }
    }
  }

  int size() {
    return points.length;
  }

  double point(int index) {
    return points[index];
  }

  /**
   * Returns a point's distance from the first. Moments about that lose fewer digits than about
   * zero.
   */
  double offset(int index) {
    return points[index] - points[0];
  }

  /** Returns the centroid for a moment about the first point, or NaN if the set is faint. */
  double balance(double mass, double moment) {
    return mass > FAINT ? points[0] + moment / mass : Double.NaN;
  }

  double[] sample(Shape shape) {
    double[] samples = new double[points.length];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = shape.membership(points[i]);
    }
    return samples;
  }

  /** Returns the number that stands for a sampled set, or NaN if the set is empty. */
  double defuzzify(Defuzzifier method, double[] set) {
    return defuzzify(method, set, 0, points.length);
  }

  /** As {@link #defuzzify(Defuzzifier, double[])}, for a set that is zero outside a stretch. */
  double defuzzify(Defuzzifier method, double[] set, int from, int to) {
    int first = from;
    while (first < to && set[first] == 0) {
      first++;
    }
    if (first >= to) {
      return Double.NaN;
    }
    return switch (method) {
      case COG, COGS -> centroid(set, first, to);
      case COGSS -> IntStream.range(first, to).mapToDouble(i -> set[i] * points[i]).sum();
      case COA -> bisector(set);
      case LM -> maxima(set, first, to).getMin();
      case RM -> maxima(set, first, to).getMax();
      case MM -> maxima(set, first, to).getAverage();
    };
  }

  private double centroid(double[] set, int from, int to) {
    double mass = 0;
    double moment = 0;
    for (int i = from; i < to; i++) {
      mass += set[i];
      moment += set[i] * points[i];
    }
    if (mass < FAINT) {
      // Far out on a Gaussian's tail, the moments underflow and drag the centroid to zero.
      return centroid(
          Arrays.stream(set, 0, to).map(degree -> degree * 0x1p600).toArray(), from, to);
    }
    return moment / mass;
  }

  /** Closes in from both ends, always on the lighter side. The end points carry no area. */
  private double bisector(double[] set) {
    int left = 0;
    int right = points.length - 1;
    double leftArea = 0;
    double rightArea = 0;
    while (left < right) {
      if (leftArea > rightArea) {
        rightArea += set[--right];
      } else {
        leftArea += set[++left];
      }
    }
    return leftArea > 0 ? points[left] : points[0];
  }

  private DoubleSummaryStatistics maxima(double[] set, int from, int to) {
    double height = 0;
    for (int i = from; i < to; i++) {
      height = Math.max(height, set[i]);
    }
    DoubleSummaryStatistics maxima = new DoubleSummaryStatistics();
    for (int i = from; i < to; i++) {
      if (set[i] >= height * top) {
        maxima.accept(points[i]);
      }
    }
    return maxima;
  }
}
