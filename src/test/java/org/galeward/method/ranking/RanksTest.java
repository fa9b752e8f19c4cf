package org.galeward.method.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RanksTest {
  @Property(seed = "1", tries = 200)
  void agreesWithCountingAndAStableSort(@ForAll long seed) {
    Random random = new Random(seed);
    double[] values = random.ints(random.nextInt(60), 0, 8).asDoubleStream().toArray();
    double[] ties = random.ints(values.length, 0, 3).asDoubleStream().toArray();
    Ranks ranks =
        Ranks.of(
            Arrays.stream(values).map(v -> v + random.nextDouble() * 1e-10).toArray(),
            i -> ties[i]);
    List<Integer> expected =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> -values[i])
                    .thenComparingDouble(i -> -ties[i]))
            .toList();
    assertThat(IntStream.range(0, values.length).map(ranks::at).boxed().toList())
        .isEqualTo(expected);
    expected.forEach(
        i ->
            assertThat(ranks.rank(i))
                .isEqualTo(1 + Arrays.stream(values).filter(v -> v > values[i]).count()));
  }
}
