package org.galeward.method.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.Grade;
import org.galeward.method.fcl.Defuzzifier;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Range;
import org.galeward.method.fcl.Shape;
import org.galeward.method.fcl.Term;
import org.jspecify.annotations.Nullable;

/** An output's terms as grades, ordered by where each has its peak. */
final class GradeScale {
  /** Values this close, relatively, are tied: rounding must not decide a grade. */
  private static final double TIE = 1e-12;

  private static final int HALVINGS = 60;

  private record Placed(Term term, double peak) {}

  private final List<Term> terms;
  private final double[] peaks;
  private final List<Grade> grades;
  private final Range range;

  GradeScale(Output output) {
    Grid grid = new Grid(output);
    List<Placed> placed =
        output.terms().stream()
            .map(term -> new Placed(term, peak(grid, term.shape())))
            .sorted(
                Comparator.comparingDouble(Placed::peak)
                    .thenComparingDouble(p -> p.term().shape().span().middle()))
            .toList();
    terms = placed.stream().map(Placed::term).toList();
    peaks = placed.stream().mapToDouble(Placed::peak).toArray();
    List<Grade> ordered = new ArrayList<>();
    for (Term term : terms) {
      ordered.add(new Grade(term.name(), ordered.size() + 1, terms.size()));
    }
    grades = List.copyOf(ordered);
    range = output.range();
  }

  private static double peak(Grid grid, Shape shape) {
    double peak = grid.defuzzify(Defuzzifier.MM, grid.sample(shape));
    return Double.isNaN(peak) ? shape.span().middle() : peak;
  }

  Map<String, Double> membership(double risk) {
    return new MembershipDegrees(terms, requireRisk(risk));
  }

  List<Grade> grades() {
    return grades;
  }

  Grade grade(double risk) {
    requireRisk(risk);
    int best = 0;
    double highest = 0;
    for (int i = 0; i < terms.size(); i++) {
      double degree = terms.get(i).shape().membership(risk);
      if (degree >= highest * (1 - TIE)) {
        best = i;
        highest = degree;
      }
    }
    return grades.get(highest > 0 ? best : nearest(risk));
  }

  private int nearest(double risk) {
    int best = 0;
    for (int i = 1; i < peaks.length; i++) {
      if (Math.abs(peaks[i] - risk) <= Math.abs(peaks[best] - risk) * (1 + TIE)) {
        best = i;
      }
    }
    return best;
  }

  /** Returns where a higher (direction 1) or lower (-1) grade starts, if one does in the range. */
  Reasoning.@Nullable Boundary boundary(double risk, int direction) {
    int level = grade(risk).level();
    double end = direction > 0 ? Math.max(risk, range.max()) : Math.min(risk, range.min());
    for (int step = 1; step <= Grid.POINTS; step++) {
      double outside = risk + (end - risk) * step / Grid.POINTS;
      if (isPast(outside, level, direction)) {
        double inside = risk;
        for (int i = 0; i < HALVINGS; i++) {
          double middle = (inside + outside) / 2;
          if (isPast(middle, level, direction)) {
            outside = middle;
          } else {
            inside = middle;
          }
        }
        return new Reasoning.Boundary(grade(outside), outside);
      }
    }
    return null;
  }

  private boolean isPast(double risk, int level, int direction) {
    return (grade(risk).level() - level) * direction > 0;
  }

  private static double requireRisk(double risk) {
    if (!Double.isFinite(risk)) {
      throw new IllegalArgumentException("A risk of " + risk + " has no grade");
    }
    return risk;
  }
}
