package org.galeward.input.worksheet;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.PanelScores;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.input.table.TableFormats;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.table.book.Row;
import org.galeward.input.worksheet.header.ColumnRole;
import org.galeward.input.worksheet.header.HeaderCandidate;
import org.galeward.input.worksheet.header.HeaderSearch;
import org.galeward.input.worksheet.header.WorksheetLayout;
import org.jspecify.annotations.Nullable;

/** The failure modes in a table, as engineers keep them. */
public final class Worksheet implements AutoCloseable {
  /**
   * What a row was read as.
   *
   * @param mode its failure mode; null if it has problems, or no scores
   * @param problems why it cannot be graded
   * @param revised its scores after actions
   * @param expert who scored it, in a sheet with an expert column
   */
  record Entry(
      @Nullable FailureMode mode,
      List<Problem> problems,
      @Nullable Scores revised,
      @Nullable String expert) {
    static Entry ungraded(List<Problem> problems) {
      return new Entry(null, problems, null, null);
    }
  }

  /** Hears what a sheet holds, as it is read. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Takes a failure mode, or refuses it with an {@link InputException}. A panel's modes come
     * after the last row.
     *
     * @param revised its scores after actions
     */
    void mode(PanelScores scored, @Nullable Scores revised);

    /**
     * Takes a row as it was written.
     *
     * @param mode how many modes come before this row's; -1 if it gives none
     * @param problems why it cannot be graded
     */
    default void row(Row row, int mode, List<Problem> problems) {}
  }

  private final Table table;
  private final WorksheetLayout layout;
  private final WorksheetOptions options;
  private final WorksheetDoubts doubts;
  private final RowReader reader;
  private long rowsLeft = Long.MAX_VALUE;
  private Supplier<RuntimeException> tooMany = IllegalStateException::new;

  private Worksheet(HeaderCandidate header, WorksheetOptions options) {
    this.options = options;
    layout = WorksheetLayout.of(header, options.columns());
    Book book = header.firstRows().book();
    if (!layout.plain()
        || book.sheets().stream().filter(name -> !name.equals("Galeward")).count() > 1) {
      options.notes().accept(layout.describe(header)::worded);
    }
    checkScale(header);
    if (options.experts().areListed() && !isPanel()) {
      throw new InputException(
          header.place(),
          "there is no expert column, so the experts' weights cannot apply.",
          Fix.say("Name it with ")
              .and(Fix.name(Setting.COLUMN, "expert=NAME"))
              .and(", or leave out ")
              .and(Fix.name(Setting.EXPERTS)));
    }
    table = new Table(header.firstRows(), header.index(), header.headings());
    doubts = new WorksheetDoubts(table);
    reader = new RowReader(table, layout, options, doubts);
  }

  public static Worksheet open(Source source, WorksheetOptions options) {
    Book book = TableFormats.open(source);
    try {
      return new Worksheet(HeaderSearch.find(book, options.sheet(), options.columns()), options);
    } catch (RuntimeException e) {
      book.close();
      throw e;
    }
  }

  /** Refuses a sheet that is plainly on a longer scale, whose few small scores would mislead. */
  private void checkScale(HeaderCandidate header) {
    List<Integer> columns = ColumnRole.SCORES.stream().map(layout::column).toList();
    List<DoubleSummaryStatistics> rows =
        header.firstRows().below(header.index()).stream()
            .filter(row -> row.cells().size() == header.headings().size())
            .map(
                row ->
                    columns.stream()
                        .mapToDouble(c -> Numbers.parse(row.text(c), true))
                        .filter(Double::isFinite)
                        .summaryStatistics())
            .filter(row -> row.getCount() == 3)
            .toList();
    String inverted =
        "Higher must be worse in all three, so turn round a detection that counts how much is caught.";
    if (options.scale() != null) {
      if (header.headings().get(columns.get(2)).contains("%")) {
        options
            .warnings()
            .accept(new Problem(header.place(), "detection is a percentage.", inverted));
      }
    } else if (rows.size() >= 5
        && 2 * rows.stream().filter(row -> row.getMax() > 10).count() > rows.size()) {
      DoubleSummaryStatistics all = new DoubleSummaryStatistics();
      rows.forEach(all::combine);
      if (all.getMax() >= 20) {
        String scale =
            (all.getMin() < 1 || all.getMax() == 100 ? "0-" : "1-")
                + Text.number(Math.ceil(all.getMax()));
        throw new InputException(
            header.place(),
            "the scores in columns %s run from %s to %s, but must be from 1 to 10."
                .formatted(
                    columns.stream().map(header::name).collect(joining(", ")),
                    Text.number(all.getMin()),
                    Text.number(all.getMax())),
            Fix.say(inverted + " Then ").and(Fix.set(Setting.SCALE, scale)));
      }
    }
  }

  /** Returns all the failure modes in a file, or refuses it with every problem. */
  public static List<FailureMode> modes(Source source) {
    return read(source, WorksheetOptions.plain(warning -> {})).stream()
        .map(PanelScores::mode)
        .toList();
  }

  /** Returns all the failure modes in a file, each with its experts' opinions if it has any. */
  public static List<PanelScores> read(Source source, WorksheetOptions options) {
    try (Worksheet sheet = open(source, options)) {
      List<PanelScores> modes = new ArrayList<>();
      sheet.read((scored, revised) -> modes.add(scored));
      return modes;
    }
  }

  /** Reads every row, and returns the problems of those that were skipped. */
  public List<Problem> read(Listener listener) {
    Panel panel = new Panel(options.experts());
    Problems problems = new Problems();
    int modeCount = 0;
    for (Row row = table.next(); row != null; row = table.next()) {
      if (rowsLeft-- == 0) {
        throw tooMany.get();
      }
      Entry entry = reader.read(row);
      List<Problem> faults = entry.problems();
      int mode = -1;
      try {
        if (entry.mode() != null && isPanel()) {
          mode = panel.add(entry);
        } else if (entry.mode() != null) {
          listener.mode(new PanelScores(entry.mode(), List.of()), entry.revised());
          mode = modeCount++;
        }
      } catch (InputException e) {
        faults = e.at(table.place(row)).problems();
      }
      faults.forEach(problems::add);
      listener.row(row, mode, faults);
    }
    // A combined mode has no one row that could be skipped.
    Problems refused = new Problems();
    for (PanelScores combined : panel.modes()) {
      try {
        listener.mode(combined, panel.revised(modeCount++));
      } catch (InputException e) {
        refused.addAll(e.at(table.place()));
      }
    }
    refused.throwIfAny();
    finish(problems, modeCount);
    return problems.list();
  }

  /** Refuses the problems or lists them as skipped, and gives the warnings. */
  private void finish(Problems problems, int modeCount) {
    if (!options.skipInvalid() || modeCount == 0) {
      if (modeCount > 0 && problems.count() > 0) {
        Fix fix =
            Fix.say("Nothing was graded. Mend what follows")
                .andIfOffered(
                    Fix.say(", or ")
                        .and(Fix.set(Setting.SKIP_INVALID))
                        .and(" to grade the sound rows"))
                .and(".");
        options.notes().accept(fix::worded);
      }
      problems.throwIfAny();
    }
    if (modeCount == 0) {
      throw new InputException(
          table.place(),
          "the file has a header but no failure modes.",
          "Add a row with severity, occurrence and detection.");
    }
    problems.list().forEach(problem -> options.notes().accept(Note.skipped(problem)));
    table.book().warnings().forEach(options.warnings());
    doubts.list(options.scale() != null).forEach(options.warnings());
  }

  /** Makes the reading throw once the sheet has more rows than this. */
  public Worksheet limit(long rows, Supplier<RuntimeException> refusal) {
    rowsLeft = rows;
    tooMany = refusal;
    return this;
  }

  public Table table() {
    return table;
  }

  public WorksheetLayout layout() {
    return layout;
  }

  /** Returns whether each row is one expert's opinion. */
  private boolean isPanel() {
    return layout.column(ColumnRole.EXPERT) >= 0;
  }

  @Override
  public void close() {
    table.close();
  }
}
