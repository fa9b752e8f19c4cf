package org.galeward.service.store;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Health;

/** The gravest thing that a turbine's signals say. The gravest comes last. */
public enum TurbineCondition {
  UNWATCHED,
  NORMAL,
  UNKNOWN,
  DRIFT,
  LIMIT;

  public static TurbineCondition of(List<FailureMode> modes) {
    return modes.stream()
        .flatMap(mode -> Stream.ofNullable(mode.evidence()))
        .map(evidence -> of(evidence.condition()))
        .max(Comparator.naturalOrder())
        .orElse(UNWATCHED);
  }

  private static TurbineCondition of(Health health) {
    return switch (health.alert()) {
      case LIMIT -> LIMIT;
      case DRIFT -> DRIFT;
      case NONE -> health.signal() == null ? UNWATCHED : health.known() ? NORMAL : UNKNOWN;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
