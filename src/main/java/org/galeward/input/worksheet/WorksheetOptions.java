package org.galeward.input.worksheet;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.input.worksheet.header.ColumnRole;
import org.galeward.input.worksheet.header.HeaderHints;
import org.jspecify.annotations.Nullable;

/**
 * How to read a worksheet.
 *
 * @param sheet a sheet's name or number, or {@code all}; null for the first with scores
 * @param columns a heading, letter or number for each column that is not to be found by its heading
 * @param fillDown whether a blank severity, and blank labels, mean "as above"
 * @param skipInvalid whether bad rows are skipped, where they would be refused
 * @param notes hears which sheet and columns were used
 */
public record WorksheetOptions(
    @Nullable String sheet,
    Map<ColumnRole, String> columns,
    Scales scales,
    AssumedScores assumed,
    boolean fillDown,
    boolean skipInvalid,
    Experts experts,
    Consumer<Note> notes,
    Consumer<Problem> warnings) {
  public static WorksheetOptions plain(Consumer<Problem> warnings) {
    return new WorksheetOptions(
        null,
        Map.of(),
        Scales.NONE,
        AssumedScores.NONE,
        false,
        false,
        Experts.EQUAL,
        note -> {},
        warnings);
  }

  /** Returns the same options with other listeners. */
  public WorksheetOptions heardBy(Consumer<Note> notes, Consumer<Problem> warnings) {
    return new WorksheetOptions(
        sheet, columns, scales, assumed, fillDown, skipInvalid, experts, notes, warnings);
  }

  HeaderHints hints() {
    return new HeaderHints(columns, assumed.scores().keySet(), scales.isWorded());
  }

  public boolean isPlain() {
    return options().isEmpty() && !experts.areListed();
  }

  /** Returns the options that are set, by name. */
  public Map<String, String> options() {
    Map<String, String> options = new TreeMap<>();
    columns.forEach((role, name) -> options.put("column " + role, name));
    if (sheet != null) {
      options.put("sheet", sheet);
    }
    if (!scales.isEmpty()) {
      options.put("scale", scales.toString());
    }
    experts.weights().forEach((name, weight) -> options.put("expert " + name, Text.number(weight)));
    assumed.scores().forEach((role, score) -> options.put("assume " + role, Text.number(score)));
    if (fillDown) {
      options.put("fillDown", "true");
    }
    if (skipInvalid) {
      options.put("skipInvalid", "true");
    }
    return options;
  }
}
