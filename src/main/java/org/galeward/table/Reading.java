package org.galeward.table;

import java.util.Map;
import java.util.function.Consumer;
import org.galeward.fmea.Problem;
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
public record Reading(
    @Nullable String sheet,
    Map<Role, String> columns,
    @Nullable Scale scale,
    boolean fillDown,
    boolean skipInvalid,
    Experts experts,
    Consumer<String> notes,
    Consumer<Problem> warnings) {
  /** Returns the reading with no options. */
  public static Reading plain(Consumer<Problem> warnings) {
    return new Reading(null, Map.of(), null, false, false, Experts.EQUAL, note -> {}, warnings);
  }
}
