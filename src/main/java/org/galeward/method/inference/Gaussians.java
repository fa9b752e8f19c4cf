package org.galeward.method.inference;

import org.galeward.method.fcl.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The Gaussian terms of three inputs, in the order of their slots.
 *
 * <p>{@link Math#exp} is a call that the JIT cannot overlap with its neighbours, and it would take
 * most of an evaluation. This class splits the exponent as a maths library does, into a power of
 * two, a tabled fraction and a remainder whose series ends below the last bit of a double.
 */
final class Gaussians {
  private static final int BITS = 11;
  private static final int STEPS = 1 << BITS;
  private static final double STEP = Math.log(2) / STEPS;

  /** Adding this rounds a number to a whole one, which is left in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  /** Past this many steps, a result nears the subnormal numbers. */
  private static final double DEEPEST = 1000.0 * STEPS;

  /** The bits of 2^(i / STEPS). */
  private static final long[] FRACTIONS = new long[STEPS];

  static {
    for (int i = 0; i < STEPS; i++) {
      FRACTIONS[i] = Double.doubleToRawLongBits(Math.exp(i * STEP));
    }
  }

  private final double[] means;
  private final double[] scales;

  private Gaussians(double[] means, double[] scales) {
    this.means = means;
    this.scales = scales;
  }

  /** Returns null if an input term has another shape. */
  static @Nullable Gaussians of(RuleBoxes boxes) {
    double[] means = new double[boxes.shapes.length];
    double[] scales = new double[means.length];
    for (int i = 0; i < means.length; i++) {
      if (!(boxes.shapes[i] instanceof Shape.Gaussian gaussian)) {
        return null;
      }
      means[i] = gaussian.mean();
      scales[i] = scale(gaussian);
    }
    return new Gaussians(means, scales);
  }

  static double scale(Shape.Gaussian gaussian) {
    return 1 / (gaussian.sigma() * Math.sqrt(2 * STEP));
  }

  /** Returns the membership at a distance from the mean of a term with this {@link #scale}. */
  static double degree(double distance, double scale) {
    double scaled = distance * scale;
    return decay(scaled * scaled);
  }

  /** Writes each term's membership. */
  void degrees(double a, double b, double c, double[] slots) {
    for (int i = 0; i < means.length; i += 3) {
      slots[i] = decay(steps(i, a));
      slots[i + 1] = decay(steps(i + 1, b));
      slots[i + 2] = decay(steps(i + 2, c));
    }
  }

  /** Writes −ln of each term's membership. */
  void depths(double a, double b, double c, double[] slots) {
    for (int i = 0; i < means.length; i += 3) {
      slots[i] = steps(i, a) * STEP;
      slots[i + 1] = steps(i + 1, b) * STEP;
      slots[i + 2] = steps(i + 2, c) * STEP;
    }
  }

  /** Returns exp(−depth), for a depth of 0 or more. */
  static double degree(double depth) {
    return decay(depth * (1 / STEP));
  }

  private double steps(int slot, double x) {
    double distance = (x - means[slot]) * scales[slot];
    return distance * distance;
  }

  private static double decay(double steps) {
    if (!(steps < DEEPEST)) {
      return Math.exp(-steps * STEP);
    }
    double rounded = ROUNDER - steps;
    long whole = Double.doubleToRawLongBits(rounded);
    double r = (rounded - ROUNDER) + steps;
    double power =
        Double.longBitsToDouble(FRACTIONS[(int) whole & (STEPS - 1)] + ((whole >> BITS) << 52));
    return power * ((1 - r * STEP) + r * r * (STEP * STEP / 2 - r * (STEP * STEP * STEP / 6)));
  }
}
