package org.galeward.method.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TailPercentilesTest {
  @Property(tries = 200, seed = "1")
  void agreeWithAFullSort(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 500) int count,
      @ForAll @IntRange(max = 100) int missing) {
    double[] values = new Random(seed).ints(count, 1, 200).asDoubleStream().toArray();
    TailPercentiles tails = new TailPercentiles(count + missing);
    Arrays.stream(values).forEach(tails::add);
    Arrays.sort(values);
    int place = (int) Math.ceil(count / 20.0);

    assertThat(tails.range())
        .isEqualTo(new Uncertainty.Range(values[place - 1], values[count - place]));
  }

  @Test
  void noValuesGiveNoRange() {
    assertThat(new TailPercentiles(10).range())
        .isEqualTo(new Uncertainty.Range(Double.NaN, Double.NaN));
  }
}
