package org.galeward.input.worksheet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.table.book.Row;
import org.galeward.input.worksheet.header.ColumnRole;
import org.galeward.input.worksheet.header.WorksheetLayout;
import org.jspecify.annotations.Nullable;

/** Reads a row's scores, before and after actions, and maps them to 1 to 10. */
final class ScoreReader {
  private final Table table;
  private final WorksheetOptions options;
  private final WorksheetDoubts doubts;
  private final int[] columns;
  private final int[] revised;
  private final int rpn;
  private final Scale[] scales;

  /** NaN for a score that is not assumed. */
  private final double[] assumed;

  private final double[] above = {Double.NaN, Double.NaN};

  ScoreReader(
      Table table, WorksheetLayout layout, WorksheetOptions options, WorksheetDoubts doubts) {
    this.table = table;
    this.options = options;
    this.doubts = doubts;
    columns = ColumnRole.SCORES.stream().mapToInt(layout::column).toArray();
    revised = layout.revised().stream().mapToInt(c -> c).toArray();
    rpn = options.scales().isWorded() ? -1 : layout.column(ColumnRole.RPN);
    scales = ColumnRole.SCORES.stream().map(options.scales()::of).toArray(Scale[]::new);
    assumed =
        ColumnRole.SCORES.stream()
            .mapToDouble(role -> options.assumed().scores().getOrDefault(role, Double.NaN))
            .toArray();
  }

  /** Keeps the scores so far from carrying down. */
  void forget() {
    Arrays.fill(above, Double.NaN);
  }

  /** Returns the scores as written, with NaN for those to assume, and adds their problems. */
  double[] written(Row row, List<Problem> problems) {
    double[] raw = new double[3];
    // A severity belongs to an effect and an occurrence to a cause, so only these two carry down,
    // and the second only with the first.
    boolean continues = true;
    for (int factor = 0; factor < 3; factor++) {
      String text = row.text(columns[factor]);
      continues = continues && factor < 2 && text.isEmpty() && scales[factor].holds(above[factor]);
      raw[factor] = continues && options.fillDown() ? above[factor] : scales[factor].read(text);
      if (!scales[factor].holds(raw[factor]) && !isAssumed(factor, text)) {
        problems.add(badScore(row, factor, raw[factor], continues));
      }
      if (factor < 2 && !continues) {
        above[factor] = raw[factor];
      }
    }
    return raw;
  }

  /** Returns the scores of a row that has no problems. */
  Scores scores(Row row, double[] raw) {
    doubts.scores(row, raw, rpn);
    return scaled(raw);
  }

  /** Returns the scores after actions, if the row has a full set. */
  @Nullable Scores revised(Row row, double[] before) {
    if (revised.length == 0
        || IntStream.range(0, 3)
            .allMatch(f -> revised[f] == columns[f] || row.text(revised[f]).isEmpty())) {
      return null;
    }
    double[] raw = new double[3];
    for (int factor = 0; factor < 3; factor++) {
      String text = row.text(revised[factor]);
      boolean unchanged =
          revised[factor] == columns[factor]
              || (text.isEmpty() && (factor == 0 || Double.isNaN(before[factor])));
      raw[factor] = unchanged ? before[factor] : scales[factor].read(text);
      if (!unchanged && !scales[factor].holds(raw[factor])) {
        doubts.unusableAfterActions(row);
        return null;
      }
    }
    if (product(scaled(raw)) > product(scaled(before))) {
      doubts.worseAfterActions(row);
    }
    return scaled(raw);
  }

  private static double product(Scores scores) {
    return scores.severity() * scores.occurrence() * scores.detection();
  }

  private boolean isAssumed(int factor, String text) {
    return text.isEmpty() && !Double.isNaN(assumed[factor]);
  }

  private Scores scaled(double[] raw) {
    return new Scores(scaled(raw, 0), scaled(raw, 1), scaled(raw, 2));
  }

  private double scaled(double[] raw, int factor) {
    return Double.isNaN(raw[factor]) ? assumed[factor] : scales[factor].toScore(raw[factor]);
  }

  private Problem badScore(Row row, int factor, double value, boolean continues) {
    String text = row.text(columns[factor]);
    String shown = text.isEmpty() ? "empty" : Double.isNaN(value) ? Text.quote(text) : text;
    ColumnRole role = ColumnRole.SCORES.get(factor);
    return new Problem(
        table.place(row, columns[factor]),
        role + " is " + shown + ", but must be " + scales[factor].demand() + ".",
        CellAccidents.explain(text, "score").orElseGet(() -> fix(role, text, value, continues)));
  }

  private Fix fix(ColumnRole role, String text, double value, boolean continues) {
    if (continues) {
      return Fix.say("If a blank means \"as above\", ").and(Fix.set(Setting.FILL_DOWN));
    }
    if (options.scales().of(role).worded() && !Double.isNaN(Numbers.parse(text, true))) {
      return Fix.say("If the column holds numbers, ").and(Fix.set(Setting.SCALE, role + "=1-10"));
    }
    if (!options.scales().names(role) && (value > 10 || value == 0)) {
      return Fix.say("Correct it, or ")
          .and(Fix.set(Setting.SCALE, "MIN-MAX"))
          .and(" if the sheet uses another scale.");
    }
    return Fix.say("Correct the score.");
  }
}
