package org.galeward.method.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.fcl.FunctionBlock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PeerAgreementTest {
  // jfuzzylite samples the middle of each step, half a step (0.0005) from our points.
  @ParameterizedTest
  @EnumSource(Variant.class)
  void agreesWithJfuzzyliteWithinItsGridsError(Variant variant) {
    FunctionBlock block = Fcl.parse(variant.name(), variant.fcl());
    assertThat(FastPath.of(block) != null)
        .isEqualTo(variant != Variant.LARSEN && variant != Variant.BOUNDED_SUM);
    ScoreGrader grader = ScoreGrader.of(block);
    Fuzzylite peer = new Fuzzylite(variant.fcl());
    Random random = new Random(11);
    for (int i = 0; i < 100; i++) {
      double[] x = random.doubles(3, 1, 10).toArray();
      assertThat(grader.risk(x[0], x[1], x[2]))
          .isFinite()
          .isCloseTo(peer.risk(x[0], x[1], x[2]), within(0.0005));
    }
  }
}
