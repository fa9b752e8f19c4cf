package org.galeward.output.report;

import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.galeward.fmea.FailureMode;
import org.galeward.output.document.Audience;
import org.galeward.output.document.Columns;
import org.galeward.study.Study;
import org.jspecify.annotations.Nullable;

/** What names each row of a study. A turbine or a name is null if no row has one. */
final class ModeNames {
  private final Study study;
  private final boolean hasTurbines;
  private final boolean hasNames;

  ModeNames(Study study) {
    this.study = study;
    hasTurbines = study.modes().stream().anyMatch(mode -> mode.mode().turbine() != null);
    hasNames = IntStream.range(0, study.matrix().size()).anyMatch(i -> !study.name(i).isEmpty());
  }

  /** Adds the columns. People get the turbine in the id, and programs get it apart. */
  <T> Columns<T> addTo(Columns<T> columns, ToIntFunction<T> row) {
    if (columns.audience() == Audience.PEOPLE) {
      columns.add("Id", item -> study.matrix().ids().get(row.applyAsInt(item)));
    } else {
      columns
          .add("id", item -> id(row.applyAsInt(item)))
          .addIf(hasTurbines, "turbine", item -> turbine(row.applyAsInt(item)));
    }
    return hasNames
        ? columns.add("Failure mode", "failureMode", item -> name(row.applyAsInt(item)))
        : columns;
  }

  /** Returns the id with the number that tells a repeat from the first, but without its turbine. */
  String id(int row) {
    String label = study.matrix().ids().get(row);
    if (!hasTurbines) {
      return label;
    }
    FailureMode mode = study.modes().get(row).mode();
    return mode.id() + label.substring(mode.label().length());
  }

  @Nullable String turbine(int row) {
    return hasTurbines
        ? Objects.requireNonNullElse(study.modes().get(row).mode().turbine(), "")
        : null;
  }

  @Nullable String name(int row) {
    return hasNames ? study.name(row) : null;
  }
}
