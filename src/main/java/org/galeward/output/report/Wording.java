package org.galeward.output.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Grade;
import org.jspecify.annotations.Nullable;

/** Words that several reports need. */
final class Wording {
  private Wording() {}

  /** Returns the first names, and how many more there are. */
  static String some(List<String> names, int most) {
    return names.stream().limit(most).collect(joining(", "))
        + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }

  static String title(String id, FailureMode mode) {
    return Stream.of(id, mode.assembly(), mode.name())
        .filter(Objects::nonNull)
        .collect(joining(", "));
  }

  static @Nullable String name(@Nullable Grade grade) {
    return grade == null ? null : grade.name();
  }
}
