package org.galeward.method.inference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Grade;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.Defuzzifier;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Input;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Range;
import org.galeward.method.fcl.Shape;
import org.galeward.method.fcl.Term;

/** Turns three scores into a risk and a grade. It is immutable, and safe to share among threads. */
public final class ScoreGrader {
  private final Evaluator evaluator;
  private final MamdaniEngine engine;
  private final Output graded;
  private final GradeScale scale;

  /** For S, O and D, the position among the declared inputs. */
  private final int[] positions;

  private ScoreGrader(Evaluator evaluator) {
    FunctionBlock block = evaluator.block();
    this.evaluator = evaluator;
    engine = evaluator instanceof MamdaniEngine builtIn ? builtIn : MamdaniEngine.of(block);
    positions = match(block);
    Output output = block.outputs().get(0);
    graded = output.hasFormulas() ? inThirds(output, engine) : output;
    scale = new GradeScale(graded);
  }

  /**
   * A function has no place on the axis, so the grades are thirds of what the whole scores attain.
   */
  private static Output inThirds(Output output, MamdaniEngine engine) {
    DoubleSummaryStatistics risks =
        IntStream.range(0, 1000)
            .mapToDouble(i -> engine.value(i / 100 + 1, i / 10 % 10 + 1, i % 10 + 1))
            .filter(Double::isFinite)
            .summaryStatistics();
    double min = risks.getCount() == 0 ? 0 : risks.getMin();
    boolean varies = risks.getMax() - min > 1e-9 * Math.abs(min);
    Range range =
        varies
            ? new Range(min, risks.getMax())
            : new Range(min - 1 - Math.abs(min), min + 1 + Math.abs(min));
    List<Term> terms = new ArrayList<>();
    for (Grade grade : Grade.STANDARD) {
      List<Shape.Point> points =
          Grade.STANDARD.stream()
              .map(
                  other ->
                      new Shape.Point(
                          range.min() + range.width() * (other.level() - 0.5) / 3,
                          other.equals(grade) ? 1 : 0))
              .toList();
      terms.add(new Term(grade.name(), new Shape.Polyline(points), output.line()));
    }
    return new Output(
        output.name(),
        terms,
        range,
        Defuzzifier.COG,
        output.accumulation(),
        Double.NaN,
        output.line());
  }

  /**
   * Returns a grader for the block. Inputs named severity, sev or s (and likewise for occurrence
   * and detection, in any letter case) take that score; the others take the rest in declared order.
   *
   * @throws InputException unless the block has three inputs and one output
   */
  public static ScoreGrader of(FunctionBlock block) {
    return of(MamdaniEngine.of(block));
  }

  /** As {@link #of(FunctionBlock)}, with the risks from any evaluator. */
  public static ScoreGrader of(Evaluator evaluator) {
    FunctionBlock block = evaluator.block();
    if (block.inputs().size() != Factor.ALL.size() || block.outputs().size() != 1) {
      throw new InputException(
          block.source(),
          "The rule base has "
              + Text.count(block.inputs().size(), "input")
              + " and "
              + Text.count(block.outputs().size(), "output")
              + ", but grading needs three inputs and one output.",
          "Declare severity, occurrence and detection, and one risk.");
    }
    return new ScoreGrader(evaluator);
  }

  private static int[] match(FunctionBlock block) {
    int[] positions = {-1, -1, -1};
    Deque<Integer> unnamed = new ArrayDeque<>();
    for (int i = 0; i < positions.length; i++) {
      Input input = block.inputs().get(i);
      Factor factor =
          Factor.ALL.stream().filter(f -> isNameOf(f, input.name())).findFirst().orElse(null);
      if (factor == null) {
        unnamed.add(i);
      } else if (positions[factor.index()] < 0) {
        positions[factor.index()] = i;
      } else {
        throw new InputException(
            block.source() + ", line " + input.line(),
            Text.quote(input.name()) + " is a second input for " + factor.key() + ".",
            "Name the inputs severity, occurrence and detection.");
      }
    }
    return Arrays.stream(positions)
        .map(position -> position < 0 ? unnamed.remove() : position)
        .toArray();
  }

  private static boolean isNameOf(Factor factor, String name) {
    String key = factor.key();
    return List.of(key, key.substring(0, 3), key.substring(0, 1))
        .contains(name.toLowerCase(Locale.ROOT));
  }

  public FunctionBlock block() {
    return engine.block();
  }

  /**
   * Returns the output whose terms are the grades. It is the block's own, unless that has
   * functions.
   */
  public Output output() {
    return graded;
  }

  /** Returns the variables that take S, O and D. */
  public List<String> inputNames() {
    return Factor.ALL.stream().map(factor -> input(factor).name()).toList();
  }

  /** Returns the risk, or NaN if no rule fires; never the DEFAULT. */
  public double risk(Scores scores) {
    return risk(scores.severity(), scores.occurrence(), scores.detection());
  }

  /** As {@link #risk(Scores)}, for any finite values. */
  public double risk(double s, double o, double d) {
    if (evaluator instanceof MamdaniEngine) {
      return engine.value(scoreAt(0, s, o, d), scoreAt(1, s, o, d), scoreAt(2, s, o, d));
    }
    return evaluator.evaluate(inputs(s, o, d)).get(0).value();
  }

  /** Returns the output's terms, least risky first. */
  public List<Grade> grades() {
    return scale.grades();
  }

  /**
   * Returns the grade with the highest membership, or the nearest where all are zero. A tie goes to
   * the higher grade.
   *
   * @throws IllegalArgumentException if the risk is NaN
   */
  public Grade grade(double risk) {
    return scale.grade(risk);
  }

  /** Returns the membership of a risk in each grade, least risky first. */
  public Map<String, Double> membership(double risk) {
    return scale.membership(risk);
  }

  /** Returns the input that takes this score. */
  public Input input(Factor factor) {
    return block().inputs().get(positions[factor.index()]);
  }

  GradeScale scale() {
    return scale;
  }

  double[] strengths(Scores scores) {
    return engine.strengths(inputs(scores.severity(), scores.occurrence(), scores.detection()));
  }

  double[] accumulated(Scores scores) {
    Output output = block().outputs().get(0);
    if (!output.hasFormulas()) {
      return new Conclusions(output, block().rules()).accumulated(strengths(scores));
    }
    double[] set = new double[Grid.POINTS];
    new SugenoOutput(block(), output)
        .weights(
            inputs(scores.severity(), scores.occurrence(), scores.detection()), strengths(scores))
        .forEach(
            (value, weight) -> {
              double point = (value - graded.range().min()) / graded.range().width() * set.length;
              set[(int) Math.min(Math.max(point, 0), set.length - 1)] += weight;
            });
    return set;
  }

  private double[] inputs(double s, double o, double d) {
    return new double[] {scoreAt(0, s, o, d), scoreAt(1, s, o, d), scoreAt(2, s, o, d)};
  }

  private double scoreAt(int position, double s, double o, double d) {
    return position == positions[0] ? s : position == positions[1] ? o : d;
  }
}
