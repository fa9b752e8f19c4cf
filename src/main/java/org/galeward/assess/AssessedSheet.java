package org.galeward.assess;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Factor;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.PanelScores;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Progress;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.spool.SpoolCodecs;
import org.galeward.input.table.WorkbookOrigin;
import org.galeward.input.table.book.Row;
import org.galeward.input.worksheet.Worksheet;
import org.galeward.input.worksheet.header.WorksheetLayout;
import org.galeward.method.analysis.Dominance;
import org.galeward.method.ranking.Ranks;
import org.galeward.method.rulebase.Inference;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.plumbing.LazyLists;
import org.galeward.plumbing.SpooledList;
import org.jspecify.annotations.Nullable;

/** A user's rows with their assessments. Large sheets lie in temporary files until it is closed. */
public final class AssessedSheet implements AutoCloseable {
  public static final int MAX_ROWS = 50_000_000;
  private static final int REPORT_EVERY = 4_096;
  private static final int DISPUTED = 5;

  /**
   * A row as the user wrote it, as wide as the header.
   *
   * @param assessment null if it is no failure mode, or was skipped
   * @param revised its mode as it should be after actions
   * @param problem why it was skipped
   */
  public record Line(
      Row row,
      @Nullable Assessment assessment,
      @Nullable GradedMode revised,
      @Nullable String problem) {}

  /**
   * One of the sheets, as it lies in a workbook that can take results.
   *
   * @param scoreColumn a column that belongs to the table of scores
   */
  public record Part(
      WorkbookOrigin origin, List<String> headings, int scoreColumn, List<Line> lines) {}

  private final CompiledRuleBase ruleBase;
  private final Progress progress;
  private final List<String> headings;
  private final List<Worksheet.Part> parts;
  private final int[] rowCounts;
  private final boolean mayBeRevised;
  private final SpooledList<SpoolCodecs.SheetRow> rows = SpoolCodecs.rows();
  private final SpooledList<GradedMode> modes;

  /** One item for each mode, in a sheet with revised scores; the mode itself where it has none. */
  private final SpooledList<GradedMode> revised;

  private final BitSet isRevised = new BitSet();
  private final BitSet noEvidence = new BitSet();
  private final AdviceColumn advice = new AdviceColumn();
  private List<Problem> problems = List.of();
  private List<PanelScores> disputed = List.of();
  private long skipped;
  private boolean fromData;
  private @Nullable JobPlan plan;
  private @Nullable Ranks ranks;
  private @Nullable Problem misranking;

  AssessedSheet(CompiledRuleBase ruleBase, Worksheet sheet, Progress progress) {
    this.ruleBase = ruleBase;
    this.progress = progress;
    headings = sheet.headings();
    parts = sheet.parts();
    rowCounts = new int[parts.size()];
    mayBeRevised = parts.stream().anyMatch(part -> !part.layout().revised().isEmpty());
    modes = SpoolCodecs.modes(ruleBase.grader().grades());
    revised = SpoolCodecs.modes(ruleBase.grader().grades());
  }

  void read(Worksheet sheet) {
    List<PanelScores> combined = new ArrayList<>();
    problems =
        sheet.read(
            new Worksheet.Listener() {
              @Override
              public void mode(PanelScores scored, @Nullable Scores later) {
                add(scored.mode(), later);
                if (!scored.opinions().isEmpty()) {
                  combined.add(scored);
                }
              }

              @Override
              public void row(int part, Row row, int mode, List<Problem> faults) {
                rowCounts[part]++;
                keep(row, mode, faults);
              }
            });
    double[] spreads = combined.stream().mapToDouble(PanelScores::spread).toArray();
    disputed =
        IntStream.range(0, Math.min(DISPUTED, spreads.length))
            .map(Ranks.of(spreads, i -> 0)::at)
            .filter(i -> spreads[i] > 0)
            .mapToObj(combined::get)
            .toList();
  }

  private void keep(Row row, int mode, List<Problem> faults) {
    skipped += faults.isEmpty() ? 0 : 1;
    String cause =
        faults.isEmpty() ? null : faults.stream().map(Problem::cause).collect(joining(" "));
    rows.add(new SpoolCodecs.SheetRow(row, mode, cause));
    if (rows.size() > MAX_ROWS) {
      throw new InputException(
          fileName(), "the file has more than " + MAX_ROWS + " rows.", "Split it by turbine.");
    }
  }

  private void add(FailureMode mode, @Nullable Scores later) {
    GradedMode graded = ruleBase.grade(mode);
    if (mayBeRevised) {
      revised.add(later == null ? graded : ruleBase.grade(mode.withScores(later)));
      isRevised.set(modes.size(), later != null);
    }
    fromData |= mode.evidence() != null;
    if (mode.noEvidence()) {
      noEvidence.set(modes.size());
    }
    modes.add(graded);
    advice.expect(mode);
  }

  void advise(Assessor assessor) {
    advice.fill(modes, assessor, progress);
  }

  void rank() {
    double[] risks = new double[modes.size()];
    double[] sums = new double[modes.size()];
    RuleBase rules = ruleBase.rules();
    boolean classic = rules != null && rules.model().inference() == Inference.CLASSIC;
    Dominance dominance = new Dominance();
    for (int i = 0; i < risks.length; i++) {
      GradedMode graded = modes.get(i);
      risks[i] = graded.risk();
      sums[i] = ruleBase.tieBreak(graded.mode().scores());
      if (classic && !noEvidence.get(i)) {
        dominance.add(i, graded.mode().scores(), risks[i]);
      }
    }
    misranking = dominance.pair().map(this::warning).orElse(null);
    ranks = Ranks.of(risks, i -> sums[i], noEvidence::get);
  }

  private Problem warning(Dominance.Pair pair) {
    return new Problem(
        "",
        "Classic inference ranks "
            + named(pair.worse())
            + " below "
            + named(pair.better())
            + ", although it scores at least as high on every factor.",
        Fix.set(Setting.INFERENCE, "monotone")
            .and(", under which a worse score never lowers the risk."));
  }

  private String named(int index) {
    FailureMode mode = modes.get(index).mode();
    return Factor.ALL.stream()
        .map(factor -> Text.rounded(mode.scores().get(factor), 6))
        .collect(joining(", ", Text.quote(mode.label()) + " (", ")"));
  }

  /** Returns a warning if classic inference ranked a mode below one that it dominates. */
  public Optional<Problem> misranking() {
    return Optional.ofNullable(misranking);
  }

  /** Returns the jobs and their visits, if any of the scores carry evidence. */
  public Optional<JobPlan> plan() {
    if (fromData && plan == null) {
      plan =
          JobPlan.of(
              advice.jobs(),
              LazyLists.of(modes.size(), position -> assessment(modeAt(position))),
              ruleBase);
    }
    return Optional.ofNullable(plan);
  }

  public int noEvidenceCount() {
    return noEvidence.cardinality();
  }

  public CompiledRuleBase ruleBase() {
    return ruleBase;
  }

  public List<String> headings() {
    return headings;
  }

  public WorksheetLayout layout() {
    return parts.get(0).layout();
  }

  public String fileName() {
    return parts.get(0).table().name();
  }

  /** Returns the names of the sheets that were graded; empty for a file that has none. */
  public List<String> sheetNames() {
    return parts.stream().map(Worksheet.Part::sheet).filter(name -> !name.isEmpty()).toList();
  }

  /** Returns where the rows lie; empty unless they came from a workbook that can take results. */
  public List<Part> workbookParts() {
    List<Part> found = new ArrayList<>();
    int from = 0;
    for (int index = 0; index < parts.size(); index++) {
      Worksheet.Part part = parts.get(index);
      WorkbookOrigin origin = part.table().origin();
      if (origin != null) {
        int scoreColumn = part.layout().columns().values().iterator().next();
        found.add(
            new Part(
                origin,
                part.table().headings(),
                scoreColumn,
                lines().subList(from, from + rowCounts[index])));
      }
      from += rowCounts[index];
    }
    return found;
  }

  public boolean isRanked() {
    return ranks != null;
  }

  public boolean hasRevised() {
    return !isRevised.isEmpty();
  }

  /** Returns how many rows were skipped. */
  public long skippedCount() {
    return skipped;
  }

  /** Returns why they were. */
  public List<Problem> skipped() {
    return problems;
  }

  /** Returns the few modes on which a panel disagrees most, the most disputed first. */
  public List<PanelScores> disputed() {
    return disputed;
  }

  /** Returns a view of the assessments: riskiest first if ranked, or else in the sheet's order. */
  public List<Assessment> assessments() {
    return LazyLists.of(
        modes.size(),
        position -> {
          report(position, modes.size());
          return assessment(modeAt(position));
        });
  }

  /** Returns the mode at a position of {@link #assessments} as it should be after actions. */
  public @Nullable GradedMode revised(int position) {
    return revisedMode(modeAt(position));
  }

  /** Returns a view of the user's rows in their order. */
  public List<Line> lines() {
    return LazyLists.of(
        rows.size(),
        index -> {
          report(index, rows.size());
          SpoolCodecs.SheetRow kept = rows.get(index);
          return kept.mode() < 0
              ? new Line(kept.row(), null, null, kept.problem())
              : new Line(kept.row(), assessment(kept.mode()), revisedMode(kept.mode()), null);
        });
  }

  private int modeAt(int position) {
    return ranks == null ? position : ranks.at(position);
  }

  private @Nullable GradedMode revisedMode(int mode) {
    return isRevised.get(mode) ? revised.get(mode) : null;
  }

  private void report(int position, int size) {
    if (position % REPORT_EVERY == REPORT_EVERY - 1) {
      progress.report("Writing", position, size);
    }
  }

  private Assessment assessment(int mode) {
    return ruleBase.assessment(
        modes.get(mode), ranks == null ? Assessment.UNRANKED : ranks.rank(mode), advice.get(mode));
  }

  @Override
  public void close() {
    rows.close();
    modes.close();
    revised.close();
    advice.close();
  }
}
