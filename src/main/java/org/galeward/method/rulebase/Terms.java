package org.galeward.method.rulebase;

import java.util.List;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Grade;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Text;

/**
 * The membership functions of the three inputs and of the risk, each from its lowest term up.
 *
 * @param severity one for each of {@link RuleBase#LEVELS}, as for occurrence and detection
 * @param risk one for each of {@link Grade#STANDARD}
 */
public record Terms(
    List<Gaussian> severity,
    List<Gaussian> occurrence,
    List<Gaussian> detection,
    List<Gaussian> risk) {
  /** The names of the risk's terms. */
  public static final List<String> GRADES = Grade.STANDARD.stream().map(Grade::name).toList();

  private static final List<Gaussian> SCORE =
      List.of(
          new Gaussian(2, 1),
          new Gaussian(4, 1),
          new Gaussian(6, 1),
          new Gaussian(8, 1),
          new Gaussian(9.5, 0.8));

  /** The terms that reproduce the results of Chen et al. */
  public static final Terms PUBLISHED =
      new Terms(
          SCORE,
          SCORE,
          SCORE,
          List.of(new Gaussian(0.15, 0.08), new Gaussian(0.45, 0.08), new Gaussian(0.8, 0.1)));

  private static final int STEPS = 180;
  private static final int REACH_IN_SIGMAS = 5;

  public Terms {
    severity = checkedInput("severity", severity);
    occurrence = checkedInput("occurrence", occurrence);
    detection = checkedInput("detection", detection);
    risk = checkedRisk(risk);
  }

  public List<Gaussian> get(Factor factor) {
    return switch (factor) {
      case SEVERITY -> severity;
      case OCCURRENCE -> occurrence;
      case DETECTION -> detection;
    };
  }

  /** Returns an input's terms, if they are in order and leave no score for which no rule fires. */
  public static List<Gaussian> checkedInput(String variable, List<Gaussian> terms) {
    check(variable, RuleBase.LEVELS, terms, Scores.MIN, Scores.MAX);
    for (int step = 0; step <= STEPS; step++) {
      double score = Scores.MIN + (Scores.MAX - Scores.MIN) * step / STEPS;
      if (terms.get(strongest(terms, score)).sigmasTo(score) > REACH_IN_SIGMAS) {
        throw new InputException(
            "",
            "No term of " + variable + " covers the score " + Text.rounded(score, 2) + ".",
            "Move or widen a term, so that every score is within "
                + REACH_IN_SIGMAS
                + " sigma of a centre.");
      }
    }
    return List.copyOf(terms);
  }

  /**
   * Returns the risk's terms, if the grade rises with the risk from the first centre to the last.
   */
  public static List<Gaussian> checkedRisk(List<Gaussian> terms) {
    check("risk", GRADES, terms, 0, 1);
    double from = terms.get(0).centre();
    double to = terms.get(terms.size() - 1).centre();
    int reached = 0;
    for (int step = 0; step <= STEPS; step++) {
      double risk = from + (to - from) * step / STEPS;
      int grade = strongest(terms, risk);
      if (grade < reached) {
        throw new InputException(
            "",
            "A risk of "
                + Text.rounded(risk, 3)
                + " would be graded "
                + GRADES.get(grade)
                + ", although a smaller one is "
                + GRADES.get(reached)
                + ".",
            "Make the terms' sigmas more alike.");
      }
      reached = grade;
    }
    return List.copyOf(terms);
  }

  private static int strongest(List<Gaussian> terms, double x) {
    int best = 0;
    for (int i = 1; i < terms.size(); i++) {
      if (terms.get(i).sigmasTo(x) <= terms.get(best).sigmasTo(x)) {
        best = i;
      }
    }
    return best;
  }

  private static void check(
      String variable, List<String> names, List<Gaussian> terms, double min, double max) {
    if (terms.size() != names.size()) {
      throw new InputException(
          "",
          variable + " has " + Text.count(terms.size(), "term") + ".",
          "Give " + String.join(", ", names) + ".");
    }
    Problems problems = new Problems();
    // A narrower term could fall between the points that the centroid sums.
    double narrowest = max / 200;
    for (int i = 0; i < terms.size(); i++) {
      Gaussian term = terms.get(i);
      String name = variable + "." + names.get(i);
      if (!(term.centre() >= min && term.centre() <= max)) {
        problems.add(
            "",
            outside("centre", name, term.centre(), min, max),
            "Write the term as [centre, sigma].");
      } else if (i > 0 && term.centre() <= terms.get(i - 1).centre()) {
        problems.add(
            "",
            "The centre of "
                + name
                + " is "
                + Text.number(term.centre())
                + ", but must be above that of "
                + names.get(i - 1)
                + ", "
                + Text.number(terms.get(i - 1).centre())
                + ".",
            "Put the centres in rising order.");
      }
      if (!(term.sigma() >= narrowest && term.sigma() <= max)) {
        problems.add(
            "",
            outside("sigma", name, term.sigma(), narrowest, max),
            "Try half the distance to the next centre.");
      }
    }
    problems.throwIfAny();
  }

  private static String outside(String part, String term, double value, double min, double max) {
    return "The %s of %s is %s, but must be from %s to %s."
        .formatted(part, term, Text.number(value), Text.number(min), Text.number(max));
  }
}
