package org.galeward.method.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.galeward.fmea.InputException;
import org.galeward.method.fcl.Accumulation;
import org.galeward.method.fcl.Condition;
import org.galeward.method.fcl.Connective;
import org.galeward.method.fcl.Defuzzifier;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Input;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Range;
import org.galeward.method.fcl.Rule;
import org.galeward.method.fcl.Shape;
import org.galeward.method.fcl.Term;
import org.galeward.method.rulebase.Inference;
import org.galeward.method.rulebase.Model;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.weights.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FastPathTest {
  private static final String[] NAMES = {"s", "o", "d"};

  private static FunctionBlock shipped(String name, String from, String to) throws IOException {
    return Fcl.parse(
        name, Files.readString(Path.of("fcl/offshore-" + name + ".fcl")).replace(from, to));
  }

  /** Terms come in any order, overlap in any way, and may lie outside the range. */
  private static List<Term> gaussians(Random random, int count, Range range) {
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double mean = range.min() + range.width() * random.nextDouble(-0.2, 1.2);
      double sigma = range.width() * Math.pow(10, random.nextDouble(-2.5, 0.3));
      terms.add(new Term("t" + i, new Shape.Gaussian(mean, sigma), 1));
    }
    return terms;
  }

  /** Rules may be missing, repeated, weighted, or silent on an input. */
  private static FunctionBlock randomBlock(
      Random random, Connective and, Accumulation accumulation) {
    List<Input> inputs = new ArrayList<>();
    for (String name : NAMES) {
      inputs.add(
          new Input(name, gaussians(random, random.nextInt(1, 7), new Range(1, 10)), null, 1));
    }
    double min = random.nextDouble(-5, 5);
    Range range = new Range(min, min + random.nextDouble(1, 10));
    List<Term> grades = gaussians(random, random.nextInt(1, 8), range);
    boolean weighted = random.nextBoolean();
    List<Rule> rules = new ArrayList<>();
    for (int i = random.nextInt(1, random.nextBoolean() ? 5 : 200); i > 0; i--) {
      List<Condition> tests = new ArrayList<>();
      for (Input input : inputs) {
        tests.add(new Condition.Is(input.name(), "t" + random.nextInt(input.terms().size())));
      }
      Collections.shuffle(tests, random);
      int kept = random.nextInt(10) == 0 ? random.nextInt(1, 3) : 3;
      rules.add(
          new Rule(
              "r" + i,
              kept == 1 ? tests.get(0) : new Condition.Junction(and, tests.subList(0, kept)),
              List.of(new Condition.Is("r", "t" + random.nextInt(grades.size()))),
              weighted ? random.nextInt(5) / 4.0 : 1,
              and,
              1));
    }
    Output output = new Output("r", grades, range, Defuzzifier.COG, accumulation, 0, 1);
    return new FunctionBlock("random", "", inputs, List.of(output), rules);
  }

  /** Compares the paths on random scores, and returns how often the fast one gave the answer. */
  private static int compare(FunctionBlock block, Random random, int times) {
    FastPath fast = FastPath.of(block);
    assertThat(fast).isNotNull();
    MamdaniEngine engine = MamdaniEngine.of(block);
    ScoreGrader grader = ScoreGrader.of(engine);
    int answered = 0;
    for (int i = 0; i < times; i++) {
      double[] x = random.doubles(3, 1, 10).toArray();
      double risk = grader.risk(x[0], x[1], x[2]);
      assertThat(risk).isCloseTo(engine.sampled(x), within(1e-9));
      answered += fast.value(x[0], x[1], x[2]) == risk ? 1 : 0;
    }
    return answered;
  }

  @ParameterizedTest
  @CsvSource({"MIN,MAX", "PROD,SUM", "PROD,NSUM"})
  void agreesWithTheGeneralPathOnRandomRuleBases(Connective and, Accumulation accumulation) {
    Random random = new Random(3);
    int answered = 0;
    for (int i = 0; i < 400; i++) {
      answered += compare(randomBlock(random, and, accumulation), random, 25);
    }
    // The others are those where nothing fires, or almost nothing.
    assertThat(answered).isBetween(6_000, 9_999);
  }

  @ParameterizedTest
  @EnumSource(Inference.class)
  void agreesWithTheGeneralPathOnRandomWeights(Inference inference) {
    Random random = new Random(5);
    for (int i = 0; i < 20; i++) {
      double severity = random.nextDouble();
      double occurrence = random.nextDouble(1 - severity);
      Model model = Model.of(new Weights(severity, occurrence, 1 - severity - occurrence));
      String fcl = RuleBase.of(model.withInference(inference)).fcl();
      assertThat(compare(Fcl.parse("model", fcl), random, 100)).isEqualTo(100);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "monotone"})
  void followsTheTailsUntilNothingFires(String name) throws IOException {
    MamdaniEngine engine = MamdaniEngine.of(shipped(name, "", ""));
    for (double s = 10; s < 60; s += 0.1) {
      assertThat(engine.value(s, 3, 7)).isCloseTo(engine.sampled(s, 3, 7), within(1e-9));
    }
    assertThat(engine.value(40, 3, 7)).isBetween(0.0, 1.0);
    assertThat(engine.value(1e300, 3, 7)).isNaN();
    assertThatThrownBy(() -> engine.value(3, Double.POSITIVE_INFINITY, 7))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("occurrence is Infinity");
  }

  @Test
  void sumsOfProductsTakeAnyShapeOfTerm() throws IOException {
    FunctionBlock block = shipped("monotone", "GAUSS ", "GBELL 0.5 ");
    assertThat(compare(block, new Random(7), 100)).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource({
    "classic,ACT : MIN,ACT : PROD",
    "classic,AND : MIN,AND : PROD",
    "classic,COG,COA",
    "classic,GAUSS 2 1,TRIAN 0 2 4",
    "classic,GAUSS 0.8 0.1,TRIAN 0.6 0.8 1",
    "classic,AND detection IS low,OR detection IS low",
    "classic,detection IS low,detection IS NOT low",
    "classic,detection IS low,severity IS low",
    "classic,(0 .. 1),(1000000000 .. 1000000001)",
    "monotone,ACCU : SUM,ACCU : BSUM",
    "monotone,COG,MM"
  })
  void otherShapesTakeTheGeneralPath(String name, String from, String to) throws IOException {
    assertThat(FastPath.of(shipped(name, from, to))).isNull();
  }

  @Test
  void anotherEvaluatorGivesItsOwnRisks() throws IOException {
    FunctionBlock block = shipped("classic", "", "");
    Evaluator other =
        new Evaluator() {
          @Override
          public FunctionBlock block() {
            return block;
          }

          @Override
          public List<Outcome> evaluate(double... inputs) {
            return List.of(new Outcome("risk", inputs[1] / 100, 0));
          }
        };
    assertThat(ScoreGrader.of(other).risk(9, 4, 9)).isEqualTo(0.04);
  }
}
