package org.galeward.method.weights;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/** Maximum-entropy weights for ordered weighted averaging. */
public final class Owa {
  private Owa() {}

  /**
   * Returns the most even n weights whose orness, Σ w(i)·(n − i) / (n − 1), is the given one. At 1
   * the first has all the weight, at 0.5 they are equal, and at 0 the last has it all.
   */
  public static double[] weights(int n, double orness) {
    if (!(orness >= 0 && orness <= 1)) {
      throw new InputException(
          "",
          "the orness is " + Text.number(orness) + ", but must be from 0 to 1.",
          "0.5 gives equal weights, and more favours the first.");
    }
    if (n == 1 || orness == 0.5) {
      return series(n, 1);
    }
    // The weights of greatest entropy form a geometric series, so only its ratio is unknown.
    double andness = Math.min(orness, 1 - orness);
    double ratio =
        new BrentSolver(1e-15, 1e-15, 1e-15)
            .solve(1_000, q -> andness(series(n, q)) - andness, 0, 1);
    double[] falling = series(n, ratio);
    return orness > 0.5
        ? falling
        : IntStream.range(0, n).mapToDouble(i -> falling[n - 1 - i]).toArray();
  }

  private static double[] series(int n, double ratio) {
    return FuzzyAhp.scaled(DoubleStream.iterate(1, w -> w * ratio).limit(n).toArray());
  }

  private static double andness(double[] weights) {
    return IntStream.range(0, weights.length).mapToDouble(i -> i * weights[i]).sum()
        / (weights.length - 1);
  }
}
