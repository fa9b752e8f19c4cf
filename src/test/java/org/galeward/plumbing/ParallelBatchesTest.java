package org.galeward.plumbing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.galeward.fmea.InputException;
import org.junit.jupiter.api.Test;

class ParallelBatchesTest {
  @Test
  void keepsTheOrder() {
    List<Integer> seen = new ArrayList<>();
    ParallelBatches.inOrder(500, batch -> batch * 2, seen::add);
    assertThat(seen).isEqualTo(IntStream.range(0, 500).mapToObj(i -> i * 2).toList());
  }

  @Test
  void throwsTheFirstFailure() {
    List<Integer> seen = new ArrayList<>();
    IntFunction<Integer> work =
        batch -> {
          if (batch >= 7) {
            throw new InputException("", "batch " + batch, "");
          }
          return batch;
        };
    assertThatThrownBy(() -> ParallelBatches.inOrder(50, work, seen::add))
        .isInstanceOf(InputException.class)
        .hasMessage("batch 7");
    assertThat(seen).hasSize(7);
  }
}
