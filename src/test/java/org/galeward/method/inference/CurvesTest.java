package org.galeward.method.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Scores;
import org.galeward.input.config.ModelFile;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.rulebase.Inference;
import org.galeward.method.rulebase.RuleBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CurvesTest {
  private static ScoreGrader grader(Inference inference) {
    return ScoreGrader.of(
        Fcl.parse("test", RuleBase.of(ModelFile.shipped().withInference(inference)).fcl()));
  }

  @ParameterizedTest
  @EnumSource(Inference.class)
  void theCentroidOfTheAccumulatedSetIsTheRisk(Inference inference) {
    ScoreGrader grader = grader(inference);
    List<Double> points = Curves.ofOutput(grader).points();
    Random random = new Random(8);
    for (int trial = 0; trial < 200; trial++) {
      Scores scores =
          new Scores(random.nextDouble(1, 10), random.nextDouble(1, 10), random.nextDouble(1, 10));
      List<Double> set = Curves.accumulated(grader, scores);
      double mass = 0;
      double moment = 0;
      for (int i = 0; i < points.size(); i++) {
        mass += set.get(i);
        moment += set.get(i) * points.get(i);
      }
      assertThat(moment / mass).isCloseTo(grader.risk(scores), within(1e-9));
    }
  }

  @Test
  void anInputsCurvesPassThroughTheMembershipsOfItsScore() {
    ScoreGrader grader = grader(Inference.CLASSIC);
    Curves curves = Curves.ofInput(grader, Factor.OCCURRENCE);
    int at = curves.points().indexOf(7.0);
    assertThat(curves.points()).startsWith(1.0).endsWith(10.0);
    assertThat(Reasoning.of(grader, new Scores(9, 7, 1)).inputs().get(Factor.OCCURRENCE))
        .hasSize(5)
        .allSatisfy(
            (term, degree) -> assertThat(curves.terms().get(term).get(at)).isEqualTo(degree));
  }
}
