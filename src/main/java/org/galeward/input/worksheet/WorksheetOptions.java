package org.galeward.input.worksheet;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.galeward.fmea.Problem;
import org.galeward.input.worksheet.header.ColumnRole;
import org.jspecify.annotations.Nullable;

/**
 * How to read a worksheet.
 *
 * @param sheet a sheet's name or number; null for the first with scores
 * @param columns a heading, letter or number for each column that is not to be found by its heading
 * @param scale null if the user named none
 * @param fillDown whether a blank severity, and blank labels, mean "as above"
 * @param skipInvalid whether bad rows are skipped, where they would be refused
 * @param notes hears which sheet and columns were used
 */
public record WorksheetOptions(
    @Nullable String sheet,
    Map<ColumnRole, String> columns,
    @Nullable Scale scale,
    boolean fillDown,
    boolean skipInvalid,
    Experts experts,
    Consumer<Note> notes,
    Consumer<Problem> warnings) {
  public static WorksheetOptions plain(Consumer<Problem> warnings) {
    return new WorksheetOptions(
        null, Map.of(), null, false, false, Experts.EQUAL, note -> {}, warnings);
  }

  /** Returns the same options with other listeners. */
  public WorksheetOptions heardBy(Consumer<Note> notes, Consumer<Problem> warnings) {
    return new WorksheetOptions(
        sheet, columns, scale, fillDown, skipInvalid, experts, notes, warnings);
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
    if (scale != null) {
      options.put("scale", scale.toString());
    }
    if (fillDown) {
      options.put("fillDown", "true");
    }
    if (skipInvalid) {
      options.put("skipInvalid", "true");
    }
    return options;
  }
}
