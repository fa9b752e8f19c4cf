package org.galeward.rulebase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fuzzylite.defuzzifier.Centroid;
import com.fuzzylite.imex.FclExporter;
import com.fuzzylite.imex.FclImporter;
import java.util.List;
import java.util.Random;
import org.galeward.fcl.Fcl;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Grade;
import org.galeward.inference.Engine;
import org.galeward.weights.Weights;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DialectTest {
  private static RuleBase base(Inference inference) {
    Model model = Model.of(new Weights(0.5, 0.3, 0.2));
    return RuleBase.of(
        new Model(
            model.weighting(),
            model.shares(),
            inference,
            List.of(new Pin(1, 5, 4, Grade.HIGH, "")),
            model.terms()));
  }

  private static String meaning(String fcl) {
    return Fcl.parse("rules.fcl", fcl).meaning();
  }

  @ParameterizedTest
  @EnumSource(Inference.class)
  void bothDialectsMeanTheSame(Inference inference) {
    RuleBase base = base(inference);
    assertThat(meaning(base.fcl(Dialect.FUZZYLITE))).isEqualTo(meaning(base.fcl()));
  }

  @ParameterizedTest
  @EnumSource(Inference.class)
  void readsWhatJfuzzyliteExports(Inference inference) {
    RuleBase base = base(inference);
    String exported =
        new FclExporter().toString(new FclImporter().fromString(base.fcl(Dialect.FUZZYLITE)));
    assertThat(meaning(exported)).isEqualTo(meaning(base.fcl()));
  }

  @ParameterizedTest
  @EnumSource(Inference.class)
  void jfuzzyliteImportsItsDialectAndAgrees(Inference inference) {
    String fcl = base(inference).fcl(Dialect.FUZZYLITE);
    var peer = new FclImporter().fromString(fcl);
    peer.getOutputVariable("risk").setDefuzzifier(new Centroid(1000));
    Engine engine = Engine.of(Fcl.parse("rules.fcl", fcl));
    Random random = new Random(1);
    for (int i = 0; i < 50; i++) {
      double[] scores = random.doubles(3, 1, 10).toArray();
      for (Factor factor : Factor.ALL) {
        peer.setInputValue(factor.key(), scores[factor.index()]);
      }
      peer.process();
      // Its points lie half a step, 0.0005, to the right of ours.
      assertThat(engine.evaluate(scores).get(0).value())
          .isCloseTo(peer.getOutputValue("risk"), within(5e-4));
    }
  }
}
