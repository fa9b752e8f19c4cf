package org.galeward.assess;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.galeward.fmea.Advice;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.Progress;
import org.galeward.ranking.Ranks;
import org.galeward.strategy.Strategies;
import org.galeward.table.Worksheet;

/** Grades, recommends and ranks under one rule base and one set of strategy rules. */
public final class Assessor {
  private final Grading grading;
  private final Supplier<Strategies> strategies;

  /** The strategy rules are asked for only after grading, so they can load in the meantime. */
  public Assessor(Grading grading, Supplier<Strategies> strategies) {
    this.grading = grading;
    this.strategies = strategies;
  }

  public Grading grading() {
    return grading;
  }

  public Strategies strategies() {
    return strategies.get();
  }

  /** Returns the assessments, riskiest first. */
  public List<Assessment> assess(List<FailureMode> modes) {
    List<GradedMode> graded = grading.gradeAll(modes);
    List<Advice> advice = strategies().advise(graded);
    Ranks ranks =
        Ranks.of(
            graded.stream().mapToDouble(GradedMode::risk).toArray(),
            i -> grading.tieBreak(graded.get(i).mode().scores()));
    return IntStream.range(0, graded.size())
        .map(ranks::at)
        .mapToObj(i -> grading.assessment(graded.get(i), ranks.rank(i), advice.get(i)))
        .toList();
  }

  /** Assesses every row of a sheet. The caller closes the result. */
  public AssessedSheet assess(Worksheet sheet, boolean ranked, Progress progress) {
    AssessedSheet result = new AssessedSheet(grading, sheet, progress);
    try {
      result.read(sheet);
      result.advise(strategies());
      if (ranked) {
        result.rank();
      }
      return result;
    } catch (RuntimeException e) {
      result.close();
      throw e;
    }
  }
}
