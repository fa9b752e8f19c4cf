package org.galeward.method.inference;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Scores;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Term;

/**
 * Fuzzy sets sampled for drawing.
 *
 * @param points where they were sampled
 * @param terms the degree of each term at each point
 */
public record Curves(List<Double> points, Map<String, List<Double>> terms) {
  private static final int STEPS_PER_SCORE = 20;

  /** Returns the terms of a factor, from 1 to 10. */
  public static Curves ofInput(ScoreGrader grader, Factor factor) {
    return of(
        grader.input(factor).terms(),
        IntStream.rangeClosed(0, (int) ((Scores.MAX - Scores.MIN) * STEPS_PER_SCORE))
            .mapToObj(step -> Scores.MIN + (double) step / STEPS_PER_SCORE)
            .toList());
  }

  /** Returns the terms of the risk, at the points over which it is defuzzified. */
  public static Curves ofOutput(ScoreGrader grader) {
    Output output = grader.output();
    Grid grid = new Grid(output);
    return of(output.terms(), IntStream.range(0, grid.size()).mapToObj(grid::point).toList());
  }

  /**
   * Returns the set from which the risk of these scores is read, at the points of {@link
   * #ofOutput}. Where rules are summed, it may rise above 1.
   */
  public static List<Double> accumulated(ScoreGrader grader, Scores scores) {
    return Arrays.stream(grader.accumulated(scores)).boxed().toList();
  }

  /**
   * Returns the highest degree that a term has at the points over which its output is defuzzified.
   */
  public static double sampledHeight(Output output, Term term) {
    return Arrays.stream(new Grid(output).sample(term.shape())).max().orElse(0);
  }

  private static Curves of(List<Term> terms, List<Double> points) {
    Map<String, List<Double>> degrees = new LinkedHashMap<>();
    for (Term term : terms) {
      degrees.put(term.name(), points.stream().map(term.shape()::membership).toList());
    }
    return new Curves(points, Collections.unmodifiableMap(degrees));
  }
}
