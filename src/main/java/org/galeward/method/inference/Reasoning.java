package org.galeward.method.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Grade;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.Condition;
import org.galeward.method.fcl.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Why three scores have their grade.
 *
 * @param inputs the membership of each score in each of its terms
 * @param rules those that fired, strongest first
 * @param above where the next higher grade starts, if there is one
 * @param below where the next lower grade starts, if there is one
 * @param reliefs the changes of one score that lower the grade, smallest first
 */
public record Reasoning(
    double risk,
    Grade grade,
    Map<Factor, Map<String, Double>> inputs,
    List<FiredRule> rules,
    @Nullable Boundary above,
    @Nullable Boundary below,
    List<Relief> reliefs) {
  /** A rule, with its condition in words and the term that it concludes. */
  public record FiredRule(String name, String condition, String conclusion, double strength) {}

  /** The risk at which a neighbouring grade starts. */
  public record Boundary(Grade grade, double risk) {}

  /** The highest lower score of one factor, in tenths, that lowers the grade, and its result. */
  public record Relief(Factor factor, double score, double risk, Grade grade) {}

  /**
   * Returns the reasoning behind the grade of these scores.
   *
   * @throws InputException if no rule fires
   */
  public static Reasoning of(ScoreGrader grader, Scores scores) {
    double risk = grader.risk(scores);
    if (Double.isNaN(risk)) {
      throw new InputException(
          grader.block().source(),
          "No rule fires for "
              + Factor.ALL.stream()
                  .map(f -> f.key() + " " + Text.number(scores.get(f)))
                  .collect(Collectors.joining(", "))
              + ".",
          "Add a rule that covers these scores.");
    }
    Grade grade = grader.grade(risk);
    Map<Factor, Map<String, Double>> inputs = new EnumMap<>(Factor.class);
    List<Relief> reliefs = new ArrayList<>();
    for (Factor factor : Factor.ALL) {
      inputs.put(factor, new MembershipDegrees(grader.input(factor).terms(), scores.get(factor)));
      relief(grader, scores, factor, grade).ifPresent(reliefs::add);
    }
    // Rounded, so that equal changes stay in the order S, O, D.
    reliefs.sort(
        Comparator.comparingLong(r -> Math.round((scores.get(r.factor()) - r.score()) * 1e9)));
    return new Reasoning(
        risk,
        grade,
        Collections.unmodifiableMap(inputs),
        fired(grader, scores),
        grader.scale().boundary(risk, 1),
        grader.scale().boundary(risk, -1),
        List.copyOf(reliefs));
  }

  private static List<FiredRule> fired(ScoreGrader grader, Scores scores) {
    double[] strengths = grader.strengths(scores);
    List<FiredRule> fired = new ArrayList<>();
    for (int i = 0; i < strengths.length; i++) {
      if (strengths[i] > 0) {
        Rule rule = grader.block().rules().get(i);
        String conclusion =
            rule.conclusions().stream().map(Condition.Is::term).collect(Collectors.joining(", "));
        fired.add(new FiredRule(rule.name(), rule.condition().words(), conclusion, strengths[i]));
      }
    }
    fired.sort(Comparator.comparingDouble(FiredRule::strength).reversed());
    return List.copyOf(fired);
  }

  private static Optional<Relief> relief(
      ScoreGrader grader, Scores scores, Factor factor, Grade grade) {
    for (int tenths = (int) Math.ceil(scores.get(factor) * 10 - 1e-9) - 1;
        tenths >= Scores.MIN * 10;
        tenths--) {
      double score = tenths / 10.0;
      double risk = grader.risk(scores.with(factor, score));
      if (!Double.isNaN(risk) && grader.grade(risk).level() < grade.level()) {
        return Optional.of(new Relief(factor, score, risk, grader.grade(risk)));
      }
    }
    return Optional.empty();
  }
}
