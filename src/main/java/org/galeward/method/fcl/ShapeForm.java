package org.galeward.method.fcl;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A way to write a shape as a name and numbers.
 *
 * @param usage the numbers' names, then a comma and what they must meet
 * @param builder gives null for numbers that do not meet it
 */
record ShapeForm(int count, String usage, Function<double[], @Nullable Shape> builder) {
  private static final ShapeForm TRIANGLE =
      new ShapeForm(3, "a b c, with a <= b <= c", p -> trapezoid(p[0], p[1], p[1], p[2]));
  private static final ShapeForm TRAPEZOID =
      new ShapeForm(4, "a b c d, with a <= b <= c <= d", p -> trapezoid(p[0], p[1], p[2], p[3]));
  private static final ShapeForm GAUSSIAN =
      new ShapeForm(2, "mean sigma, with sigma above 0", p -> gaussian(p[0], p[1]));
  private static final ShapeForm SIGMOID =
      new ShapeForm(2, "gain centre, with a gain other than 0", p -> sigmoid(p[0], p[1]));
  private static final ShapeForm S_SHAPE =
      new ShapeForm(2, "a b, with a <= b", p -> spline(p[0], p[1], true));
  private static final ShapeForm Z_SHAPE =
      new ShapeForm(2, "a b, with a <= b", p -> spline(p[0], p[1], false));
  private static final ShapeForm PI_SHAPE =
      new ShapeForm(
          4,
          "a b c d, with a <= b and c <= d",
          p -> pair(spline(p[0], p[1], true), spline(p[2], p[3], false), true));

  private static final String GAINS = ", with gains other than 0";

  /** jFuzzyLogic's names and then fuzzylite's, in capitals. */
  static final Map<String, ShapeForm> FCL =
      Map.ofEntries(
          Map.entry("TRIAN", TRIANGLE),
          Map.entry("TRAPE", TRAPEZOID),
          Map.entry("GAUSS", GAUSSIAN),
          Map.entry(
              "GAUSS2",
              new ShapeForm(
                  4,
                  "mean sigma mean sigma, with the lower mean first and each sigma above 0",
                  p -> p[0] <= p[2] ? twoGaussians(p[0], p[1], p[2], p[3]) : null)),
          Map.entry(
              "GBELL",
              new ShapeForm(
                  3,
                  "width slope mean, with width and slope above 0",
                  p -> bell(p[0], p[1], p[2]))),
          Map.entry("SIGM", SIGMOID),
          Map.entry("TRIANGLE", TRIANGLE),
          Map.entry("TRAPEZOID", TRAPEZOID),
          Map.entry("GAUSSIAN", GAUSSIAN),
          Map.entry(
              "GAUSSIANPRODUCT",
              new ShapeForm(
                  4,
                  "mean sigma mean sigma, with each sigma above 0",
                  p -> twoGaussians(p[0], p[1], p[2], p[3]))),
          Map.entry(
              "BELL",
              new ShapeForm(
                  3,
                  "mean width slope, with width and slope above 0",
                  p -> bell(p[1], p[2], p[0]))),
          Map.entry(
              "SIGMOID",
              new ShapeForm(2, "centre gain, with a gain other than 0", p -> sigmoid(p[1], p[0]))),
          Map.entry(
              "SIGMOIDPRODUCT",
              new ShapeForm(
                  4,
                  "centre gain gain centre" + GAINS,
                  p -> pair(sigmoid(p[1], p[0]), sigmoid(p[2], p[3]), true))),
          Map.entry(
              "SIGMOIDDIFFERENCE",
              new ShapeForm(
                  4,
                  "centre gain gain centre" + GAINS,
                  p -> pair(sigmoid(p[1], p[0]), sigmoid(p[2], p[3]), false))),
          Map.entry(
              "RAMP",
              new ShapeForm(
                  2,
                  "foot top, which must differ",
                  p -> p[0] < p[1] ? ramp(p[0], p[1], 0) : ramp(p[1], p[0], 1))),
          Map.entry(
              "RECTANGLE",
              new ShapeForm(2, "a b, with a <= b", p -> trapezoid(p[0], p[0], p[1], p[1]))),
          Map.entry("SSHAPE", S_SHAPE),
          Map.entry("ZSHAPE", Z_SHAPE),
          Map.entry("PISHAPE", PI_SHAPE),
          Map.entry("CONSTANT", new ShapeForm(1, "value", p -> new Shape.Singleton(p[0]))));

  /** MATLAB's names. It squares a width, and training can leave one negative. */
  static final Map<String, ShapeForm> FIS =
      Map.ofEntries(
          Map.entry("trimf", TRIANGLE),
          Map.entry("trapmf", TRAPEZOID),
          Map.entry(
              "gaussmf",
              new ShapeForm(
                  2, "sigma mean, with a sigma other than 0", p -> gaussian(p[1], Math.abs(p[0])))),
          Map.entry(
              "gauss2mf",
              new ShapeForm(
                  4,
                  "sigma mean sigma mean, with sigmas other than 0",
                  p -> twoGaussians(p[1], Math.abs(p[0]), p[3], Math.abs(p[2])))),
          Map.entry(
              "gbellmf",
              new ShapeForm(
                  3,
                  "width slope mean, with a width other than 0 and a slope above 0",
                  p -> bell(Math.abs(p[0]), p[1], p[2]))),
          Map.entry("sigmf", SIGMOID),
          Map.entry(
              "psigmf",
              new ShapeForm(
                  4,
                  "gain centre gain centre" + GAINS,
                  p -> pair(sigmoid(p[0], p[1]), sigmoid(p[2], p[3]), true))),
          Map.entry(
              "dsigmf",
              new ShapeForm(
                  4,
                  "gain centre gain centre" + GAINS,
                  p -> pair(sigmoid(p[0], p[1]), sigmoid(p[2], p[3]), false))),
          Map.entry("smf", S_SHAPE),
          Map.entry("zmf", Z_SHAPE),
          Map.entry("pimf", PI_SHAPE),
          Map.entry("linsmf", new ShapeForm(2, "a b, with a < b", p -> ramp(p[0], p[1], 0))),
          Map.entry("linzmf", new ShapeForm(2, "a b, with a < b", p -> ramp(p[0], p[1], 1))));

  /** Returns the form of a first-order Sugeno term over this many inputs. */
  static ShapeForm linear(int inputs) {
    return new ShapeForm(
        inputs + 1,
        "with a factor for each input, and then a constant",
        p -> new Shape.Formula(Expression.linear(p)));
  }

  private static @Nullable Shape trapezoid(double a, double b, double c, double d) {
    return a <= b && b <= c && c <= d ? new Shape.Trapezoid(a, b, c, d) : null;
  }

  private static @Nullable Shape gaussian(double mean, double sigma) {
    return sigma > 0 ? new Shape.Gaussian(mean, sigma) : null;
  }

  private static @Nullable Shape twoGaussians(
      double left, double leftSigma, double right, double rightSigma) {
    return leftSigma > 0 && rightSigma > 0
        ? new Shape.TwoGaussians(
            new Shape.Gaussian(left, leftSigma), new Shape.Gaussian(right, rightSigma))
        : null;
  }

  private static @Nullable Shape bell(double width, double slope, double mean) {
    return width > 0 && slope > 0 ? new Shape.Bell(width, slope, mean) : null;
  }

  private static @Nullable Shape sigmoid(double gain, double centre) {
    return gain != 0 ? new Shape.Sigmoid(gain, centre) : null;
  }

  private static @Nullable Shape spline(double a, double b, boolean rises) {
    return a <= b ? new Shape.Spline(a, b, rises) : null;
  }

  private static @Nullable Shape ramp(double a, double b, double degreeAtA) {
    return a < b
        ? new Shape.Polyline(
            List.of(new Shape.Point(a, degreeAtA), new Shape.Point(b, 1 - degreeAtA)))
        : null;
  }

  private static @Nullable Shape pair(
      @Nullable Shape first, @Nullable Shape second, boolean isProduct) {
    return first == null || second == null ? null : new Shape.Pair(first, second, isProduct);
  }
}
