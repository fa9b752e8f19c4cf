package org.galeward.method.rulebase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fuzzylite.defuzzifier.Centroid;
import com.fuzzylite.imex.FclExporter;
import com.fuzzylite.imex.FclImporter;
import com.fuzzylite.imex.FllImporter;
import java.util.List;
import java.util.Random;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Grade;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.inference.MamdaniEngine;
import org.galeward.method.weights.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FclDialectTest {
  private static final String PUMP =
      """
    Engine: pump
    InputVariable: heat
      range: 0 100
      term: cool Trapezoid 0 0 20 60
      term: warm Triangle 20 50 80
      term: hot Gaussian 90 15
    OutputVariable: wear
      range: 0 1
      aggregation: AlgebraicSum
      defuzzifier: Centroid 1000
      default: nan
      lock-previous: true
      term: slight Triangle 0 0.2 0.5
      term: heavy Trapezoid 0.4 0.7 0.8 1
    RuleBlock:
      conjunction: AlgebraicProduct
      disjunction: Maximum
      implication: Minimum
      rule: if heat is cool or (heat is warm and heat is not hot) then wear is slight
      rule: if heat is hot then wear is heavy with 0.8
    """;

  @Test
  void readsAnExportOfARuleBaseMadeInJfuzzylite() {
    var peer = new FllImporter().fromString(PUMP);
    MamdaniEngine engine =
        MamdaniEngine.of(Fcl.parse("pump.fcl", new FclExporter().toString(peer)));
    for (int heat = 5; heat < 100; heat += 10) {
      peer.setInputValue("heat", heat);
      peer.process();
      assertThat(engine.evaluate(heat).get(0).value())
          .isCloseTo(peer.getOutputValue("wear"), within(5e-4));
    }
  }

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
    assertThat(meaning(base.fcl(FclDialect.FUZZYLITE))).isEqualTo(meaning(base.fcl()));
  }

  @ParameterizedTest
  @EnumSource(Inference.class)
  void readsWhatJfuzzyliteExports(Inference inference) {
    RuleBase base = base(inference);
    String exported =
        new FclExporter().toString(new FclImporter().fromString(base.fcl(FclDialect.FUZZYLITE)));
    assertThat(meaning(exported)).isEqualTo(meaning(base.fcl()));
  }

  @ParameterizedTest
  @EnumSource(Inference.class)
  void jfuzzyliteImportsItsDialectAndAgrees(Inference inference) {
    String fcl = base(inference).fcl(FclDialect.FUZZYLITE);
    var peer = new FclImporter().fromString(fcl);
    peer.getOutputVariable("risk").setDefuzzifier(new Centroid(1000));
    MamdaniEngine engine = MamdaniEngine.of(Fcl.parse("rules.fcl", fcl));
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
