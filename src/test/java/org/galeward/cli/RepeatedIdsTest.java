package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepeatedIdsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "rank",
        "compare",
        "sensitivity --no-ranges",
        "simulate --runs 100",
        "uncertainty --draws 100"
      })
  void everyStudyTellsThemApartAlike(String command) {
    Object[] args = (command + " - --format csv").split(" ", -1);
    assertThat(Run.fed("id,severity,occurrence,detection\nA,9,2,3\nA,3,8,8\n", args).ok())
        .contains("A (2)");
  }
}
