package org.galeward.method.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Fix;
import org.galeward.fmea.Grade;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Progress;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Setting;
import org.galeward.method.inference.ScoreGrader;
import org.galeward.method.ranking.DecisionMatrix;
import org.galeward.method.rulebase.RuleBase;
import org.jspecify.annotations.Nullable;

/**
 * For each mode and each weight, the unbroken range around that weight in which the grade holds.
 *
 * <p>A grade is a step function of a weight and may come back after it has changed, so bisection
 * alone could jump the nearest change. The weight therefore walks outward in steps of {@value
 * #RESOLUTION}. Where the rules differ from the last step's, bisection finds the place, and the
 * modes that still hold their grade are graded there.
 */
public final class GradeRanges {
  /** A change that is undone within less than this may be missed. */
  public static final double RESOLUTION = 1e-4;

  public static final int MAX_TRIPLES = 100_000;
  private static final double PRECISION = 1e-8;

  /**
   * The weights at which a mode keeps its grade.
   *
   * @param below the grade just under the range; null if the range reaches 0
   * @param above the grade just over it; null if it reaches 1
   */
  public record Span(double from, double to, @Nullable Grade below, @Nullable Grade above) {}

  private record Edge(double weight, @Nullable Grade beyond) {}

  private final DecisionMatrix matrix;
  private final RuleBase rules;

  /** For each row, the index of its triple of scores; and for each triple, a row that has it. */
  private final int[] triples;

  private final List<Integer> rows = new ArrayList<>();
  private final List<Grade> grades;
  private final List<Edge[]> edges = new ArrayList<>();

  private GradeRanges(DecisionMatrix matrix, RuleBase rules) {
    this.matrix = matrix;
    this.rules = rules;
    triples = new int[matrix.size()];
    Map<Scores, Integer> known = new HashMap<>();
    for (int row = 0; row < triples.length; row++) {
      Scores scores = matrix.scores(row);
      triples[row] = known.computeIfAbsent(scores, absent -> rows.size());
      if (triples[row] == MAX_TRIPLES) {
        throw new InputException(
            "",
            "ranges are found for at most " + MAX_TRIPLES + " different triples of scores.",
            Fix.set(Setting.NO_RANGES).and(", or split the file."));
      } else if (triples[row] == rows.size()) {
        rows.add(row);
      }
    }
    ScoreGrader grader = GraderFactory.of(rules);
    grades =
        rows.stream().map(row -> grader.grade(WeightArrays.risk(grader, matrix, row))).toList();
  }

  /** Finds the ranges for a matrix of S, O and D. */
  public static GradeRanges of(DecisionMatrix matrix, RuleBase rules, Progress progress) {
    GradeRanges ranges = new GradeRanges(matrix, rules);
    for (Factor factor : Factor.ALL) {
      for (int end = 0; end <= 1; end++) {
        ranges.edges.add(ranges.walk(factor, end));
        progress.report("Finding ranges", ranges.edges.size(), 2L * Factor.ALL.size());
      }
    }
    return ranges;
  }

  public Grade grade(int row) {
    return grades.get(triples[row]);
  }

  public Span span(int row, Factor factor) {
    Edge low = edges.get(2 * factor.index())[triples[row]];
    Edge high = edges.get(2 * factor.index() + 1)[triples[row]];
    return new Span(low.weight(), high.weight(), low.beyond(), high.beyond());
  }

  private Edge[] walk(Factor factor, double end) {
    Edge[] found = new Edge[rows.size()];
    Arrays.fill(found, new Edge(end, null));
    List<Integer> holding = new ArrayList<>(IntStream.range(0, found.length).boxed().toList());
    double at = rules.weights().get(factor);
    RuleBase current = rules;
    while (at != end && !holding.isEmpty()) {
      double next =
          Math.abs(end - at) <= RESOLUTION ? end : at + Math.copySign(RESOLUTION, end - at);
      if (!isSame(current, rulesAt(factor, next))) {
        while (Math.abs(next - at) > PRECISION) {
          double middle = (at + next) / 2;
          if (isSame(current, rulesAt(factor, middle))) {
            at = middle;
          } else {
            next = middle;
          }
        }
        current = rulesAt(factor, next);
        ScoreGrader grader = GraderFactory.of(current);
        for (int triple : holding) {
          Grade grade = grader.grade(WeightArrays.risk(grader, matrix, rows.get(triple)));
          if (!grade.equals(grades.get(triple))) {
            found[triple] = new Edge(at, grade);
          }
        }
        holding.removeIf(triple -> found[triple].beyond() != null);
      }
      at = next;
    }
    return found;
  }

  private RuleBase rulesAt(Factor factor, double weight) {
    return WeightArrays.rules(
        rules, WeightChange.moved(WeightArrays.weights(rules), factor.index(), weight));
  }

  private static boolean isSame(RuleBase a, RuleBase b) {
    for (int i = 0; i < a.rules().size(); i++) {
      if (a.rules().get(i).grade().level() != b.rules().get(i).grade().level()) {
        return false;
      }
    }
    return true;
  }
}
