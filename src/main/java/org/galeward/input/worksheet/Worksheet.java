package org.galeward.input.worksheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.PanelScores;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Setting;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.input.table.TableFormats;
import org.galeward.input.table.book.Book;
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
     * Takes a row as it was written, under {@link Worksheet#headings}.
     *
     * @param part the index of its sheet among the {@link Worksheet#parts}
     * @param mode how many modes come before this row's; -1 if it gives none
     * @param problems why it cannot be graded
     */
    default void row(int part, Row row, int mode, List<Problem> problems) {}
  }

  /** The table of one sheet. */
  public record Part(HeaderCandidate header, Table table, WorksheetLayout layout) {
    public String sheet() {
      return header.firstRows().sheetName();
    }

    /** Returns whether each row is one expert's opinion. */
    private boolean isPanel() {
      return layout.column(ColumnRole.EXPERT) >= 0;
    }

    private Stream<String> firstIds() {
      return header.firstRows().below(header.index()).stream()
          .filter(header::isScored)
          .map(row -> row.text(layout.column(ColumnRole.ID)))
          .filter(id -> !id.isEmpty())
          .distinct();
    }
  }

  private final WorksheetOptions options;
  private final List<Part> parts = new ArrayList<>();
  private final List<ScaleCheck> scaleChecks = new ArrayList<>();
  private final JoinedColumns joined;
  private final List<Problem> warnings = new ArrayList<>();
  private final SeenIds ids = new SeenIds();
  private int modeCount;
  private long rowsLeft = Long.MAX_VALUE;
  private Supplier<RuntimeException> tooMany = IllegalStateException::new;

  private Worksheet(Book book, WorksheetOptions options) {
    this.options = options;
    HeaderSearch search = new HeaderSearch(book, options.sheet(), options.hints());
    List<HeaderCandidate> headers = search.chosen();
    List<String> others = new ArrayList<>(book.sheets());
    others.remove("Galeward");
    headers.forEach(header -> others.remove(header.firstRows().sheetName()));
    for (HeaderCandidate header : headers) {
      WorksheetLayout layout = WorksheetLayout.of(header);
      if (!layout.plain() || !others.isEmpty() || headers.size() > 1) {
        options
            .notes()
            .accept(
                layout.describe(header, parts.size() == headers.size() - 1 ? others : List.of())
                    ::worded);
      }
      scaleChecks.add(new ScaleCheck(header, layout, options.scales()));
      if (options.experts().areListed() && layout.column(ColumnRole.EXPERT) < 0) {
        throw new InputException(
            header.place(),
            "there is no expert column, so the experts' weights cannot apply.",
            Fix.say("Name it with ")
                .and(Fix.name(Setting.COLUMN, "expert=NAME"))
                .and(", or leave out ")
                .and(Fix.name(Setting.EXPERTS)));
      }
      warnings.addAll(layout.doubts());
      parts.add(
          new Part(
              header, new Table(header.firstRows(), header.index(), header.headings()), layout));
    }
    warnings.addAll(search.warnings());
    joined = new JoinedColumns(parts);
  }

  public static Worksheet open(Source source, WorksheetOptions options) {
    Book book = TableFormats.open(source);
    try {
      return new Worksheet(book, options);
    } catch (RuntimeException e) {
      book.close();
      throw e;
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
    Problems problems = new Problems();
    List<String> firstIds =
        parts.size() == 1 ? List.of() : parts.stream().flatMap(Part::firstIds).toList();
    boolean idsClash = Set.copyOf(firstIds).size() < firstIds.size();
    for (int index = 0; index < parts.size(); index++) {
      Part part = parts.get(index);
      String prefix = part.sheet() + " ";
      RowReader.SheetLabels labels =
          parts.size() == 1
              ? RowReader.SheetLabels.ALONE
              : new RowReader.SheetLabels(part.sheet(), idsClash ? prefix : "", prefix);
      WorksheetDoubts doubts =
          new WorksheetDoubts(part.table(), part.header().firstRows().sheet(), ids);
      read(
          index,
          new RowReader(part.table(), part.layout(), options, doubts, labels),
          listener,
          problems);
      warnings.addAll(scaleChecks.get(index).warnings());
      warnings.addAll(doubts.list(scaleChecks.get(index).isKnown(), options.assumed()));
    }
    finish(problems);
    return problems.list();
  }

  private void read(int part, RowReader reader, Listener listener, Problems problems) {
    Table table = parts.get(part).table();
    boolean isPanel = parts.get(part).isPanel();
    Panel panel = new Panel(options.experts());
    for (Row row = table.next(); row != null; row = table.next()) {
      if (rowsLeft-- == 0) {
        throw tooMany.get();
      }
      Entry entry = reader.read(row);
      List<Problem> faults = entry.problems();
      int mode = -1;
      try {
        if (entry.mode() != null && isPanel) {
          mode = modeCount + panel.add(entry);
        } else if (entry.mode() != null) {
          listener.mode(new PanelScores(entry.mode(), List.of()), entry.revised());
          mode = modeCount++;
        }
      } catch (InputException e) {
        faults = e.at(table.place(row)).problems();
      }
      faults.forEach(problems::add);
      listener.row(part, joined.fit(part, row), mode, faults);
    }
    // A combined mode has no one row that could be skipped.
    Problems refused = new Problems();
    List<PanelScores> combined = panel.modes();
    for (int index = 0; index < combined.size(); index++) {
      try {
        listener.mode(combined.get(index), panel.revised(index));
      } catch (InputException e) {
        refused.addAll(e.at(table.place()));
      }
    }
    modeCount += combined.size();
    refused.throwIfAny();
  }

  /** Refuses the problems or lists them as skipped, and gives the warnings. */
  private void finish(Problems problems) {
    Table table = table();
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
    warnings.forEach(options.warnings());
  }

  /** Makes the reading throw once the sheet has more rows than this. */
  public Worksheet limit(long rows, Supplier<RuntimeException> refusal) {
    rowsLeft = rows;
    tooMany = refusal;
    return this;
  }

  /** Returns the sheets that are read, of which there is one unless all were asked for. */
  public List<Part> parts() {
    return Collections.unmodifiableList(parts);
  }

  /** Returns the first sheet's headings, and then any that the other sheets add. */
  public List<String> headings() {
    return Collections.unmodifiableList(joined.headings());
  }

  /** Returns the first sheet's table. */
  public Table table() {
    return parts.get(0).table();
  }

  public WorksheetLayout layout() {
    return parts.get(0).layout();
  }

  @Override
  public void close() {
    parts.forEach(part -> part.table().close());
  }
}
