package org.galeward.method.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class GaussiansTest {
  // Rounding a depth d to a double already moves exp(−d) by about d units in the last place.
  @Test
  void decaysAsExactlyAsADoubleHoldsTheDepth() {
    Random random = new Random(13);
    for (int i = 0; i < 20_000; i++) {
      double depth = Math.pow(10, random.nextDouble(-6, 3));
      double exact = StrictMath.exp(-depth);
      assertThat(Gaussians.degree(depth))
          .isCloseTo(exact, within(Math.ulp(exact) * (5 + 3 * depth)));
    }
    assertThat(Gaussians.degree(0)).isEqualTo(1);
    assertThat(Gaussians.degree(Double.POSITIVE_INFINITY)).isZero();
  }
}
