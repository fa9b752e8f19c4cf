package org.galeward.input.worksheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.EvidenceFields;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Numbers;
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
  private final WorksheetOptions options;
  private final WorksheetDoubts doubts;
  private final Scale scale;
  private final int[] scores;
  private final int[] revised;
  private final Label id;
  private final Label turbine;
  private final Label assembly;
  private final Label name;
  private final int expert;
  private final int rpn;
  private final int problem;
  private final Map<String, Integer> evidenceColumns = new HashMap<>();
  private boolean inLegend;
  private final double[] above = {Double.NaN, Double.NaN};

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

  RowReader(Table table, WorksheetLayout layout, WorksheetOptions options, WorksheetDoubts doubts) {
    this.table = table;
    this.options = options;
    this.doubts = doubts;
    scale = Objects.requireNonNullElse(options.scale(), Scale.STANDARD);
    scores = ColumnRole.SCORES.stream().mapToInt(layout::column).toArray();
    revised = layout.revised().stream().mapToInt(c -> c).toArray();
    expert = layout.column(ColumnRole.EXPERT);
    rpn = layout.column(ColumnRole.RPN);
    problem = table.headings().indexOf(PROBLEM);
    if (table.column("occurrenceSource") >= 0) {
      EvidenceFields.NAMES.forEach(field -> evidenceColumns.put(field, table.column(field)));
    }
    boolean fill = options.fillDown();
    id = new Label(layout.column(ColumnRole.ID), fill && expert >= 0);
    turbine = new Label(layout.column(ColumnRole.TURBINE), fill);
    assembly = new Label(layout.column(ColumnRole.ASSEMBLY), fill || !layout.plain());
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
      Arrays.fill(above, Double.NaN);
      return Entry.ungraded(List.of(misfit));
    }
    String given = id.read(row);
    String onTurbine = turbine.read(row);
    String part = assembly.read(row);
    String how = name.read(row);
    List<Problem> problems = new ArrayList<>(0);
    double[] raw = scores(row, problems);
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
    doubts.scores(row, raw, rpn);
    FailureMode mode =
        new FailureMode(
            given != null ? given : fallbackId(row, part, how),
            onTurbine,
            part,
            how,
            scaled(raw),
            evidence);
    if (given != null && expert < 0) {
      doubts.id(row, mode);
    }
    return new Entry(mode, List.of(), revised(row, raw), expert < 0 ? null : row.text(expert));
  }

  /** Returns the label of a row such as "Total", or of one in a legend, or else nothing. */
  private String summaryLabel(Row row) {
    int first = row.firstFilled();
    String label = row.text(first);
    if (row.text(scores[2]).isEmpty() && row.filled() == 1 && HeadingVocabulary.isLegend(label)) {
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
    return "row " + (row.item() > 0 ? row.item() : row.line());
  }

  private Entry unscored(Row row) {
    if (isHeader(row)) {
      return Entry.ungraded(List.of());
    }
    Arrays.fill(above, Double.NaN);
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

  private double[] scores(Row row, List<Problem> problems) {
    double[] raw = new double[3];
    // A severity belongs to an effect and an occurrence to a cause, so only these two carry down,
    // and the second only with the first.
    boolean continues = true;
    for (int factor = 0; factor < 3; factor++) {
      String text = row.text(scores[factor]);
      continues = continues && factor < 2 && text.isEmpty() && scale.holds(above[factor]);
      raw[factor] = continues && options.fillDown() ? above[factor] : Numbers.parse(text, true);
      if (!scale.holds(raw[factor])) {
        problems.add(badScore(row, factor, raw[factor], continues));
      }
      if (factor < 2 && !continues) {
        above[factor] = raw[factor];
      }
    }
    return raw;
  }

  private Fix fix(String text, double value, boolean continues) {
    if (continues) {
      return Fix.say("If a blank means \"as above\", ").and(Fix.set(Setting.FILL_DOWN));
    }
    if (text.matches("\\d{1,4}[-/.] ?(\\d{1,2}[-/.]\\d{1,4}|\\p{L}{3}).*")) {
      return Fix.say(
          "A spreadsheet may have turned the score into a date: format the cell as a number, and type it again.");
    }
    if (text.startsWith("=")) {
      return Fix.say(
          "The formula has no saved result: open the workbook in a spreadsheet, and save it.");
    }
    if (options.scale() == null && (value > 10 || value == 0)) {
      return Fix.say("Correct it, or ")
          .and(Fix.set(Setting.SCALE, "MIN-MAX"))
          .and(" if the sheet uses another scale.");
    }
    return Fix.say("Correct the score.");
  }

  private Problem badScore(Row row, int factor, double value, boolean continues) {
    String text = row.text(scores[factor]);
    String shown = text.isEmpty() ? "empty" : Double.isNaN(value) ? Text.quote(text) : text;
    return new Problem(
        table.place(row, scores[factor]),
        ColumnRole.SCORES.get(factor)
            + " is "
            + shown
            + ", but must be a number from "
            + scale
            + ".",
        fix(text, value, continues));
  }

  private @Nullable Scores revised(Row row, double[] before) {
    if (revised.length == 0
        || IntStream.range(0, 3)
            .allMatch(f -> revised[f] == scores[f] || row.text(revised[f]).isEmpty())) {
      return null;
    }
    double[] raw = new double[3];
    Arrays.setAll(
        raw,
        f ->
            revised[f] == scores[f] || (f == 0 && row.text(revised[f]).isEmpty())
                ? before[f]
                : Numbers.parse(row.text(revised[f]), true));
    if (!Arrays.stream(raw).allMatch(scale::holds)) {
      doubts.unusableAfterActions(row);
      return null;
    }
    if (raw[0] * raw[1] * raw[2] > before[0] * before[1] * before[2]) {
      doubts.worseAfterActions(row);
    }
    return scaled(raw);
  }

  private Scores scaled(double[] raw) {
    return new Scores(scale.toScore(raw[0]), scale.toScore(raw[1]), scale.toScore(raw[2]));
  }
}
