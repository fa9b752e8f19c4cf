package org.galeward.method.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galeward.fmea.Grade;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.inference.ScoreGrader;
import org.galeward.method.rulebase.Gaussian;
import org.galeward.method.rulebase.Inference;
import org.galeward.method.rulebase.Model;
import org.galeward.method.rulebase.Pin;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.rulebase.Shares;
import org.galeward.method.rulebase.Terms;
import org.galeward.method.rulebase.Weighting;
import org.galeward.method.weights.Weights;
import org.junit.jupiter.api.Test;

class GraderFactoryTest {
  @Property(tries = 60, seed = "1")
  void meansWhatTheParsedFclMeans(@ForAll long seed) {
    Random random = new Random(seed);
    List<Gaussian> score = Terms.PUBLISHED.severity();
    List<Gaussian> risk =
        List.of(new Gaussian(0.2, 0.1), new Gaussian(0.5, 0.1), new Gaussian(0.8, 0.1));
    Pin pin =
        new Pin(
            random.nextInt(1, 6),
            random.nextInt(1, 6),
            random.nextInt(1, 6),
            Grade.STANDARD.get(random.nextInt(3)),
            "");
    RuleBase rules =
        RuleBase.of(
            new Model(
                Weighting.direct(
                    new Weights(random.nextDouble(), random.nextDouble(), random.nextDouble())),
                new Shares(random.nextInt(4), random.nextInt(4), random.nextInt(1, 4)),
                random.nextBoolean() ? Inference.CLASSIC : Inference.MONOTONE,
                random.nextBoolean() ? List.of() : List.of(pin),
                random.nextBoolean() ? Terms.PUBLISHED : new Terms(score, score, score, risk)));

    assertThat(GraderFactory.of(rules).block().meaning())
        .isEqualTo(Fcl.parse("test", rules.fcl()).meaning());
  }

  @Test
  void weightsThatGiveTheSameRulesShareAGrader() {
    assertThat(of(1, 1, 1)).isSameAs(of(1, 1, 1.000001)).isNotSameAs(of(3, 2, 1));
  }

  private static ScoreGrader of(double s, double o, double d) {
    return GraderFactory.of(RuleBase.of(Model.of(new Weights(s, o, d))));
  }
}
