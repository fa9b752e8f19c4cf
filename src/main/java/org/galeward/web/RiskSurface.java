package org.galeward.web;

import java.util.List;
import java.util.stream.IntStream;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Text;
import org.galeward.method.inference.ScoreGrader;
import org.jspecify.annotations.Nullable;

/**
 * The risk over the whole scores of two factors, with the third held as the mode has it.
 *
 * @param rows by the score of {@code up}, highest first
 */
public record RiskSurface(Factor up, Factor across, Factor held, List<List<Cell>> rows) {
  /** One pair of scores. It has no grade where no rule fires. */
  public record Cell(double risk, @Nullable Grade grade, boolean nearest) {
    /** Returns the risk in three characters or so, such as .79. */
    public String brief() {
      return grade == null
          ? "?"
          : Math.abs(risk) < 0.995
              ? Text.fixed(risk, 2).replace("0.", ".")
              : Text.rounded(risk, Math.abs(risk) < 10 ? 1 : 0);
    }
  }

  static List<RiskSurface> around(ScoreGrader grader, Scores scores) {
    return JudgementPair.ALL.stream()
        .map(pair -> of(grader, scores, pair.first(), pair.second()))
        .toList();
  }

  private static RiskSurface of(ScoreGrader grader, Scores scores, Factor up, Factor across) {
    Factor held =
        Factor.ALL.stream()
            .filter(factor -> factor != up && factor != across)
            .findAny()
            .orElseThrow();
    return new RiskSurface(
        up,
        across,
        held,
        IntStream.iterate(10, y -> y >= 1, y -> y - 1)
            .mapToObj(
                y ->
                    IntStream.rangeClosed(1, 10)
                        .mapToObj(
                            x -> {
                              double risk = grader.risk(scores.with(up, y).with(across, x));
                              return new Cell(
                                  risk,
                                  Double.isNaN(risk) ? null : grader.grade(risk),
                                  y == Math.round(scores.get(up))
                                      && x == Math.round(scores.get(across)));
                            })
                        .toList())
            .toList());
  }
}
