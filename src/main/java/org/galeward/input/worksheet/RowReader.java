package org.galeward.input.worksheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.EvidenceFields;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Row;
import org.galeward.input.worksheet.Worksheet.Entry;
import org.galeward.input.worksheet.header.ColumnRole;
import org.galeward.input.worksheet.header.HeadingVocabulary;
import org.galeward.input.worksheet.header.WorksheetLayout;
import org.jspecify.annotations.Nullable;

/** Reads each row of a worksheet as a failure mode, as nothing, or as a list of problems. */
final class RowReader {
  /** The column in which Galeward's output says why a row was skipped. */
  private static final String PROBLEM = "galeward_problem";

  private final Table table;

  private final WorksheetDoubts doubts;
  private final ScoreReader scoreReader;
  private final int[] scores;
  private final int[] telling;
  private final SheetLabels sheet;
  private final Label id;
  private final Label turbine;
  private final Label assembly;
  private final Label name;
  private final int expert;

  private final int problem;
  private final Map<String, Integer> evidenceColumns = new HashMap<>();
  private boolean inLegend;

  /** A column of text, in which a blank may mean "as above". */
  private static final class Label {
    final int column;
    final boolean carries;
    @Nullable String last;

    Label(int column, boolean carries) {
      this.column = column;
      this.carries = carries;
    }

    @Nullable String read(Row row) {
      String text = row.text(column);
      last = !text.isEmpty() ? text : carries ? last : null;
      return last;
    }
  }

  /**
   * What tells a sheet's modes from those of other sheets that are graded with it.
   *
   * @param assembly stands in for a missing column
   * @param idPrefix goes before the ids that the sheet gives
   * @param rowPrefix goes before the ids that are made from rows
   */
  record SheetLabels(@Nullable String assembly, String idPrefix, String rowPrefix) {
    static final SheetLabels ALONE = new SheetLabels(null, "", "");
  }

  RowReader(
      Table table,
      WorksheetLayout layout,
      WorksheetOptions options,
      WorksheetDoubts doubts,
      SheetLabels sheet) {
    this.table = table;
    this.doubts = doubts;
    this.sheet = sheet;
    scoreReader = new ScoreReader(table, layout, options, doubts);
    scores = ColumnRole.SCORES.stream().mapToInt(layout::column).filter(c -> c >= 0).toArray();
    telling =
        IntStream.concat(
                Arrays.stream(scores),
                IntStream.of(layout.column(ColumnRole.FAILURE_MODE), layout.column(ColumnRole.ID)))
            .filter(c -> c >= 0)
            .toArray();
    expert = layout.column(ColumnRole.EXPERT);
    problem = table.headings().indexOf(PROBLEM);
    if (table.column("occurrenceSource") >= 0) {
      EvidenceFields.NAMES.forEach(field -> evidenceColumns.put(field, table.column(field)));
    }
    boolean fill = options.fillDown();
    id = new Label(layout.column(ColumnRole.ID), fill && expert >= 0);
    turbine = new Label(layout.column(ColumnRole.TURBINE), fill);
    int part = layout.column(ColumnRole.ASSEMBLY);
    boolean ownHeading =
        table.book().kind() == Book.Kind.JSON
            || table.header().text(part).equalsIgnoreCase("assembly");
    assembly = new Label(part, fill || !layout.plain() || !ownHeading);
    name = new Label(layout.column(ColumnRole.FAILURE_MODE), fill);
  }

  Entry read(Row row) {
    String label = summaryLabel(row);
    if (!label.isEmpty()) {
      doubts.summary(row, label);
      return Entry.ungraded(List.of());
    }
    Problem misfit = table.misfit(row);
    if (misfit == null && row.text(problem).contains(Table.MISFIT)) {
      misfit =
          new Problem(
              table.place(row),
              row.text(problem),
              "Line its fields up, and clear its " + PROBLEM + " cell.");
    } else if ((misfit == null || row.filled() <= 2) && isUnscored(row)) {
      return unscored(row);
    }
    if (misfit != null) {
      scoreReader.forget();
      return Entry.ungraded(List.of(misfit));
    }
    String given = id.read(row);
    String onTurbine = turbine.read(row);
    String part = assembly.column < 0 ? sheet.assembly() : assembly.read(row);
    String how = name.read(row);
    List<Problem> problems = new ArrayList<>(0);
    double[] raw = scoreReader.written(row, problems);
    if (expert >= 0 && given == null && how == null) {
      problems.add(
          new Problem(
              table.place(row),
              "the expert's row names no failure mode.",
              Fix.say("Give it an id, or ")
                  .and(Fix.set(Setting.FILL_DOWN))
                  .and(" if it belongs to the one above.")));
    }
    Evidence evidence = evidence(row, problems);
    if (!problems.isEmpty()) {
      return Entry.ungraded(problems);
    }
    doubts.marks(row, telling);
    FailureMode mode =
        new FailureMode(
            given != null ? sheet.idPrefix().concat(given) : fallbackId(row, part, how),
            onTurbine,
            part,
            how,
            scoreReader.scores(row, raw),
            evidence);
    if (given != null && expert < 0) {
      doubts.id(row, mode);
    }
    return new Entry(
        mode, List.of(), scoreReader.revised(row, raw), expert < 0 ? null : row.text(expert));
  }

  /** Returns the label of a row such as "Total", or of one in a legend, or else nothing. */
  private String summaryLabel(Row row) {
    int first = row.firstFilled();
    String label = row.text(first);
    if (row.text(scores[scores.length - 1]).isEmpty()
        && row.filled() == 1
        && HeadingVocabulary.isLegend(label)) {
      inLegend = true;
      return "";
    }
    inLegend = inLegend && Arrays.stream(scores).mapToObj(row::text).distinct().count() == 1;
    if (inLegend && !isUnscored(row)) {
      return label;
    }
    boolean mayBeSummary = table.book().kind() != Book.Kind.JSON && first != expert;
    return mayBeSummary && HeadingVocabulary.isSummary(row) ? label : "";
  }

  private @Nullable Evidence evidence(Row row, List<Problem> problems) {
    if (evidenceColumns.isEmpty()) {
      return null;
    }
    UnaryOperator<String> fields = field -> row.text(evidenceColumns.getOrDefault(field, -1));
    try {
      return fields.apply("occurrenceSource").isEmpty() ? null : EvidenceFields.parse(fields);
    } catch (InputException e) {
      problems.addAll(e.at(table.place(row)).problems());
      return null;
    }
  }

  private String fallbackId(Row row, @Nullable String part, @Nullable String how) {
    if (expert >= 0 && how != null) {
      return part == null ? how : part + ": " + how;
    }
    return sheet.rowPrefix() + "row " + (row.item() > 0 ? row.item() : row.line());
  }

  private Entry unscored(Row row) {
    if (isHeader(row)) {
      return Entry.ungraded(List.of());
    }
    scoreReader.forget();
    if (table.misfit(row) == null) {
      turbine.read(row);
      assembly.read(row);
    }
    String named = row.text(name.column).isEmpty() ? row.text(id.column) : row.text(name.column);
    if (!named.isEmpty() && row.filled() > 1) {
      doubts.unscored(row, named);
    }
    return Entry.ungraded(List.of());
  }

  /** Returns whether the row has no scores, is a section heading, or repeats the header. */
  private boolean isUnscored(Row row) {
    boolean blank = true;
    for (int column : scores) {
      String text = row.text(column);
      if (!text.isEmpty() && Character.isDigit(text.charAt(0))) {
        return false;
      }
      blank &= text.isEmpty() || text.matches("[(\\[]?[-–—][)\\]]?");
    }
    if (blank) {
      // An object is never a heading or a spacer.
      return table.book().kind() != Book.Kind.JSON;
    }
    return isHeader(row)
        || (row.filled() == 1
            && row.text(0).length() > 3
            && Character.isLetter(row.text(0).charAt(0)));
  }

  private boolean isHeader(Row row) {
    return Arrays.stream(scores)
        .allMatch(c -> row.text(c).equals(table.header().text(c)) && !row.text(c).isEmpty());
  }
}
