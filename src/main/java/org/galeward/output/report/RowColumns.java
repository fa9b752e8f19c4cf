package org.galeward.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.PanelScores;
import org.galeward.output.document.Listing;
import org.galeward.study.Study;

/** A table with a line for each row of a study, built column by column. */
final class RowColumns<T> {
  private final List<T> items;
  private final List<String> headings = new ArrayList<>();
  private final List<Function<T, Object>> cells = new ArrayList<>();

  RowColumns(List<T> items) {
    this.items = items;
  }

  RowColumns<T> add(String heading, Function<T, Object> cell) {
    headings.add(heading);
    cells.add(cell);
    return this;
  }

  /** Adds what names a mode, for people or under the field names of a file. */
  RowColumns<T> addNames(Study study, ToIntFunction<T> row, boolean forPeople) {
    List<PanelScores> modes = study.modes();
    if (forPeople || modes.stream().allMatch(mode -> mode.mode().turbine() == null)) {
      add(forPeople ? "Id" : "id", item -> study.matrix().ids().get(row.applyAsInt(item)));
    } else {
      add("id", item -> id(study, row.applyAsInt(item)));
      add(
          "turbine",
          item -> Objects.requireNonNullElse(modes.get(row.applyAsInt(item)).mode().turbine(), ""));
    }
    if (IntStream.range(0, study.matrix().size()).anyMatch(i -> !study.name(i).isEmpty())) {
      add(forPeople ? "Failure mode" : "failureMode", item -> study.name(row.applyAsInt(item)));
    }
    return this;
  }

  Listing listing() {
    return Listing.of(
        headings, items, item -> cells.stream().map(cell -> cell.apply(item)).toList());
  }

  /** Returns the id with the number that tells a repeat from the first, but without its turbine. */
  private static String id(Study study, int row) {
    FailureMode mode = study.modes().get(row).mode();
    return mode.id() + study.matrix().ids().get(row).substring(mode.label().length());
  }
}
