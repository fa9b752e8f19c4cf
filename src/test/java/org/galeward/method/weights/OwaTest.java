package org.galeward.method.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwaTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 1",
    "0.3, 0.154, 0.292, 0.554",
    "0.5, 0.3333, 0.3333, 0.3333",
    "0.6, 0.4384, 0.3233, 0.2384",
    "0.7, 0.554, 0.292, 0.154",
    "1, 1, 0, 0"
  })
  void givesThePublishedWeights(double orness, double first, double second, double third) {
    assertThat(Owa.weights(3, orness))
        .containsExactly(new double[] {first, second, third}, within(1e-4));
  }

  @Test
  void reachesAnyOrnessForAnyCount() {
    Random random = new Random(7);
    for (int trial = 0; trial < 300; trial++) {
      int n = 2 + random.nextInt(trial % 2 == 0 ? 10 : 999);
      double orness =
          trial % 3 == 0 ? 0.5 + Math.pow(0.1, 1 + random.nextInt(16)) : random.nextDouble();
      double[] weights = Owa.weights(n, orness);
      assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-12));
      assertThat(IntStream.range(0, n).mapToDouble(i -> weights[i] * (n - 1 - i) / (n - 1)).sum())
          .isCloseTo(orness, within(1e-9));
    }
    assertThat(Owa.weights(1, 0.2)).containsExactly(1);
    assertThatThrownBy(() -> Owa.weights(3, 1.5)).hasMessageContaining("from 0 to 1");
  }
}
