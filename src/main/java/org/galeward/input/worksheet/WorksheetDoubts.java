package org.galeward.input.worksheet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Row;
import org.galeward.input.worksheet.header.ColumnRole;

/** Watches the rows of a worksheet for signs of a mistake that is no reason to refuse it. */
final class WorksheetDoubts {
  private static final int NAMED = 5;
  private static final Fix DELETE = Fix.say("If it is withdrawn, delete it or clear its scores.");

  private enum Kind {
    PRODUCT("rows whose RPN is not S x O x D"),
    REPEAT("repeated ids"),
    UNSCORED("named rows without scores"),
    SUMMARY("summary or legend rows"),
    HIDDEN("hidden rows"),
    STRUCK("struck-out rows"),
    WORSE("rows that are worse after actions"),
    REVISED("rows with unusable revised scores");

    final String plural;

    Kind(String plural) {
      this.plural = plural;
    }
  }

  private final Table table;
  private final List<Problem> found = new ArrayList<>();
  private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
  private final int sheet;
  private final SeenIds ids;
  private final long[] assumed = new long[3];
  private double highest;

  WorksheetDoubts(Table table, int sheet, SeenIds ids) {
    this.table = table;
    this.sheet = sheet;
    this.ids = ids;
  }

  /** Notes a graded row that its author may have withdrawn. */
  void marks(Row row, int[] columns) {
    Book book = table.book();
    if (book.kind() != Book.Kind.WORKBOOK) {
      return;
    }

    if (book.isHidden(sheet, row.line())) {
      add(Kind.HIDDEN, row, "the row is hidden, but was graded.", DELETE);
    }
    for (int column : columns) {
      if (book.isStruck(sheet, row.line(), column)) {
        add(
            Kind.STRUCK,
            row,
            Text.quote(row.text(column)) + " is struck out, but the row was graded.",
            DELETE);
        return;
      }
    }
  }

  void scores(Row row, double[] scores, int rpnColumn) {
    for (int factor = 0; factor < 3; factor++) {
      if (Double.isNaN(scores[factor])) {
        assumed[factor]++;
      } else {
        highest = Math.max(highest, scores[factor]);
      }
    }
    double product = scores[0] * scores[1] * scores[2];
    // An RPN may have been rounded to a whole number.
    if (rpnColumn >= 0
        && Math.abs(table.number(row, rpnColumn) - product) > 0.5
        && isAmongFirst(Kind.PRODUCT)) {
      String cause =
          "the RPN is %s, but S x O x D is %s."
              .formatted(row.text(rpnColumn), Text.rounded(product, 3));
      found.add(
          new Problem(table.place(row, rpnColumn), cause, "The scores were used; check them."));
    }
  }

  void id(Row row, FailureMode mode) {
    if (!ids.add(mode)) {
      String cause = "the id " + Text.quote(mode.label()) + " is repeated.";
      add(Kind.REPEAT, row, cause, Fix.say("Each row was graded on its own."));
    }
  }

  void unscored(Row row, String name) {
    add(Kind.UNSCORED, row, Text.quote(name) + " has no scores, so it was not graded.", Fix.NONE);
  }

  void summary(Row row, String label) {
    String cause =
        "the row " + Text.quote(label) + " is a summary or part of a legend, so it was not graded.";
    add(Kind.SUMMARY, row, cause, Fix.NONE);
  }

  void worseAfterActions(Row row) {
    Fix fix =
        Fix.say("If it is the one to grade, choose its columns with ")
            .and(Fix.name(Setting.COLUMN));
    add(Kind.WORSE, row, "the second group of scores is worse than the first.", fix);
  }

  void unusableAfterActions(Row row) {
    String cause =
        "the scores after actions are incomplete or invalid, so there is no revised risk.";
    add(Kind.REVISED, row, cause, Fix.NONE);
  }

  private void add(Kind kind, Row row, String cause, Fix fix) {
    if (isAmongFirst(kind)) {
      found.add(new Problem(table.place(row), cause, fix));
    }
  }

  /** Counts a doubt, and returns whether it is one of those to be named. */
  private boolean isAmongFirst(Kind kind) {
    return counts.merge(kind, 1L, Long::sum) <= NAMED;
  }

  List<Problem> list(boolean scaleGiven, AssumedScores assumptions) {
    List<Problem> all = new ArrayList<>(found);
    assumptions
        .scores()
        .forEach(
            (role, score) ->
                all.add(
                    new Problem(
                        table.place(),
                        "%s was assumed to be %s in %s."
                            .formatted(
                                role,
                                Text.number(score),
                                Text.count(assumed[ColumnRole.SCORES.indexOf(role)], "row")),
                        "")));
    counts.forEach(
        (kind, count) -> {
          if (count > NAMED) {
            all.add(
                new Problem(
                    table.place(), "there are " + count + " " + kind.plural + " in all.", ""));
          }
        });
    if (!scaleGiven && highest > 0 && highest <= 5) {
      all.add(
          new Problem(
              table.place(),
              "no score exceeds 5, so the sheet may use a shorter scale than 1 to 10.",
              Fix.say("If so, ").and(Fix.set(Setting.SCALE, "1-5"))));
    }
    return all;
  }
}
