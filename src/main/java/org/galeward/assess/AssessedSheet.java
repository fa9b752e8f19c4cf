package org.galeward.assess;

import java.util.List;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Progress;
import org.galeward.ranking.Ranks;
import org.galeward.strategy.Strategies;
import org.galeward.table.Row;
import org.galeward.table.Worksheet;
import org.jspecify.annotations.Nullable;

/** A user's rows with their assessments. Large sheets lie in temporary files until it is closed. */
public final class AssessedSheet implements AutoCloseable {
  public static final int MAX_ROWS = 50_000_000;

  /** A row as the user wrote it, and its assessment. */
  public record Line(Row row, Assessment assessment) {}

  private static final int REPORT_EVERY = 4_096;

  private final Grading grading;
  private final Progress progress;
  private final List<String> headings;
  private final SpooledList<Codecs.Kept> rows = Codecs.rows();
  private final SpooledList<GradedMode> modes;
  private final AdviceColumn advice = new AdviceColumn();
  private @Nullable Ranks ranks;

  AssessedSheet(Grading grading, List<String> headings, Progress progress) {
    this.progress = progress;
    this.grading = grading;
    this.headings = headings;
    this.modes = Codecs.modes(grading.grader().grades());
  }

  void read(Worksheet sheet) {
    Problems problems = new Problems();
    for (Worksheet.Entry entry = sheet.next(); entry != null; entry = sheet.next()) {
      entry.problems().forEach(problems::add);
      if (entry.mode() != null) {
        try {
          modes.add(grading.grade(entry.mode()));
          advice.expect(entry.mode());
          rows.add(new Codecs.Kept(entry.row(), modes.size() - 1));
        } catch (InputException e) {
          problems.addAll(e.at(sheet.table().place(entry.row())));
        }
      }
      if (rows.size() > MAX_ROWS) {
        throw new InputException(
            sheet.table().name(),
            "the file has more than " + MAX_ROWS + " rows.",
            "Split it by turbine.");
      }
    }
    problems.throwIfAny();
    if (modes.isEmpty()) {
      throw new InputException(
          sheet.table().name(),
          "the file has a header but no failure modes.",
          "Add a row with severity, occurrence and detection.");
    }
  }

  void advise(Strategies strategies) {
    advice.fill(modes, strategies, progress);
  }

  void rank() {
    double[] risks = new double[modes.size()];
    double[] sums = new double[modes.size()];
    for (int i = 0; i < risks.length; i++) {
      GradedMode graded = modes.get(i);
      risks[i] = graded.risk();
      sums[i] = grading.tieBreak(graded.mode().scores());
    }
    ranks = Ranks.of(risks, i -> sums[i]);
  }

  public Grading grading() {
    return grading;
  }

  public List<String> headings() {
    return headings;
  }

  public boolean isRanked() {
    return ranks != null;
  }

  /** Returns a view of the assessments: riskiest first if ranked, or else in the sheet's order. */
  public List<Assessment> assessments() {
    return Views.of(
        modes.size(),
        position -> {
          report(position, modes.size());
          return assessment(ranks == null ? position : ranks.at(position));
        });
  }

  /** Returns a view of the user's rows in their order. */
  public List<Line> lines() {
    return Views.of(
        rows.size(),
        index -> {
          report(index, rows.size());
          Codecs.Kept kept = rows.get(index);
          return new Line(kept.row(), assessment(kept.mode()));
        });
  }

  private void report(int position, int size) {
    if (position % REPORT_EVERY == REPORT_EVERY - 1) {
      progress.report("Writing", position, size);
    }
  }

  private Assessment assessment(int mode) {
    return grading.assessment(
        modes.get(mode), ranks == null ? Assessment.UNRANKED : ranks.rank(mode), advice.get(mode));
  }

  @Override
  public void close() {
    rows.close();
    modes.close();
    advice.close();
  }
}
